#include "core/syntax/token_list.h"

#include "core/syntax/parse.h"

static void read_tokens(Parser *p, Tokens *tokens) {
    Lexer lexer;
    lexer_begin(&lexer, p);
    Token token;
    do {
        lexer_next(&lexer, &token);
        VEC_PUSH(p->arena, *tokens, token);
    } while (token.kind != TOKEN_EOF && !diag_is_full(p->diagnostics));
    if (token.kind != TOKEN_EOF)
        VEC_PUSH(p->arena, *tokens, (Token){.kind = TOKEN_EOF, .span = span_at(token.span.end)});
}

Tokens list_tokens(const Language *language, Diagnostics *diagnostics, Program *program) {
    Parser p = parser_new(language, diagnostics, diagnostics->arena);
    p.program = program;
    Tokens tokens = {0};
    read_tokens(&p, &tokens);
    // The lexer leaves these to the grammar, which is not run here.
    VEC_EACH (Token, token, tokens)
        if (token.kind == TOKEN_INVALID && !diag_is_full(diagnostics))
            diag_error(
                diagnostics, token.span,
                SAY(MSG_STRAY_CHARACTER, diag_quote(diagnostics, token.span), language->title));
    diag_sort(diagnostics);
    return tokens;
}

bool lexer_meets_nul(const Language *language, Source *source) {
    const char *nul = memchr(source->text, '\0', source->length);
    if (!nul || !language_spelling(language, TOKEN_END_PROGRAM))
        return nul != NULL;
    Diagnostics unseen = {.arena = source->arena, .source = source};
    Parser p = parser_new(language, &unseen, unseen.arena);
    Lexer lexer;
    lexer_begin(&lexer, &p);
    Token token;
    do
        lexer_next(&lexer, &token);
    while (token.kind != TOKEN_EOF && source->text + token.span.end <= nul);
    return p.program->ignored.end == 0 || source->text + p.program->ignored.start > nul;
}
