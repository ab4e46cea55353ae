#include "core/syntax/recovery/simulate.h"

const ParseStack *simulate_begin(const Simulation *simulation) {
    return NEW(simulation->arena, ParseStack);
}

static const ParseStack *push(Arena *arena, const ParseStack *below, ParseState state,
                              unsigned symbol, uint32_t token) {
    ParseStack *top = arena_take(arena, sizeof(ParseStack));
    *top = (ParseStack){below, state, (uint16_t)symbol, below->depth + 1, token};
    return top;
}

static const ParseStack *keep(Arena *arena, const ParseStack *top) {
    return memcpy(arena_take(arena, sizeof *top), top, sizeof *top);
}

const ParseStack *simulate_copy(Arena *arena, const ParseStack *stack) {
    ParseStack *copy = NEW_ARRAY(arena, ParseStack, stack->depth + 1), *entry = copy;
    for (; stack; stack = stack->below, entry++) {
        *entry = *stack;
        entry->below = stack->below ? entry + 1 : NULL;
    }
    return copy;
}

const ParseStack *simulate_token(const Simulation *simulation, const ParseStack *stack,
                                 TokenKind kind, uint32_t index) {
    const Grammar *grammar = simulation->grammar;
    ParseStack reduced;  // The next step often pops it, so it stays here until it is needed.
    for (;;) {
        ParseAction action = grammar->action(stack->state, kind);
        if (simulation->observe)
            simulation->observe(simulation->context, stack, action, index);
        if (action.kind == ACTION_REJECT)
            return NULL;
        if (action.kind == ACTION_ACCEPT)
            return keep(simulation->arena, stack);
        if (stack == &reduced && action.popped == 0)
            stack = keep(simulation->arena, stack);
        if (action.kind == ACTION_SHIFT)
            return push(simulation->arena, stack, action.state, kind, index);
        uint32_t first = index;
        for (unsigned i = 0; i < action.popped; i++, stack = stack->below)
            first = stack->token;
        reduced = (ParseStack){stack, grammar->state_after(stack->state, action.symbol),
                               action.symbol, stack->depth + 1, first};
        stack = &reduced;
    }
}
