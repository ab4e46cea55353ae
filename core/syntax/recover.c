#include "core/syntax/recover.h"

#include "core/syntax/expected.h"

bool recover_tokens(Parser *p, Tokens *tokens) {
    Simulation simulation = {.grammar = p->language->syntax.grammar, .arena = p->arena};
    const ParseStack *stack = simulate_begin(&simulation);
    Tokens accepted = {0};
    Span previous = span_at(0);
    for (uint32_t i = 0; i < tokens->count;) {
        Token token = tokens->items[i];
        const ParseStack *next = simulate_token(&simulation, stack, token.kind, i);
        bool starts_line =
            token.kind == TOKEN_EOF ||
            source_has_line_end(p->diagnostics->source, (Span){previous.end, token.span.start});
        if (next) {
            i++;
        } else if (starts_line && p->language->syntax.line_end_ends_statement &&
                   (next = simulate_token(&simulation, stack, TOKEN_SEMICOLON, i))) {
            token = (Token){.kind = TOKEN_SEMICOLON, .span = span_at(previous.end)};
            diag_fix(diag_nonstandard(p->diagnostics, token.span, SAY(MSG_OMITTED_SEMICOLON)),
                     token.span, ";");
        } else {
            bool unfinished =
                starts_line && i > 0 && simulate_token(&simulation, stack, TOKEN_SEMICOLON, i);
            diag_error(p->diagnostics, unfinished ? span_at(previous.end) : token.span,
                       SAY(MSG_EXPECTED, describe_expected(p, &simulation, stack),
                           describe_token(p, &token)));
            return false;
        }
        VEC_PUSH(p->arena, accepted, token);
        previous = token.span;
        stack = next;
    }
    *tokens = accepted;
    return true;
}
