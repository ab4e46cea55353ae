// What the tokens in the window tell of a place or a name, with no tree to ask.
#include "core/syntax/recovery/repair.h"

bool repair_touches(const Recovery *r, uint32_t at) {
    return at > 0 && at < r->count && r->tokens[at].span.start == r->tokens[at - 1].span.end;
}

uint32_t repair_closer(const Recovery *r, uint32_t at) {
    int open = 0;
    for (uint32_t end = at; end < r->count && !is_boundary(r->tokens[end].kind); end++) {
        open += bracket_change(r->tokens[end].kind);
        if (open == 0)
            return end;
    }
    return at;
}

// The word that declares whatever stands at `at`: a type, or what starts a variable or a function.
static TokenKind declaring_word(const Recovery *r, uint32_t at) {
    // In a list of variables, it stands before the first.
    if (at > 0 && r->tokens[at - 1].kind == TOKEN_COMMA) {
        for (int open = 0; at > 0 && !is_boundary(r->tokens[at - 1].kind); at--) {
            TokenKind kind = r->tokens[at - 1].kind;
            open += bracket_change(kind);
            if (open > 0 || (open == 0 && is_type_word(kind)))
                break;
        }
    }
    TokenKind kind = at > 0 ? r->tokens[at - 1].kind : TOKEN_INVALID;
    return is_type_word(kind) || kind == TOKEN_VAR || kind == TOKEN_FUNCTION ? kind : TOKEN_INVALID;
}

bool repair_is_being_named(const Recovery *r, uint32_t at) {
    TokenKind next = at + 1 < r->count ? r->tokens[at + 1].kind : TOKEN_EOF;
    bool ends_name = (next != TOKEN_NAME && next != TOKEN_ENTRY && !is_type_word(next)) ||
                     r->tokens[at + 1].starts_line;
    return ends_name && declaring_word(r, at) != TOKEN_INVALID;
}

// Where else the name at `at` is declared. `at` if nowhere.
static uint32_t declaration_of(const Recovery *r, uint32_t at) {
    const Name *name = r->tokens[at].name;
    for (uint32_t other = 0; name && name->mentions > 1 && other < r->count; other++)
        if (other != at && r->tokens[other].name == name && repair_is_being_named(r, other))
            return other;
    return at;
}

bool repair_is_declared(const Recovery *r, uint32_t at) {
    return declaration_of(r, at) != at;
}

bool repair_stores_in_integer(const Recovery *r, uint32_t at) {
    uint32_t start = repair_statement_start(r, at);
    while (at > start && r->tokens[at].kind != TOKEN_ASSIGN)
        at--;
    if (at == start)
        return false;
    uint32_t target = at - 1;
    if (r->tokens[target].kind == TOKEN_RBRACKET)
        target = repair_opener(r, target, TOKEN_RBRACKET) - (target > 0);
    if (target >= at || !r->tokens[target].name)
        return target < at && r->tokens[target].kind == TOKEN_INT;
    uint32_t place = repair_is_being_named(r, target) ? target : declaration_of(r, target);
    return declaring_word(r, place) == TOKEN_INT ||
           (place + 2 < r->count && r->tokens[place + 1].kind == TOKEN_COLON &&
            r->tokens[place + 2].kind == TOKEN_INT);
}

bool repair_is_in_condition(const Recovery *r, uint32_t at) {
    for (; at > 0; at--) {
        TokenKind kind = r->tokens[at - 1].kind;
        if (kind == TOKEN_IF || kind == TOKEN_ELSE_IF || kind == TOKEN_WHILE || kind == TOKEN_FOR)
            return true;
        if (kind == TOKEN_BEGIN || kind == TOKEN_END ||
            (kind == TOKEN_SEMICOLON && r->tokens[at].starts_line))
            break;
    }
    return false;
}

bool repair_is_line_balanced(const Recovery *r) {
    uint32_t at = r->error;
    while (at > 0 && !r->tokens[at].starts_line)
        at--;
    int open = 0;
    do
        open += bracket_change(r->tokens[at++].kind);
    while (at < r->horizon && !r->tokens[at].starts_line);
    return open == 0;
}
