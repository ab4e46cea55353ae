#include "core/syntax/recovery/grouping.h"

#include "core/base/spelling.h"

#include <strings.h>

// clang-format off
static const Precedence as_in_c[] = {
    {.operators = {TOKEN_OR}},
    {.operators = {TOKEN_AND}},
    {.operators = {EQUALITY}},
    {.operators = {ORDERING}},
    {.operators = {TOKEN_PLUS, TOKEN_MINUS}},
    {.operators = {TOKEN_TIMES, TOKEN_DIVIDE}},
    {.operators = {TOKEN_NOT, TOKEN_SIGN}, .groups_right = true},
    {.operators = {0}},
};

static const Precedence as_in_mathematics[] = {
    {.operators = {TOKEN_OR}},
    {.operators = {TOKEN_AND}},
    {.operators = {TOKEN_NOT}, .groups_right = true},
    {.operators = {EQUALITY}},
    {.operators = {ORDERING}},
    {.operators = {TOKEN_PLUS, TOKEN_MINUS}},
    {.operators = {TOKEN_TIMES, TOKEN_DIVIDE}},
    {.operators = {TOKEN_SIGN}, .groups_right = true},
    {.operators = {TOKEN_POWER}, .groups_right = true},
    {.operators = {0}},
};
// clang-format on

// Python, Portugol, C with its kin, and Pascal: the likeliest first. Pascal's `and` and `or` bind
// tighter than C's, but it needs brackets round each comparison, and then the two agree.
static const Dialect well_known[] = {
    {as_in_mathematics, "+ - * / < <= > >= == != % // ** and or not", NULL},
    {as_in_mathematics, "+ - * / < <= > >= = <> % mod div ^ e ou nao", NULL},
    {as_in_c, "+ - * / < <= > >= == != === !== % && || & | !", NULL},
    {as_in_c, "+ - * / < <= > >= = <> mod div and or not", NULL},
};

static bool spells(const Dialect *dialect, const WrittenOperator *op) {
    if (dialect->language) {
        TokenKind kind = op->kind == TOKEN_SIGN ? TOKEN_MINUS : op->kind;
        const char *spelling = language_spelling(dialect->language, kind);
        return spelling && strcasecmp(spelling, op->text) == 0;
    }
    return word_is_listed(op->text, dialect->operators, " ");
}

// An operator that a table lacks stands with its nearest relative. Null if that is lacking too.
static const Precedence *row_of(const Precedence *precedence, TokenKind kind) {
    for (const Precedence *row = precedence; row->operators[0]; row++)
        for (size_t i = 0; i < COUNT_OF(row->operators); i++)
            if (row->operators[i] == kind)
                return row;
    if (kind == TOKEN_QUOTIENT || kind == TOKEN_REMAINDER)
        return row_of(precedence, TOKEN_DIVIDE);
    return kind == TOKEN_CONCAT ? row_of(precedence, TOKEN_PLUS) : NULL;
}

bool precedence_takes_left(const Precedence *precedence, TokenKind left, TokenKind right) {
    const Precedence *first = row_of(precedence, left), *second = row_of(precedence, right);
    if (!first || !second)  // The language lacks one: it gets no brackets that it does not need.
        return left == TOKEN_POWER || right == TOKEN_AND || right == TOKEN_OR;
    return first > second || (first == second && !first->groups_right);
}

OperatorOrigins origins_of(Arena *arena, const Language *local, const Language *const *languages,
                           const WrittenOperator *operators, uint32_t count) {
    OperatorOrigins all = {.local = local}, whole = {.local = local, .are_whole = true};
    for (size_t i = 0; i < COUNT_OF(well_known); i++)
        VEC_PUSH(arena, all.dialects, well_known[i]);
    for (; languages && *languages; languages++)
        if ((*languages)->printer)
            VEC_PUSH(arena, all.dialects,
                     (Dialect){(*languages)->printer->precedence, NULL, *languages});
    VEC_EACH (Dialect, dialect, all.dialects) {
        uint32_t spelt = 0;
        while (spelt < count && spells(&dialect, &operators[spelt]))
            spelt++;
        if (spelt == count)
            VEC_PUSH(arena, whole.dialects, dialect);
    }
    return whole.dialects.count > 0 ? whole : all;
}

bool origins_take_left(OperatorOrigins *origins, const WrittenOperator *left,
                       const WrittenOperator *right) {
    bool here = precedence_takes_left(origins->local->printer->precedence, left->kind, right->kind);
    // Some languages chain comparisons, which no brackets can express.
    if (token_is_comparison(left->kind) && token_is_comparison(right->kind)) {
        origins->disagree = true;
        return here;
    }
    bool answer = here, is_answered = false, is_foreign = false;
    VEC_EACH (Dialect, dialect, origins->dialects) {
        bool lends = (left->is_foreign && spells(&dialect, left)) ||
                     (right->is_foreign && spells(&dialect, right));
        is_foreign |= lends;
        if (!(lends || origins->are_whole) || !row_of(dialect.precedence, left->kind) ||
            !row_of(dialect.precedence, right->kind))
            continue;
        bool there = precedence_takes_left(dialect.precedence, left->kind, right->kind);
        origins->disagree |= is_answered && there != answer;
        answer = is_answered ? answer : there;
        is_answered = true;
    }
    // Two of the language's own operators may as well have been meant in its own way.
    origins->disagree |= is_foreign ? !is_answered : answer != here;
    return answer;
}
