// Repairs for the slips that people are known to make. Each is tried on the tables like any other,
// so none is offered where the language would not take it.
#include "core/base/spelling.h"
#include "core/syntax/lexer.h"
#include "core/syntax/recovery/foreign_words.h"
#include "core/syntax/recovery/repair.h"

#include <ctype.h>

static const char *text_at(const Recovery *r, uint32_t at) {
    return r->parser->diagnostics->source->text + r->tokens[at].span.start;
}

// Whether the token at `at` is of that kind, and touches the one before it.
static bool is_joined(const Recovery *r, uint32_t at, TokenKind kind) {
    return repair_touches(r, at) && r->tokens[at].kind == kind;
}

// What is parsed in place of something that the language lacks.
static Splice stand_in(const Recovery *r, uint32_t at, uint32_t dropped, TokenKind meant) {
    TokenKind local = foreign_local_kind(r->parser->language, meant);
    if (local != TOKEN_INVALID)
        return splice_one(at, dropped, local);
    if (meant == TOKEN_ELSE_IF)
        return (Splice){at, dropped, 2, {TOKEN_ELSE, TOKEN_IF}};
    if (token_is_binary(meant))
        return splice_one(at, dropped, TOKEN_TIMES);
    return splice_one(at, dropped, meant);
}

static void offer_foreign(Recovery *r, uint32_t at, uint32_t dropped, TokenKind meant) {
    if (meant == TOKEN_INVALID || (dropped == 1 && meant == r->tokens[at].kind) ||
        repair_is_declared(r, at))
        return;
    repair_offer(r, (Repair){REPAIR_FOREIGN, stand_in(r, at, dropped, meant), .cost = 2,
                             .is_sure = true, .meant = meant});
}

// One symbol of another language may be up to three tokens here.
static void offer_foreign_symbols(Recovery *r, uint32_t at) {
    char symbol[4] = {0};
    for (uint32_t count = 1; count < sizeof symbol && at + count < r->count; count++) {
        uint32_t length = r->tokens[at + count - 1].span.end - r->tokens[at].span.start;
        if (length == 0 || length >= sizeof symbol)
            return;
        memcpy(symbol, text_at(r, at), length);
        offer_foreign(r, at, count, foreign_meaning(r->parser->program->languages, symbol));
    }
}

static void offer_keyword(Recovery *r, uint32_t at, TokenKind kind, unsigned distance) {
    if (repair_is_declared(r, at))
        return;
    // A name that is written again and again is less likely to be a slip.
    const Name *name = r->tokens[at].name;
    bool is_common = name && name->mentions > 2 && distance >= ONE_LETTER_WRONG;
    // So is one that would become an operator: many short names are a letter away from one.
    is_common |= (token_is_binary(kind) || kind == TOKEN_NOT) && distance >= ONE_LETTER_WRONG;
    repair_offer(r, (Repair){REPAIR_RESPELL, splice_one(at, 1, kind),
                             .cost = distance + (is_common ? 7 : 0) - 1,
                             .is_sure = distance <= ONE_LETTER_WRONG && !is_common});
}

static void offer_respellings(Recovery *r, uint32_t at, const char *word) {
    for (TokenKind kind = TOKEN_NAME; kind < TOKEN_LIMIT; kind++) {
        const char *keyword = repair_spelling(r, kind);
        if (!keyword || !isalpha((unsigned char)*keyword) || kind == r->tokens[at].kind)
            continue;
        unsigned distance = spelling_distance(word, keyword);
        if (distance != TOO_FAR)
            offer_keyword(r, at, kind, distance);
    }
    // A keyword's second spelling is known only to the lexer.
    char *swapped = arena_copy(r->lexing->arena, word, strlen(word));
    for (size_t i = 0; word[i + 1]; i++) {
        swapped[i] = word[i + 1];
        swapped[i + 1] = word[i];
        TokenKind kind = lexer_classify(r->parser->language, swapped);
        if (repair_spelling(r, kind) && kind != r->tokens[at].kind)
            offer_keyword(r, at, kind, LETTERS_SWAPPED);
        swapped[i] = word[i];
    }
}

