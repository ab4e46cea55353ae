// Blind repairs, after Burke and Fisher: each token that could be inserted, deleted or replaced,
// at the error or a little before it.
#include "core/syntax/recovery/repair.h"

enum { LOOK_BACK_FOR_ANY_TOKEN = 6 };

ASSERT_ENUM_ORDER(TOKEN_LPAREN, TOKEN_RPAREN, TOKEN_LBRACKET, TOKEN_RBRACKET, TOKEN_BEGIN,
                  TOKEN_END, TOKEN_COMMA, TOKEN_SEMICOLON, TOKEN_COLON);

static bool is_punctuation(TokenKind kind) {
    return kind >= TOKEN_LPAREN && kind <= TOKEN_COLON;
}

// The error is most often where the parser finds it.
static unsigned distance_cost(const Recovery *r, uint32_t at) {
    unsigned cost = at < r->error;
    while (at++ < r->error)
        if (r->tokens[at].starts_line)
            return cost + 1;
    return cost;
}

static unsigned insertion_cost(const Recovery *r, uint32_t at, TokenKind kind) {
    switch (kind) {
    case TOKEN_SEMICOLON:
        return r->tokens[at].starts_line || r->tokens[at].kind == TOKEN_END ? 5 : 8;
    case TOKEN_COLON:
    case TOKEN_END_PROGRAM: return 7;
    case TOKEN_COMMA: return 9;
    case TOKEN_NAME: return 10;
    default: return is_punctuation(kind) ? 6 : 12;
    }
}

// A comma between two values could as well be an operator, and between two names, a stray space.
static bool is_sure_insertion(const Recovery *r, uint32_t at, TokenKind kind) {
    TokenKind next = r->tokens[at].kind;
    if (bracket_change(kind) != 0)  // A line whose brackets pair up has some other mistake.
        return r->tokens[r->error].starts_line || !repair_is_line_balanced(r);
    // Within a line, an unknown word is no evidence that another statement starts.
    if (kind == TOKEN_SEMICOLON && next == TOKEN_NAME && !r->tokens[at].starts_line)
        return repair_is_declared(r, at);
    if (kind == TOKEN_COMMA)
        return is_type_word(next) || next == TOKEN_VAR;
    return is_punctuation(kind) || kind == TOKEN_END_PROGRAM;
}

static void offer_insertion(Recovery *r, uint32_t at, TokenKind kind) {
    // Before a token of its own kind it is the same as after it.
    if (kind == TOKEN_END || kind == r->tokens[at].kind ||
        (kind == TOKEN_END_PROGRAM && r->tokens[at].kind != TOKEN_EOF))
        return;
    repair_offer(r, (Repair){REPAIR_INSERT, splice_one(at, 0, kind),
                             .cost = insertion_cost(r, at, kind) + distance_cost(r, at),
                             .is_sure = is_sure_insertion(r, at, kind)});
}

static void offer_deletion(Recovery *r, uint32_t at) {
    TokenKind kind = r->tokens[at].kind;
    if (at < r->error && r->tokens[at + 1].kind == kind && is_punctuation(kind))
        return;
    bool is_doubled = at > 0 && r->tokens[at - 1].kind == kind && is_punctuation(kind);
    unsigned cost = is_doubled || kind == TOKEN_SEMICOLON || kind == TOKEN_INVALID ? 7
                    : is_punctuation(kind)                                         ? 9
                                                                                   : 11;
    repair_offer(r, (Repair){REPAIR_DELETE,
                             {.at = at, .dropped = 1},
                             .cost = cost + distance_cost(r, at),
                             .is_sure = kind == TOKEN_SEMICOLON});
}

static void offer_replacement(Recovery *r, uint32_t at, TokenKind kind) {
    TokenKind written = r->tokens[at].kind;
    unsigned cost = is_punctuation(kind) && is_punctuation(written) ? 11 : 14;
    if (kind != written && (kind != TOKEN_END_PROGRAM || r->tokens[at + 1].kind == TOKEN_EOF))
        repair_offer(r, (Repair){REPAIR_REPLACE, splice_one(at, 1, kind),
                                 .cost = cost + distance_cost(r, at)});
}

// As where a line lacks its `);`.
static void offer_two_insertions(Recovery *r) {
    static const uint8_t closers[] = {TOKEN_RPAREN, TOKEN_RBRACKET};
    static const uint8_t followers[] = {TOKEN_RPAREN, TOKEN_SEMICOLON, TOKEN_BEGIN};
    for (size_t i = 0; i < COUNT_OF(closers); i++)
        for (size_t j = 0; j < COUNT_OF(followers); j++)
            repair_offer(r, (Repair){REPAIR_INSERT,
                                     {r->error, 0, 2, {closers[i], followers[j]}},
                                     .cost = 11,
                                     .is_sure = is_sure_insertion(r, r->error, closers[i])});
}

static bool is_bracket_shaped(const Recovery *r, uint32_t at, const char *shapes) {
    Span span = r->tokens[at].span;
    return span.end == span.start + 1 &&
           strchr(shapes, r->parser->diagnostics->source->text[span.start]);
}

// With the opener put in, the place where parsing next fails is the place for the closer.
static void offer_pair(Recovery *r, uint32_t at, uint32_t dropped, TokenKind opener) {
    Repair repair = {REPAIR_ENCLOSE, splice_one(at, dropped, opener), .cost = 12,
                     .is_sure = at == r->error && dropped == 0};
    uint32_t end = repair_reach(r, &repair);
    if (end < at + dropped || end < r->error || end >= r->horizon)
        return;
    if (dropped > 0 && !is_bracket_shaped(r, end, ")]}"))
        return;
    repair.second = splice_one(end, dropped, opener + 1);
    repair.is_sure &= r->tokens[at - (at > 0)].kind != TOKEN_NAME;
    repair_offer(r, repair);
}

static bool can_be_made_up(const Recovery *r, TokenKind kind) {
    // A do-while is too long a statement to be guessed from its start.
    return (repair_spelling(r, kind) && kind != TOKEN_DO) || kind == TOKEN_NAME;
}

void offer_edits(Recovery *r) {
    unsigned kinds = r->parser->language->syntax.grammar->token_count;
    for (uint32_t back = 0; back <= LOOK_BACK && r->floor + back <= r->error; back++) {
        uint32_t at = r->error - back;
        bool is_near = back <= LOOK_BACK_FOR_ANY_TOKEN;
        for (TokenKind kind = TOKEN_NAME; kind < kinds; kind++) {
            if (can_be_made_up(r, kind) && (is_near || is_punctuation(kind)))
                offer_insertion(r, at, kind);
            if (can_be_made_up(r, kind) && is_near)
                offer_replacement(r, at, kind);
        }
        if (is_near || is_punctuation(r->tokens[at].kind))
            offer_deletion(r, at);
    }
    offer_two_insertions(r);
    offer_pair(r, r->error, 0, TOKEN_LPAREN);
    if (is_bracket_shaped(r, r->error, "([{")) {
        offer_pair(r, r->error, 1, TOKEN_LPAREN);
        offer_pair(r, r->error, 1, TOKEN_LBRACKET);
    }
}
