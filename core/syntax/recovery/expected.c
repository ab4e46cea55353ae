#include "core/syntax/recovery/expected.h"

const char *describe_kind(Parser *p, TokenKind kind) {
    const char *spelling = language_spelling(p->language, kind);
    if (spelling)
        return string_format(p->arena, "`%s`", spelling);
    switch (kind) {
    case TOKEN_EOF: return diag_phrase(p->diagnostics, SAY(MSG_THE_END_OF_FILE));
    case TOKEN_NAME: return diag_phrase(p->diagnostics, SAY(MSG_A_NAME));
    case TOKEN_INT_LITERAL: return diag_phrase(p->diagnostics, SAY(MSG_AN_INTEGER));
    default: return p->language->syntax.grammar->symbol_names[kind];
    }
}

const char *describe_token(Parser *p, const Token *token) {
    if (token->kind == TOKEN_EOF)
        return describe_kind(p, TOKEN_EOF);
    const char *text = diag_quote(p->diagnostics, token->span);
    if (token->kind == TOKEN_RESERVED)
        return diag_phrase(p->diagnostics, SAY(MSG_THE_RESERVED_WORD, text));
    return string_format(p->arena, "`%s`", text);
}

ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING);

static bool is_type(TokenKind kind) {
    return kind >= TOKEN_VOID && kind <= TOKEN_STRING;
}

ASSERT_ENUM_ORDER(TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING,
                  TOKEN_DECIMALS);

static bool starts_value(TokenKind kind) {
    return kind == TOKEN_NAME || kind == TOKEN_ENTRY || token_is_literal(kind) ||
           kind == TOKEN_LPAREN || kind == TOKEN_LBRACKET || kind == TOKEN_MINUS ||
           kind == TOKEN_PLUS || kind == TOKEN_NOT ||
           (kind >= TOKEN_TO_BOOL && kind <= TOKEN_DECIMALS);
}

ASSERT_ENUM_ORDER(TOKEN_WHILE, TOKEN_DO, TOKEN_FOR);
ASSERT_ENUM_ORDER(TOKEN_BREAK, TOKEN_CONTINUE, TOKEN_RETURN, TOKEN_PRINT, TOKEN_PRINT_LINE,
                  TOKEN_READ);

static bool starts_statement(TokenKind kind) {
    return kind == TOKEN_NAME || kind == TOKEN_ENTRY || is_type(kind) || kind == TOKEN_VAR ||
           kind == TOKEN_IF || kind == TOKEN_SWITCH || (kind >= TOKEN_WHILE && kind <= TOKEN_FOR) ||
           (kind >= TOKEN_BREAK && kind <= TOKEN_READ);
}

static bool continues_value(TokenKind kind) {
    return token_is_binary(kind) || kind == TOKEN_LPAREN || kind == TOKEN_LBRACKET;
}

ASSERT_ENUM_ORDER(TOKEN_PLUS_ASSIGN, TOKEN_MINUS_ASSIGN, TOKEN_TIMES_ASSIGN, TOKEN_DIVIDE_ASSIGN);

static bool is_compound_assignment(TokenKind kind) {
    return kind >= TOKEN_PLUS_ASSIGN && kind <= TOKEN_DIVIDE_ASSIGN;
}

const char *describe_expected(Parser *p, const Simulation *simulation, const ParseStack *stack) {
    // A family is named when its witness fits, and then stands for all its members.
    static const struct {
        TokenKind witness;
        bool (*has)(TokenKind);
        Message name;
    } families[] = {
        {TOKEN_IF, starts_statement, MSG_A_STATEMENT},
        {TOKEN_FLOAT_LITERAL, starts_value, MSG_A_VALUE},
        {TOKEN_FLOAT, is_type, MSG_A_TYPE},
        {TOKEN_TIMES, continues_value, MSG_AN_OPERATOR},
    };
    bool fits[TOKEN_LIMIT] = {0};
    unsigned kinds = simulation->grammar->token_count;
    for (TokenKind kind = 0; kind < kinds; kind++)
        fits[kind] = !is_compound_assignment(kind) && simulate_token(simulation, stack, kind, 0);

    const char *items[TOKEN_LIMIT], *named[COUNT_OF(families)];
    size_t count = 0, named_count = 0;
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        bool is_else_if = families[i].witness == TOKEN_IF && !fits[TOKEN_READ];
        if (!fits[families[i].witness] || is_else_if)
            continue;
        named[named_count++] = diag_phrase(p->diagnostics, SAY(families[i].name));
        for (TokenKind kind = 0; kind < kinds; kind++)
            fits[kind] &= !families[i].has(kind);
    }
    for (TokenKind kind = 1; kind < kinds; kind++)
        if (fits[kind])
            items[count++] = describe_kind(p, kind);
    for (size_t i = 0; i < named_count; i++)
        items[count++] = named[i];
    if (fits[TOKEN_EOF] && count == 0)
        items[count++] = describe_kind(p, TOKEN_EOF);
    return message_list(p->arena, p->diagnostics->locale, items, count, MSG_OR);
}
