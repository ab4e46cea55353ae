// Running a grammar's tables without its actions, to learn which tokens would fit.
//
// By the time lemon finds an error it has already reduced, and no longer knows all that it could
// have taken. So each token is tried here first.
#ifndef CORE_SYNTAX_RECOVERY_SIMULATE_H
#define CORE_SYNTAX_RECOVERY_SIMULATE_H

#include "core/syntax/grammar.h"

// A stack that is never changed, only extended: going back to an earlier one costs nothing.
typedef struct ParseStack {
    const struct ParseStack *below;
    ParseState state;
    uint16_t symbol;
    uint32_t depth;
    uint32_t token;  // The index of the first token that the symbol covers.
} ParseStack;

typedef struct Simulation {
    const Grammar *grammar;
    Arena *arena;
    // If set, told of each step before it is taken.
    void (*observe)(void *context, const ParseStack *stack, ParseAction action, uint32_t token);
    void *context;
} Simulation;

const ParseStack *simulate_begin(const Simulation *simulation);

// A copy that shares nothing with `stack`.
const ParseStack *simulate_copy(Arena *arena, const ParseStack *stack);

// The stack after the token at `index`, or null if a token of that kind does not fit.
const ParseStack *simulate_token(const Simulation *simulation, const ParseStack *stack,
                                 TokenKind kind, uint32_t index);

#endif
