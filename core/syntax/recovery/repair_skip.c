// When no small repair will do, the statement is given up. The tables supply the shortest run of
// made-up tokens that leads on to what follows it, such as a heading for its block.
#include "core/syntax/recovery/repair.h"

enum { MOST_BRIDGES = 600, TOKENS_TO_RESUME = 2 };

typedef struct Bridge {
    const ParseStack *stack;
    Splice splice;
} Bridge;

typedef VEC(Bridge) Bridges;

static bool is_known(const Bridges *bridges, const ParseStack *stack) {
    for (uint32_t i = 0; i < bridges->count; i++) {
        const ParseStack *a = bridges->items[i].stack, *b = stack;
        if (a->depth != b->depth)
            continue;
        while (a != b && a->state == b->state) {
            a = a->below;
            b = b->below;
        }
        if (a == b)
            return true;
    }
    return false;
}

ASSERT_ENUM_ORDER(TOKEN_PLUS_ASSIGN, TOKEN_MINUS_ASSIGN, TOKEN_TIMES_ASSIGN, TOKEN_DIVIDE_ASSIGN,
                  TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING,
                  TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING,
                  TOKEN_DECIMALS);
ASSERT_ENUM_ORDER(TOKEN_BREAK, TOKEN_CONTINUE, TOKEN_RETURN, TOKEN_PRINT, TOKEN_PRINT_LINE,
                  TOKEN_READ);

// Operators and further values would only make a bridge longer.
static bool can_bridge(const Recovery *r, TokenKind kind) {
    return kind == TOKEN_NAME ||
           (repair_spelling(r, kind) && !token_is_binary(kind) && !token_is_literal(kind) &&
            kind != TOKEN_NOT && kind != TOKEN_LBRACKET && kind != TOKEN_DO &&
            !(kind >= TOKEN_PLUS_ASSIGN && kind <= TOKEN_DECIMALS && kind != TOKEN_INT) &&
            !(kind >= TOKEN_BREAK && kind <= TOKEN_READ));
}

// Breadth first, so the shortest come first.
static Bridges find_bridges(Recovery *r, Arena *arena, uint32_t from) {
    Simulation simulation = r->trial;
    simulation.arena = arena;
    Bridges bridges = {0};
    VEC_PUSH(arena, bridges, (Bridge){r->tokens[from].before, {.at = from}});
    VEC_EACH (Bridge, bridge, bridges) {
        if (bridge.splice.count == LONGEST_SPLICE || bridges.count >= MOST_BRIDGES ||
            repair_is_exhausted(r))
            break;
        for (TokenKind kind = TOKEN_NAME; kind < simulation.grammar->token_count; kind++) {
            const ParseStack *stack =
                can_bridge(r, kind) ? simulate_token(&simulation, bridge.stack, kind, 0) : NULL;
            if (!stack || is_known(&bridges, stack))
                continue;
            Bridge longer = {stack, bridge.splice};
            longer.splice.kinds[longer.splice.count++] = (uint8_t)kind;
            VEC_PUSH(arena, bridges, longer);
        }
    }
    return bridges;
}

static bool resume_at(Recovery *r, const Bridges *bridges, uint32_t at) {
    Repair best = {0};
    for (uint32_t i = 0; i < bridges->count && best.reach < r->horizon; i++) {
        Repair repair = {.kind = REPAIR_SKIP, .first = bridges->items[i].splice};
        repair.first.dropped = at - repair.first.at;
        // In the middle of a file, only a block is worth making up a heading for.
        TokenKind next = r->tokens[at].kind;
        bool is_last = next == TOKEN_EOF || next == TOKEN_END_PROGRAM;
        if (repair.first.count > 0 && next != TOKEN_BEGIN && !is_last &&
            !is_boundary(repair.first.kinds[repair.first.count - 1]))
            continue;
        repair.reach = repair_reach(r, &repair);
        if (repair.reach == r->horizon || best.reach + TOKENS_TO_RESUME * 8 < repair.reach ||
            (best.reach < at + TOKENS_TO_RESUME && repair.reach > best.reach))
            best = repair;
    }
    r->best = best;
    return best.reach == r->horizon ||
           (best.reach >= at + TOKENS_TO_RESUME && best.reach > r->error);
}

bool repair_by_skipping(Recovery *r) {
    uint32_t from = repair_statement_start(r, r->error);
    Arena arena = {.exhausted = r->lexing->arena->exhausted};
    Bridges bridges = find_bridges(r, &arena, from);
    int brackets = 0, blocks = 0;
    bool found = false;
    for (uint32_t at = from; at < r->horizon && !found && !repair_is_exhausted(r); at++) {
        const Lexeme *token = &r->tokens[at];
        bool follows_end = at > from && is_boundary(token[-1].kind) && brackets <= 0;
        bool is_start = token->starts_line || follows_end || token->kind == TOKEN_BEGIN ||
                        token->kind == TOKEN_END;
        bool is_past = at > r->error || (at == r->error && (at > from || token->kind == TOKEN_EOF));
        if (is_past && is_start && (blocks <= 0 || token->kind == TOKEN_EOF))
            found = resume_at(r, &bridges, at);
        brackets += bracket_change(token->kind);
        blocks += (token->kind == TOKEN_BEGIN) - (token->kind == TOKEN_END);
    }
    arena_free(&arena);
    return found;
}