// The kind of a part of a word, if it is a keyword, a number or a name from elsewhere in the file.
static TokenKind known_part(Recovery *r, const char *text, size_t length) {
    TokenKind kind =
        lexer_classify(r->parser->language, arena_copy(r->lexing->arena, text, length));
    bool is_unknown =
        kind == TOKEN_NAME && parser_name(r->lexing, text, (uint32_t)length)->mentions == 0;
    return is_unknown ? TOKEN_INVALID : kind;
}

ASSERT_ENUM_ORDER(TOKEN_LPAREN, TOKEN_RPAREN, TOKEN_LBRACKET, TOKEN_RBRACKET);

// Without its bracket, `f(x)` is `fx)`.
static void offer_splits(Recovery *r, uint32_t at, const char *word) {
    size_t length = strlen(word);
    if (r->tokens[at].name->mentions > 1 ||
        length != r->tokens[at].span.end - r->tokens[at].span.start)
        return;
    for (uint32_t split = 1; split < length; split++) {
        TokenKind left = known_part(r, word, split);
        TokenKind right = known_part(r, word + split, length - split);
        if (left == TOKEN_INVALID || right == TOKEN_INVALID)
            continue;
        for (TokenKind opener = TOKEN_LPAREN; opener <= TOKEN_LBRACKET; opener += 2)
            repair_offer(r, (Repair){REPAIR_SPLIT,
                                     {at, 1, 3, {left, opener, right}},
                                     .cost = 3,
                                     .is_sure = true,
                                     .split = split});
    }
}

static bool is_used_as_name(const Recovery *r, uint32_t at) {
    TokenKind kind = r->tokens[at].kind, next = r->tokens[at + 1].kind;
    if (next == TOKEN_LPAREN && (kind == TOKEN_ENTRY || repair_statement_start(r, at) == at))
        return false;
    return r->used_as_name[kind] || next == TOKEN_ASSIGN || repair_is_being_named(r, at) ||
           (at > 0 && r->tokens[at - 1].kind == TOKEN_FOR);
}

static void offer_hyphenated(Recovery *r, uint32_t at) {
    uint32_t end = at + 1;
    while (is_joined(r, end, TOKEN_MINUS) && repair_touches(r, end + 1) && *repair_word(r, end + 1))
        end += 2;
    bool is_named = repair_is_being_named(r, at) || r->tokens[at].name->reported;
    if (end > at + 1 && at + 1 == r->error && (is_named || !repair_is_declared(r, at)))
        repair_offer(r, (Repair){REPAIR_HYPHEN, splice_one(at, end - at, TOKEN_NAME), .cost = 2});
}

static void offer_words(Recovery *r, uint32_t at, const char *word) {
    offer_foreign(r, at, 1, foreign_meaning(r->parser->program->languages, word));
    offer_respellings(r, at, word);
    if (r->tokens[at].kind == TOKEN_NAME) {
        offer_splits(r, at, word);
        offer_hyphenated(r, at);
    } else if (at + 1 >= r->error && is_used_as_name(r, at)) {
        repair_offer(r, (Repair){REPAIR_RESERVED, splice_one(at, 1, TOKEN_NAME),
                                 .cost = r->used_as_name[r->tokens[at].kind] ? 1 : 10});
    }
}

// Where assignments chain, `a = i++` would parse as `a = i = i + 1`, which it does not mean.
static bool follows_assignment(const Recovery *r, uint32_t at) {
    return at > 0 && r->tokens[at - 1].kind == TOKEN_ASSIGN;
}

static void offer_shorthand(Recovery *r, uint32_t at) {
    TokenKind op = r->tokens[at].kind;
    bool is_doubled = (op == TOKEN_PLUS || op == TOKEN_MINUS) && is_joined(r, at + 1, op);
    Repair repair = {REPAIR_SHORTHAND,
                     {at, 2, 2, {TOKEN_ASSIGN, TOKEN_INT_LITERAL}},
                     .cost = 2,
                     .is_sure = true};
    if (is_doubled && is_joined(r, at + 2, TOKEN_NAME) && !follows_assignment(r, at)) {
        Repair prefix = repair;
        prefix.first = (Splice){.at = at, .dropped = 2};
        prefix.second = (Splice){at + 3, 0, 2, {TOKEN_ASSIGN, TOKEN_INT_LITERAL}};
        prefix.target = at + 2;
        repair_offer(r, prefix);
    }
    if (at == 0 || !(is_doubled || is_joined(r, at + 1, TOKEN_ASSIGN)))
        return;
    repair.first.count = is_doubled ? 2 : 1;
    repair.target = at - 1;
    if (r->tokens[at - 1].kind == TOKEN_RBRACKET) {
        uint32_t open = repair_opener(r, at - 1, TOKEN_RBRACKET);
        repair.target = open - (open > 0);
    }
    for (uint32_t i = repair.target; i < at; i++)  // A call in the index would be made twice.
        repair.is_sure &= r->tokens[i].kind != TOKEN_NAME || r->tokens[i + 1].kind != TOKEN_LPAREN;
    if (r->tokens[repair.target].kind == TOKEN_NAME && !follows_assignment(r, repair.target))
        repair_offer(r, repair);
}

