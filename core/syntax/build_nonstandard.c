// Constructors for nonstandard forms: each reports its form, with the edit that makes it standard.
#include "core/syntax/build.h"

void ast_nonstandard_bare_program(Parser *p, Stmts top) {
    const char *open = language_spelling(p->language, TOKEN_PROGRAM);
    const char *close = language_spelling(p->language, TOKEN_END_PROGRAM);
    Span start = span_at(top.first->span.start);
    Diagnostic *diagnostic =
        diag_nonstandard(p->diagnostics, start, SAY(MSG_BARE_PROGRAM, open, close));
    diag_fix(diagnostic, start, string_format(p->arena, "%s\n", open));
    diag_fix(diagnostic, span_at(top.last->span.end), string_format(p->arena, "\n%s", close));
    ast_program(p, top);
}

// Whether the two are far likelier in the standard order: a limit of 1 after a step that is worked
// out, or a step that is zero or larger than both ends.
static bool looks_swapped(const Expr *start, const Expr *step, const Expr *limit) {
    if (limit->kind != EXPR_INT)
        return false;
    if (step->kind != EXPR_INT)
        return limit->magnitude == 1 || limit->magnitude == 2;
    return step->magnitude == 0 || (start->kind == EXPR_INT && step->magnitude > start->magnitude &&
                                    step->magnitude > limit->magnitude);
}

Counting *ast_nonstandard_range(Parser *p, Counting *loop, Token assign, Expr *start, Expr *step,
                                Expr *limit) {
    const Source *source = p->diagnostics->source;
    Span header = span_join(loop->counter->span, limit->span);
    Diagnostic *diagnostic = diag_nonstandard(p->diagnostics, header, SAY(MSG_STEP_BEFORE_LIMIT));
    Span gap = {loop->counter->span.end, assign.span.end};
    diag_fix(diagnostic, gap, start->span.start == gap.end ? ", " : ",");
    loop->step_before_limit = true;
    if (diagnostic && looks_swapped(start, step, limit)) {
        diag_help(diagnostic, SAY(MSG_LOOKS_LIKE_LIMIT, diag_quote(p->diagnostics, step->span),
                                  diag_quote(p->diagnostics, limit->span)));
        diagnostic->is_guess = true;
        return ast_range(loop, start, limit, step);
    }
    diag_fix(diagnostic, step->span, source_slice(source, limit->span));
    // Calls could tell that the two had changed places.
    bool order_matters = ((step->flags | limit->flags) & EXPR_HAS_CALL) && !expr_is_literal(step) &&
                         !expr_is_literal(limit);
    (order_matters || p->program->has_gaps ? diag_guess : diag_fix)(
        diagnostic, limit->span, source_slice(source, step->span));
    return ast_range(loop, start, limit, step);
}

Stmt *ast_nonstandard_declare(Parser *p, Token type, Declarators declarators) {
    Stmt *stmt = ast_declare(p, type, declarators);
    if (!declarators.first->next && !declarators.first->value)
        return stmt;
    const Source *source = p->diagnostics->source;
    Text standard = {.arena = p->arena};
    bool mentions_itself = false;
    for (const Declarator *each = declarators.first; each; each = each->next) {
        text_format(&standard, "%s%s %s", standard.length ? "; " : "",
                    language_spelling(p->language, type.kind), each->name->text);
        if (!each->value)
            continue;
        const char *value = source_slice(source, each->value->span);
        text_format(&standard, "; %s = %s", each->name->text, value);
        mentions_itself |= !expr_is_literal(each->value) && strstr(value, each->name->text);
    }
    Say say = SAY(declarators.first->next ? MSG_SEVERAL_DECLARED : MSG_DECLARED_WITH_VALUE);
    // In `int a = a + 1` the second `a` is an outer one, which would no longer be in sight.
    (mentions_itself || p->program->has_gaps ? diag_guess : diag_fix)(
        diag_nonstandard(p->diagnostics, stmt->span, say), stmt->span, text_string(&standard));
    return stmt;
}
