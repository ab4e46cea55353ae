// Which of two neighbouring operators acts first, here and in the languages that students bring
// operators from.
#ifndef CORE_SYNTAX_RECOVERY_GROUPING_H
#define CORE_SYNTAX_RECOVERY_GROUPING_H

#include "core/syntax/printer.h"

typedef struct WrittenOperator {
    TokenKind kind;  // What it means. Unary minus is TOKEN_SIGN.
    const char *text;
    bool is_foreign;
} WrittenOperator;

// A language as far as its operators go.
typedef struct Dialect {
    const Precedence *precedence;
    const char *operators;     // Its spellings, between spaces, unless it has a `language`.
    const Language *language;  // Null for one that educ does not compile.
} Dialect;

// Where an expression may have been learnt.
typedef struct OperatorOrigins {
    const Language *local;
    VEC(Dialect) dialects;
    bool are_whole;  // Each has all the expression's operators. Otherwise it is a mixture.
    bool disagree;   // On some answer so far, which was then only the likeliest.
} OperatorOrigins;

// `languages` may be null.
OperatorOrigins origins_of(Arena *arena, const Language *local, const Language *const *languages,
                           const WrittenOperator *operators, uint32_t count);

// In `a LEFT b RIGHT c` or `LEFT b RIGHT c`, whether LEFT takes `b`.
bool origins_take_left(OperatorOrigins *origins, const WrittenOperator *left,
                       const WrittenOperator *right);
bool precedence_takes_left(const Precedence *precedence, TokenKind left, TokenKind right);

#endif
