// Tokens, and the names that they carry.
#ifndef CORE_SYNTAX_TOKEN_H
#define CORE_SYNTAX_TOKEN_H

#include "core/base/enum_order.h"
#include "core/source/source.h"

typedef enum TokenKind {
    TOKEN_EOF,
#define TOKEN(name) TOKEN_##name,
#include "core/syntax/tokens.def"
#undef TOKEN
    TOKEN_SHARED_COUNT,
    TOKEN_LIMIT = 128,  // With a language's own tokens.
} TokenKind;

// There is one Name for each spelling in a program, so names compare as pointers. It also holds
// what the name means at the point that the checker has reached, so a look-up is one load.
typedef struct Name {
    const char *text;
    uint32_t length;
    uint32_t mentions;  // How often it is written.
    bool reported;      // As malformed. Once is enough.
    struct Variable *variable;
    struct Variable *elsewhere;  // Its declarations inside functions, where those are global.
    struct Function *function;
    struct Missing *missing;  // Set once it has been reported as undeclared.
} Name;

typedef struct Token {
    TokenKind kind;
    Span span;
    union {  // Null in a token that error recovery made up.
        Name *name;
        struct Expr *literal;
    };
} Token;

ASSERT_ENUM_ORDER(TOKEN_INT_LITERAL, TOKEN_FLOAT_LITERAL, TOKEN_CHAR_LITERAL, TOKEN_STRING_LITERAL,
                  TOKEN_TRUE, TOKEN_FALSE, TOKEN_NOTHING);

static inline bool token_is_literal(TokenKind kind) {
    return kind >= TOKEN_INT_LITERAL && kind <= TOKEN_NOTHING;
}

ASSERT_ENUM_ORDER(TOKEN_EQUAL, TOKEN_NOT_EQUAL, TOKEN_LESS, TOKEN_LESS_EQUAL, TOKEN_GREATER,
                  TOKEN_GREATER_EQUAL);

static inline bool token_is_comparison(TokenKind kind) {
    return kind >= TOKEN_EQUAL && kind <= TOKEN_GREATER_EQUAL;
}

ASSERT_ENUM_ORDER(TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE, TOKEN_QUOTIENT,
                  TOKEN_REMAINDER, TOKEN_POWER, TOKEN_CONCAT, TOKEN_BIT_AND, TOKEN_BIT_OR,
                  TOKEN_BIT_XOR, TOKEN_SHIFT_LEFT, TOKEN_SHIFT_RIGHT, TOKEN_EQUAL);
ASSERT_ENUM_ORDER(TOKEN_GREATER_EQUAL, TOKEN_AND, TOKEN_OR, TOKEN_NOT);

static inline bool token_is_binary(TokenKind kind) {
    return kind >= TOKEN_PLUS && kind <= TOKEN_OR;
}

static inline bool token_ends_operand(TokenKind kind) {
    return kind == TOKEN_NAME || token_is_literal(kind) || kind == TOKEN_RPAREN ||
           kind == TOKEN_RBRACKET;
}

#endif
