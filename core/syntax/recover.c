#include "core/syntax/recover.h"

#include "core/syntax/expected.h"
#include "core/syntax/lexer.h"

enum { TOKENS_BETWEEN_SWEEPS = 1 << 14 };

typedef struct Recovery {
    Parser *parser;
    Simulation simulation;
    Arena in_use, spare;  // For the simulation's stacks.
    const ParseStack *stack;
    Omissions *omissions;
} Recovery;

// Each token leaves an old stack behind. Only the latest is kept.
static void sweep_stacks(Recovery *r) {
    r->stack = simulate_copy(&r->spare, r->stack);
    Arena swept = r->in_use;
    arena_reset(&swept);
    r->in_use = r->spare;
    r->spare = swept;
}

static bool take(Recovery *r, TokenKind kind, uint32_t index) {
    const ParseStack *next = simulate_token(&r->simulation, r->stack, kind, index);
    r->stack = next ? next : r->stack;
    return next != NULL;
}

static bool fit_token(Recovery *r, const Token *token, uint32_t index, Span previous) {
    Parser *p = r->parser;
    while (!take(r, token->kind, index)) {
        bool starts_line =
            token->kind == TOKEN_EOF ||
            source_has_line_end(p->diagnostics->source, (Span){previous.end, token->span.start});
        const ParseStack *ended =
            starts_line ? simulate_token(&r->simulation, r->stack, TOKEN_SEMICOLON, index) : NULL;
        if (!ended || !p->language->syntax.line_end_ends_statement) {
            diag_error(p->diagnostics, ended && index > 0 ? span_at(previous.end) : token->span,
                       SAY(MSG_EXPECTED, describe_expected(p, &r->simulation, r->stack),
                           describe_token(p, token)));
            return false;
        }
        report_omitted_semicolon(p, previous);
        VEC_PUSH(p->diagnostics->arena, *r->omissions, index);
        r->stack = ended;
    }
    return true;
}

void report_omitted_semicolon(Parser *p, Span previous) {
    Span gap = span_at(previous.end);
    diag_fix(diag_nonstandard(p->diagnostics, gap, SAY(MSG_OMITTED_SEMICOLON)), gap, ";");
}

bool recover_tokens(Parser *p, Omissions *omissions) {
    const Grammar *grammar = p->language->syntax.grammar;
    Arena empty = {.exhausted = p->arena->exhausted};
    Recovery r = {p, {.grammar = grammar, .arena = &r.in_use}, empty, empty, NULL, omissions};
    r.stack = simulate_begin(&r.simulation);
    Lexer lexer;
    lexer_begin(&lexer, p);
    Token token;
    bool fits = true;
    uint32_t index = 0;
    // After a syntax error the lexer goes on alone, for its own errors. So it does once the stack
    // is too deep, which the real parser will report.
    do {
        Span previous = lexer.previous.span;
        lexer_next(&lexer, &token);
        if (lexer.too_deep || diag_is_full(p->diagnostics)) {
            fits = false;
            break;
        }
        if (fits && r.stack->depth <= grammar->deepest)
            fits = fit_token(&r, &token, index, previous);
        if (++index % TOKENS_BETWEEN_SWEEPS == 0)
            sweep_stacks(&r);
    } while (token.kind != TOKEN_EOF);
    arena_free(&r.in_use);
    arena_free(&r.spare);
    return fits;
}
