// Words from other languages that parse as a name or a call: `True`, `printf(x)`, `len(v)`.
#include "core/sema/checker.h"

#include <strings.h>

// Whether the word is one of those in a list that has a space after each.
static bool is_among(const char *word, const char *list) {
    size_t length = strlen(word);
    for (; *list; list = strchr(list, ' ') + 1)
        if (strncasecmp(list, word, length) == 0 && list[length] == ' ')
            return true;
    return false;
}

static ForeignWord foreign_value(const Checker *c, const char *word) {
    const char *local = is_among(word, "true verdade verdadeiro ") ? c->rules->true_text
                        : is_among(word, "false falso ")           ? c->rules->false_text
                        : is_among(word, "null none nil nulo ")    ? spelling(c, TOKEN_NOTHING)
                                                                   : NULL;
    return (ForeignWord){local, true};
}

static bool starts_with_format(const Expr *call) {
    const Expr *first = call->arguments;
    return first && first->next && first->kind == EXPR_STRING &&
           memchr(first->string.bytes, '%', first->string.length);
}

static ForeignWord foreign_print(const Checker *c, const Expr *call, bool ends_line) {
    TokenKind keyword = ends_line && spelling(c, TOKEN_PRINT_LINE) ? TOKEN_PRINT_LINE : TOKEN_PRINT;
    const PrintRule *rule = rules_print(c->rules, keyword);
    bool suits = !call->arguments           ? rule->takes_none
                 : starts_with_format(call) ? c->rules->formats.d != 0
                                            : !call->arguments->next || rule->takes_many;
    return (ForeignWord){spelling(c, keyword), suits};
}

static ForeignWord foreign_read(const Checker *c, const Expr *call) {
    bool suits = call->arguments && is_statement(c, call) && !c->language->syntax.read_names_type;
    for (const Expr *argument = call->arguments; argument; argument = argument->next)
        suits &= argument->kind == EXPR_NAME || argument->kind == EXPR_INDEX;
    return (ForeignWord){spelling(c, TOKEN_READ), suits};
}

static ForeignWord foreign_call(const Checker *c, const Expr *call) {
    const char *word = call->callee->text;
    bool has_one = call->arguments && !call->arguments->next;
    if (is_among(word, "read readln scan scanf scn gets input ler leia "))
        return foreign_read(c, call);
    if (is_among(word, "not nao "))
        return (ForeignWord){spelling(c, TOKEN_NOT), false};
    if (is_among(word, "str "))
        return (ForeignWord){spelling(c, TOKEN_TO_STRING), has_one};
    if (!is_statement(c, call))
        return (ForeignWord){0};
    if (is_among(word, "print println puts writeln escreval escrevaln escreverpl "))
        return foreign_print(c, call, true);
    if (is_among(word, "printf write prt echo escreva escrever imprima imprimir mostrar "))
        return foreign_print(c, call, false);
    if (is_among(word, "return retorna retorne retornar "))
        return (ForeignWord){spelling(c, TOKEN_RETURN), has_one};
    return (ForeignWord){0};
}

ForeignWord foreign_word(const Checker *c, const Expr *use) {
    return use->kind == EXPR_CALL ? foreign_call(c, use) : foreign_value(c, use->name->text);
}

void explain_missing_builtin(Checker *c, Diagnostic *error, const Expr *call) {
    const char *word = call->callee->text, *title = c->language->title;
    if (is_among(word, "len length size sizeof tamanho "))
        diag_help(error, SAY(MSG_NO_LENGTH_FUNCTION, title));
    else if (is_among(word, "pow power potencia ") && spelling(c, TOKEN_POWER))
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
}
