// A lemon parser, as the driver sees it. core/syntax/lemon_glue.h makes one from each grammar.
#ifndef CORE_SYNTAX_GRAMMAR_H
#define CORE_SYNTAX_GRAMMAR_H

#include "core/syntax/build.h"

#include <stdlib.h>

typedef uint16_t ParseState;

typedef enum ActionKind { ACTION_SHIFT, ACTION_REDUCE, ACTION_ACCEPT, ACTION_REJECT } ActionKind;

// What the tables say to do with a token. It fits in a register.
typedef struct ParseAction {
    uint8_t kind;      // An ActionKind.
    uint8_t popped;    // A reduction pops so many states, and pushes one for `symbol`.
    ParseState state;  // To shift.
    uint16_t rule, symbol;
} ParseAction;

struct Grammar {
    // The real parser, which runs the grammar's actions.
    size_t size;
    uint32_t deepest;  // A deeper stack overflows.
    void (*begin)(void *engine, Parser *p);
    void (*feed)(void *engine, const Token *token);

    // Its tables, which can be asked what would happen.
    ParseAction (*action)(ParseState state, TokenKind kind);
    ParseState (*state_after)(ParseState state, unsigned symbol);
    unsigned token_count;
    const char *const *symbol_names;  // The tokens', and then the nonterminals'.
    const char *const *rule_names;
};

#endif
