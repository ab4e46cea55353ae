// Tokens, and the names that they carry.
#ifndef CORE_SYNTAX_TOKEN_H
#define CORE_SYNTAX_TOKEN_H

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

static inline bool token_is_literal(TokenKind kind) {
    return kind >= TOKEN_INT_LITERAL && kind <= TOKEN_NOTHING;
}

static inline bool token_is_comparison(TokenKind kind) {
    return kind >= TOKEN_EQUAL && kind <= TOKEN_GREATER_EQUAL;
}

static inline bool token_is_binary(TokenKind kind) {
    return kind >= TOKEN_PLUS && kind <= TOKEN_OR;
}

static inline bool token_ends_operand(TokenKind kind) {
    return kind == TOKEN_NAME || token_is_literal(kind) || kind == TOKEN_RPAREN ||
           kind == TOKEN_RBRACKET;
}

#endif
