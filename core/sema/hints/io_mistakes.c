// Mistakes in printing and reading, most of them habits from another language.
#include "core/base/conversion.h"
#include "core/sema/checker.h"
#include "core/syntax/recovery/decimal_comma.h"

#include <strings.h>

static const char *format_text(Checker *c, RtFormat format) {
    Text text = {.arena = c->arena};
    conversion_write(&text, format);
    return text_string(&text);
}

void report_conversion(Checker *c, const Stmt *stmt, RtFormat format, const Expr *argument) {
    Diagnostic *error =
        report(c, argument->span,
               SAY(MSG_FORMAT_TYPE, format_text(c, format), type_name(c, argument->type)));
    for (const char *letter = "cdfs"; *letter; letter++) {
        RtFormat other = {.conversion = *letter, .precision = -1};
        if (type_in(argument->type, format_types(c, stmt, other))) {
            diag_help(error, SAY(MSG_USE_CONVERSION, format_text(c, other)));
            return;
        }
    }
}

void report_refused_conversion(Checker *c, const Stmt *stmt, RtFormat format) {
    report(c, stmt->io.arguments->span,
           SAY(MSG_NO_SUCH_CONVERSION, format_text(c, format), spelling(c, stmt->io.keyword)));
}

void report_format_count(Checker *c, const Expr *literal, uint32_t conversions) {
    if (!report_decimal_commas(c->diagnostics, literal->next, conversions))
        report(c, literal->span,
               SAY(MSG_FORMAT_COUNT, diag_number(c->diagnostics, conversions),
                   diag_number(c->diagnostics, count_values(literal->next))));
}

void report_several_values(Checker *c, const Stmt *stmt) {
    const Expr *first = stmt->io.arguments, *second = first->next;
    if (report_decimal_commas(c->diagnostics, first, 1))
        return;
    Diagnostic *error =
        report(c, second->span, SAY(MSG_TAKES_ONE_VALUE, spelling(c, stmt->io.keyword)));
    const char *join = text_joiner(c);
    if (!language_has_type(c->language, TYPE_STRING)) {
        diag_help(error, SAY(MSG_USE_A_FORMAT, spelling(c, stmt->io.keyword)));
        return;
    }
    bool is_format = starts_with_format(c, first);
    diag_help(error, SAY(is_format ? MSG_NO_FORMATS : MSG_JOIN_WITH, c->language->title, join));
    const Expr *last = second;
    bool has_text = first->type == TYPE_STRING || second->type == TYPE_STRING;
    for (; last->next; last = last->next)
        has_text |= last->next->type == TYPE_STRING;
    // Numbers with nothing between them would look like one.
    bool drops = is_format && *rules_print(c->rules, stmt->io.keyword)->after;
    const char *joined =
        joined_values(c, first, has_text ? "" : " ", drops ? LINE_END_DROPPED : LINE_END_KEPT);
    if (joined)
        diag_guess(error, span_join(first->span, last->span), joined);
}

// Whether the text is `x` or `v[...]`, for a variable or an array that is in sight.
static bool names_a_target(const Checker *c, const char *text) {
    size_t length = strcspn(text, "[");
    bool is_element = text[length] && text[strlen(text) - 1] == ']';
    VEC_EACH (const Variable *, variable, c->program->variables) {
        const Name *name = variable->name;
        if (name->length == length && scope_find(name) == variable &&
            (type_is_array(variable->type) ? is_element : !text[length]) &&
            (c->language->syntax.ignores_case ? strncasecmp : strncmp)(name->text, text, length) ==
                0)
            return true;
    }
    return false;
}

void report_not_a_target(Checker *c, const Expr *expr) {
    const char *keyword = spelling(c, TOKEN_READ);
    char letter = (char)expr->magnitude;
    bool is_text = expr->kind == EXPR_STRING || expr->kind == EXPR_CHAR;
    const char *text = expr->kind == EXPR_STRING
                           ? arena_copy(c->arena, expr->string.bytes, expr->string.length)
                           : arena_copy(c->arena, &letter, 1);
    if (is_text && names_a_target(c, text)) {
        diag_fix(report(c, expr->span, SAY(MSG_QUOTED_TARGET, text, keyword)), expr->span, text);
        return;
    }
    Diagnostic *error = report(c, expr->span, SAY(MSG_NOT_A_TARGET, keyword));
    if (is_text && *text == '%' && expr->next && !c->rules->formats.reads)
        diag_fix(diag_help(error, SAY(MSG_READ_NEEDS_NO_FORMAT, keyword)),
                 (Span){expr->span.start, expr->next->span.start}, "");
    else if (is_text)
        diag_help(error, SAY(MSG_PROMPT_FIRST, spelling(c, TOKEN_PRINT)));
}
