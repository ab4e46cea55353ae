// Words from other languages that parse as a name or a call: `True`, `printf(x)`, `len(v)`.
#include "core/sema/checker.h"
#include "core/syntax/recovery/foreign_words.h"

static ForeignWord foreign_value(const Checker *c, const char *word) {
    switch (foreign_name_meaning(word)) {
    case TOKEN_TRUE: return (ForeignWord){c->rules->true_text, true};
    case TOKEN_FALSE: return (ForeignWord){c->rules->false_text, true};
    case TOKEN_NOTHING: return (ForeignWord){spelling(c, TOKEN_NOTHING), true};
    default: return (ForeignWord){NULL, true};
    }
}

static bool starts_with_format(const Expr *call) {
    const Expr *first = call->arguments;
    return first && first->next && first->kind == EXPR_STRING &&
           memchr(first->string.bytes, '%', first->string.length);
}

static bool loses_line_end(const Checker *c, const Expr *call) {
    return foreign_name_meaning(call->callee->text) == TOKEN_PRINT_LINE &&
           !foreign_can_end_line(c->language);
}

static ForeignWord foreign_print(const Checker *c, const Expr *call, bool ends_line) {
    TokenKind keyword = ends_line && spelling(c, TOKEN_PRINT_LINE) ? TOKEN_PRINT_LINE : TOKEN_PRINT;
    const PrintRule *rule = rules_print(c->rules, keyword);
    bool suits = !call->arguments           ? rule->takes_none
                 : starts_with_format(call) ? c->rules->formats.d != 0
                                            : !call->arguments->next || rule->takes_many;
    return (ForeignWord){spelling(c, keyword), suits && !loses_line_end(c, call)};
}

static ForeignWord foreign_read(const Checker *c, const Expr *call) {
    bool suits = call->arguments && is_statement(c, call) && !c->language->syntax.read_names_type;
    for (const Expr *argument = call->arguments; argument; argument = argument->next)
        suits &= argument->kind == EXPR_NAME || argument->kind == EXPR_INDEX;
    return (ForeignWord){spelling(c, TOKEN_READ), suits};
}

static ForeignWord foreign_call(const Checker *c, const Expr *call) {
    TokenKind meant = foreign_name_meaning(call->callee->text);
    bool has_one = call->arguments && !call->arguments->next;
    if (meant == TOKEN_READ)
        return foreign_read(c, call);
    if (meant == TOKEN_NOT)
        return (ForeignWord){spelling(c, meant), false};
    if (meant == TOKEN_TO_STRING || (meant == TOKEN_RETURN && is_statement(c, call)))
        return (ForeignWord){spelling(c, meant), has_one};
    if ((meant == TOKEN_PRINT || meant == TOKEN_PRINT_LINE) && is_statement(c, call))
        return foreign_print(c, call, meant == TOKEN_PRINT_LINE);
    return (ForeignWord){0};
}

ForeignWord foreign_word(const Checker *c, const Expr *use) {
    return use->kind == EXPR_CALL ? foreign_call(c, use) : foreign_value(c, use->name->text);
}

void explain_missing_builtin(Checker *c, Diagnostic *error, const Expr *call) {
    const char *title = c->language->title;
    TokenKind meant = foreign_name_meaning(call->callee->text);
    if (meant == FOREIGN_LENGTH)
        diag_help(error, SAY(MSG_NO_LENGTH_FUNCTION, title));
    else if (meant == TOKEN_POWER && spelling(c, TOKEN_POWER))
        diag_help(error, SAY(MSG_POWER_OPERATOR, title, spelling(c, TOKEN_POWER)));
    else
        diag_help(error, SAY(MSG_DEFINE_IT, title));
}

void explain_foreign_call(Checker *c, Diagnostic *error, const Expr *call, const char *local) {
    bool reads = local == spelling(c, TOKEN_READ);
    if (reads)
        diag_help(error, SAY(MSG_READ_LIKE_THIS, local,
                             c->language->syntax.read_names_type
                                 ? string_format(c->arena, "%s, ", type_name(c, TYPE_INT))
                                 : ""));
    else if (starts_with_format(call) && !c->rules->formats.d)
        diag_help(error, SAY(MSG_NO_FORMATS, c->language->title, text_joiner(c)));
    else if (loses_line_end(c, call))
        diag_help(error, SAY(MSG_END_LINE_BY_HAND, local));
}
