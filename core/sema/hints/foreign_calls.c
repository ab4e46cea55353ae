// Words from other languages that parse as a name or a call: `True` and `printf(x)`.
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

static TokenKind local_print(const Checker *c, bool ends_line) {
    return ends_line && spelling(c, TOKEN_PRINT_LINE) ? TOKEN_PRINT_LINE : TOKEN_PRINT;
}

static bool means_line(const Expr *call) {
    return foreign_name_meaning(call->callee->text) == TOKEN_PRINT_LINE;
}

// Python's `print` puts a space between its values, and the others nothing.
static const char *foreign_between(const Expr *call) {
    return string_equal(call->callee->text, "print") ? " " : "";
}

// What must be done to the text, for the local word to end the line as the foreign one does.
static LineEnd line_end_for(const Checker *c, const Expr *call) {
    bool is_format = c->rules->formats.d && starts_with_format(c, call->arguments);
    bool ends = !is_format && *rules_print(c->rules, local_print(c, means_line(call)))->after;
    return ends == means_line(call) ? LINE_END_KEPT : ends ? LINE_END_DROPPED : LINE_END_ADDED;
}

static ForeignWord foreign_print(const Checker *c, const Expr *call) {
    TokenKind keyword = local_print(c, means_line(call));
    const PrintRule *rule = rules_print(c->rules, keyword);
    const Expr *first = call->arguments;
    bool suits = !first ? rule->takes_none
                 : starts_with_format(c, first)
                     ? c->rules->formats.d != 0
                     : !first->next ||
                           (rule->takes_many && string_equal(rule->between, foreign_between(call)));
    return (ForeignWord){spelling(c, keyword), suits && line_end_for(c, call) == LINE_END_KEPT};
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
        return foreign_print(c, call);
    return (ForeignWord){0};
}

ForeignWord foreign_word(const Checker *c, const Expr *use) {
    return use->kind == EXPR_CALL ? foreign_call(c, use) : foreign_value(c, use->name->text);
}

void explain_foreign_call(Checker *c, Diagnostic *error, const Expr *call, const char *local) {
    if (local == spelling(c, TOKEN_READ)) {
        if (!is_statement(c, call))
            diag_help(error, SAY(MSG_READ_GIVES_NO_VALUE, local));
        diag_help(error, SAY(MSG_READ_LIKE_THIS, local,
                             c->language->syntax.read_names_type
                                 ? string_format(c->arena, "%s, ", type_name(c, TYPE_INT))
                                 : ""));
    } else if (local == spelling(c, local_print(c, means_line(call)))) {
        LineEnd line_end = line_end_for(c, call);
        if (line_end != LINE_END_KEPT)
            diag_help(error,
                      SAY(line_end == LINE_END_ADDED ? MSG_NEVER_ENDS_LINE : MSG_ALWAYS_ENDS_LINE,
                          local));
        if (starts_with_format(c, call->arguments) && !c->rules->formats.d)
            diag_help(error, SAY(MSG_NO_FORMATS, c->language->title, text_joiner(c)));
    }
}

// One read for each variable. Null unless the call has only variables, after a format if any.
static const char *rewritten_read(Checker *c, const Expr *call, const char *local) {
    Text text = {.arena = c->arena};
    const Expr *first = call->arguments;
    for (const Expr *target = starts_with_format(c, first) ? first->next : first; target;
         target = target->next) {
        if (!expr_variable(target) || !target->type || type_is_array(target->type))
            return NULL;
        text_format(&text, "%s%s(", text.length > 0 ? "; " : "", local);
        if (c->language->syntax.read_names_type)
            text_format(&text, "%s, ", type_name(c, target->type));
        text_format(&text, "%s)", source_slice(c->diagnostics->source, target->span));
    }
    return text.length > 0 ? text_string(&text) : NULL;
}

static const char *rewritten_print(Checker *c, const Expr *call, const char *local) {
    const char *text =
        joined_values(c, call->arguments, foreign_between(call), line_end_for(c, call));
    return text ? string_format(c->arena, "%s(%s)", local, text) : NULL;
}

// For a call that is a statement, once its arguments have been checked.
void rewrite_foreign_call(Checker *c, Diagnostic *error, const Expr *call, const char *local) {
    const char *text = NULL;
    if (local == spelling(c, TOKEN_READ))
        text = rewritten_read(c, call, local);
    else if (local != spelling(c, local_print(c, means_line(call))))
        return;
    else if (foreign_print(c, call).is_sure)
        diag_guess(error, call->focus, local);
    else
        text = rewritten_print(c, call, local);
    if (text)
        diag_guess(error, call->span, text);
}
