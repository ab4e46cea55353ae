// Small functions that stand in for what the target lacks. Their text is in helpers.meer.in.
#include "core/sema/check.h"
#include "core/syntax/form.h"
#include "core/syntax/parse.h"
#include "tools/translate/translator.h"

extern const Language meer_language;

static const char *quoted(Translator *t, const char *words) {
    Text text = {.arena = t->arena};
    text_quoted(&text, words, strlen(words));
    return text_string(&text);
}

ASSERT_ENUM_ORDER(TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING);

static const char *library_text(Translator *t, Helper helper) {
    Type item = helper.item ? helper.item : TYPE_INT, other = helper.other ? helper.other : item;
    const char *const *casts = &meer_language.syntax.spellings[TOKEN_TO_BOOL - TYPE_BOOL];
    Text printables = {.arena = t->arena};
    for (int c = ' '; c <= '~'; c++)
        text_format(&printables, "%s'%s%c'", c > ' ' ? "," : "", strchr("'\\", c) ? "\\" : "", c);
    return FORM_FILL(
        t->arena, helper_library, {"item", language_type_name(t->arena, &meer_language, item)},
        {"other", language_type_name(t->arena, &meer_language, other)}, {"toitem", casts[item]},
        {"toother", casts[other]}, {"true", quoted(t, t->from->true_text)},
        {"false", quoted(t, t->from->false_text)}, {"printables", text_string(&printables)},
        {"nudge", t->from->float_text == RT_FLOAT_CUT ? "0.0001" : "0.5"},
        {"bits", string_format(t->arena, "%d", t->from->int_bits)},
        {"quarter", string_format(t->arena, "%lld", RT_MAX(t->from->int_bits) / 2 + 1)});
}

// The other helpers may make no sense for this one's types, so the checker's errors are ignored.
static Stmt *read_helper(Translator *t, Helper helper) {
    const char *text = library_text(t, helper);
    Diagnostics ignored = {.arena = t->arena,
                           .source = source_decode(t->arena, "", text, strlen(text)),
                           .locale = RT_LOCALE_EN};
    Translator library = {.arena = t->arena,
                          .program = parse_program(&meer_language, NULL, &ignored),
                          .builder = t->builder,
                          .source = &meer_language,
                          .from = &meer_language.rules,
                          .diagnostics = &ignored};
    check_program(library.program, &meer_language, &ignored);
    Stmt *found = library.program->top.first;
    while (!string_equal(found->function->name->text, helper.name))
        found = found->next;
    library.program->top.first = found;
    found->next = NULL;
    adopt_variables(&library);
    return found;
}

// They are places in the library, and mean nothing in the program.
static void forget_places(Translator *t, Stmt *definition) {
    EACH_EXPRESSION (expr, t, definition)
        expr->span = expr->focus = (Span){0};
    EACH_STATEMENT (stmt, t, definition) {
        stmt->span = (Span){0};
        Blocks blocks = blocks_of(t, stmt);
        VEC_EACH (Block *, block, blocks)
            block->span = (Span){0};
    }
    definition->function->span = (Span){0};
}

static Routine *helper_routine(Translator *t, Helper helper) {
    VEC_EACH (Routine *, known, t->helpers)
        if (string_equal(known->helper.name, helper.name) && known->helper.item == helper.item &&
            known->helper.other == helper.other)
            return known;
    Stmt *stmt = read_helper(t, helper);
    Routine *routine = (Routine *)stmt->function;
    routine->helper = helper;
    forget_places(t, stmt);
    VEC_PUSH(t->arena, t->helpers, routine);
    EACH_EXPRESSION (call, t, stmt)
        if (call->kind == EXPR_CALL)
            call->callee =
                helper_routine(t, (Helper){call->callee->text, .why = MSG_WHY_HELPS_ANOTHER})
                    ->function.name;

    // Whoever calls it has noted what may differ.
    Translator outer = *t;
    t->program = &(Program){.top.first = stmt};
    t->caveats.count = t->caveats.capacity = 0;
    rewrite_loops(t);
    rewrite_operators(t);
    outer.helpers = t->helpers;
    outer.unplaced = stmts_add(t->unplaced, stmt);
    *t = outer;
    return routine;
}

Expr *call_helper(Translator *t, Helper helper, const Expr *first, const Expr *second) {
    const Function *function = &helper_routine(t, helper)->function;
    Expr *call = make_expr(t, EXPR_CALL, function->result.type);
    call->callee = function->name;
    add_argument(t, call, first);
    add_argument(t, call, second);
    return call;
}

void place_helpers(Translator *t) {
    t->program->top.first = chain(t->unplaced.first, top_of(t));
}
