// Trying a repair on the grammar's tables, and ranking it against the others.
#include "core/syntax/recovery/repair.h"

#include <ctype.h>

enum {
    MOST_WORK = 40000000,  // A usual error takes a thousandth of this.
    CONVINCING_RUN = 8,    // Tokens that fit after a repair, where no statement ends among them.
    LAYOUT_FAULT_COST = 4,
};

const ParseStack *repair_step(const Recovery *r, const Simulation *simulation,
                              const ParseStack *stack, Lexeme *token) {
    const ParseStack *next = simulate_token(simulation, stack, token->kind, 0);
    token->follows_omission =
        !next && token->starts_line && r->parser->language->syntax.line_end_ends_statement;
    if (!token->follows_omission)
        return next;
    next = simulate_token(simulation, stack, TOKEN_SEMICOLON, 0);
    return next ? simulate_token(simulation, next, token->kind, 0) : NULL;
}

bool reading_next(Reading *reading, Lexeme *token) {
    const Recovery *r = reading->recovery;
    for (; reading->splices_done < 2; reading->splices_done++, reading->inserted = 0) {
        const Splice *splice =
            reading->splices_done ? &reading->repair->second : &reading->repair->first;
        if (splice->at > reading->at)
            break;
        if (reading->inserted < splice->count) {
            const Lexeme *place = &r->tokens[splice->at];
            bool takes_place = splice->dropped > 0 && reading->inserted == 0;
            *token = (Lexeme){.kind = splice->kinds[reading->inserted++],
                              .indent = place->indent,
                              .starts_line = takes_place && place->starts_line,
                              .is_made_up = true};
            return true;
        }
        reading->at += splice->dropped;
    }
    if (reading->at >= r->horizon)
        return false;
    *token = r->tokens[reading->at++];
    return true;
}

static bool ends_block(const Repair *repair) {
    return repair->kind == REPAIR_INSERT && repair->first.kinds[0] == TOKEN_END;
}

uint32_t repair_reach(Recovery *r, const Repair *repair) {
    if (repair_is_exhausted(r))
        return 0;
    arena_reset(r->trial.arena);
    const ParseStack *stack = r->tokens[repair->first.at].before;
    Reading reading = {r, repair, repair->first.at, 0, 0};
    for (Lexeme token; reading_next(&reading, &token);) {
        const ParseStack *next = repair_step(r, &r->trial, stack, &token);
        // Several block ends may be missing, and they are put in one by one.
        while (!next && ends_block(repair) && reading.at == r->error + 1 &&
               (stack = simulate_token(&r->trial, stack, TOKEN_END, 0)))
            next = repair_step(r, &r->trial, stack, &token);
        if (!next)
            return token.is_made_up ? 0 : reading.at - 1;
        stack = next;
    }
    return r->horizon;
}

bool repair_is_exhausted(const Recovery *r) {
    return r->work > MOST_WORK;
}

ASSERT_ENUM_START(REPAIR_INSERT, REPAIR_DELETE, REPAIR_REPLACE, REPAIR_ENCLOSE, REPAIR_SPLIT);

// A well-known slip has only to get past the error. A blind edit must show more.
static bool is_convincing(const Recovery *r, const Repair *repair) {
    uint32_t resumed = repair->first.at + repair->first.dropped;
    resumed = resumed > r->error ? resumed : r->error;
    if (repair->reach == r->horizon || repair->reach >= resumed + CONVINCING_RUN)
        return true;
    if (repair->kind > REPAIR_SPLIT)
        return repair->reach > r->error;
    if (repair->kind == REPAIR_INSERT && r->tokens[r->error].starts_line &&
        repair->first.at == r->error && is_boundary(repair->first.kinds[repair->first.count - 1]))
        return repair->reach > r->error;
    for (uint32_t at = resumed; at < repair->reach; at++)
        if (is_boundary(r->tokens[at].kind) || r->tokens[at + 1].starts_line)
            return true;
    return false;
}

static bool touches_blocks(const Recovery *r, const Splice *splice) {
    bool touches = false;
    for (uint32_t i = 0; i < splice->count; i++)
        touches |= splice->kinds[i] == TOKEN_BEGIN || splice->kinds[i] == TOKEN_END;
    for (uint32_t at = splice->at; at < splice->at + splice->dropped; at++)
        touches |= r->tokens[at].kind == TOKEN_BEGIN || r->tokens[at].kind == TOKEN_END;
    return touches;
}

static bool drops_only_source(const Recovery *r, const Splice *splice) {
    for (uint32_t at = splice->at; at < splice->at + splice->dropped; at++)
        if (at >= r->count || r->tokens[at].is_made_up || r->tokens[at].kind == TOKEN_EOF)
            return false;
    return true;
}

void repair_offer(Recovery *r, Repair repair) {
    if (!drops_only_source(r, &repair.first) || !drops_only_source(r, &repair.second))
        return;
    repair.reach = repair_reach(r, &repair);
    if (repair.reach < r->best.reach || !is_convincing(r, &repair))
        return;
    // Costs are relative, so the faults that no repair mends do no harm.
    repair.cost += LAYOUT_FAULT_COST * (touches_blocks(r, &repair.first) ? layout_faults(r, &repair)
                                                                         : r->faults_as_written);
    if (repair.reach > r->best.reach) {
        r->best = repair;
        r->rival_cost = UINT32_MAX;
        return;
    }
    unsigned dearer = repair.cost > r->best.cost ? repair.cost : r->best.cost;
    bool is_same_edit = memcmp(&repair.first, &r->best.first, sizeof(Splice)) == 0 &&
                        memcmp(&repair.second, &r->best.second, sizeof(Splice)) == 0 &&
                        repair.kind != REPAIR_SPLIT;
    if (!is_same_edit && dearer < r->rival_cost)
        r->rival_cost = dearer;
    if (repair.cost < r->best.cost)
        r->best = repair;
}

uint32_t repair_statement_start(const Recovery *r, uint32_t at) {
    while (at > r->floor && !is_boundary(r->tokens[at - 1].kind) &&
           r->tokens[at - 1].kind != TOKEN_PROGRAM &&
           !(at < r->error && r->tokens[at].follows_omission))
        at--;
    return at;
}

ASSERT_ENUM_ORDER(TOKEN_LPAREN, TOKEN_RPAREN, TOKEN_LBRACKET, TOKEN_RBRACKET, TOKEN_BEGIN,
                  TOKEN_END);

uint32_t repair_opener(const Recovery *r, uint32_t at, TokenKind closer) {
    uint32_t open = 1;
    for (uint32_t before = at; before-- > 0;) {
        open += r->tokens[before].kind == closer;
        if (r->tokens[before].kind == closer - 1 && --open == 0)
            return before;
    }
    return at;
}

const char *repair_word(const Recovery *r, uint32_t at) {
    const Diagnostics *diagnostics = r->lexing->diagnostics;
    const Lexeme *token = &r->tokens[at];
    bool is_word =
        !token->is_made_up && isalpha((unsigned char)diagnostics->source->text[token->span.start]);
    return is_word ? diag_quote(diagnostics, token->span) : "";
}