// `1,500` may be one and a half, or fifteen hundred.
static void offer_decimal_comma(Recovery *r, uint32_t at) {
    if (!is_joined(r, at + 1, TOKEN_COMMA) || !is_joined(r, at + 2, TOKEN_INT_LITERAL))
        return;
    Span decimals = r->tokens[at + 2].span;
    bool may_be_thousands = decimals.end - decimals.start == 3 && *text_at(r, at) != '0';
    if (!(may_be_thousands && is_joined(r, at + 3, TOKEN_COMMA)))
        repair_offer(r, (Repair){REPAIR_DECIMAL_COMMA, splice_one(at, 3, TOKEN_FLOAT_LITERAL),
                                 .cost = 2, .is_sure = !may_be_thousands});
}

static bool is_in_brackets(const Recovery *r, uint32_t at) {
    int open = 0;
    for (uint32_t i = repair_statement_start(r, at); i < at; i++)
        open += bracket_change(r->tokens[i].kind);
    return open > 0;
}

ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING,
                  TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING,
                  TOKEN_DECIMALS, TOKEN_PROGRAM, TOKEN_END_PROGRAM, TOKEN_ENTRY, TOKEN_FUNCTION);
ASSERT_ENUM_ORDER(TOKEN_FUNCTION, TOKEN_VAR, TOKEN_IF, TOKEN_ELSE_IF, TOKEN_ELSE, TOKEN_SWITCH,
                  TOKEN_CASE, TOKEN_DEFAULT, TOKEN_WHILE, TOKEN_DO, TOKEN_FOR);
ASSERT_ENUM_ORDER(TOKEN_FOR, TOKEN_FROM, TOKEN_TO, TOKEN_STEP, TOKEN_BREAK, TOKEN_CONTINUE,
                  TOKEN_RETURN, TOKEN_PRINT, TOKEN_PRINT_LINE, TOKEN_READ);

TokenKind repair_foreign_start(const Recovery *r, uint32_t at) {
    if (r->tokens[at].kind != TOKEN_NAME || r->tokens[at + 1].kind == TOKEN_ASSIGN ||
        r->tokens[at + 1].kind == TOKEN_LBRACKET)
        return TOKEN_INVALID;
    TokenKind meant = foreign_meaning(r->parser->program->languages, repair_word(r, at));
    bool is_inner = meant >= TOKEN_FROM && meant <= TOKEN_STEP;
    bool starts = meant >= TOKEN_VOID && meant <= TOKEN_READ && !is_inner;
    return starts && !repair_is_declared(r, at) ? meant : TOKEN_INVALID;
}

void offer_habits(Recovery *r) {
    for (uint32_t back = 0; back <= LOOK_BACK && r->floor + back <= r->error; back++) {
        uint32_t at = r->error - back;
        TokenKind kind = r->tokens[at].kind;
        const char *word = repair_word(r, at);
        if (*word)
            offer_words(r, at, word);
        else if (back <= 2)
            offer_foreign_symbols(r, at);
        if (token_is_binary(kind))
            offer_shorthand(r, at);
        if (kind == TOKEN_INT_LITERAL)
            offer_decimal_comma(r, at);
        if (kind == TOKEN_ASSIGN && back == 0 && is_in_brackets(r, at))
            repair_offer(r, (Repair){REPAIR_COMPARISON, splice_one(at, 1, TOKEN_EQUAL), .cost = 3,
                                     .is_sure = repair_is_in_condition(r, at)});
    }
}
