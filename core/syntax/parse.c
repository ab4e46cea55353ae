// The parser driver.
//
// Most files are correct, so the first attempt streams tokens straight into lemon. If that meets a
// token that does not fit, the file is read again with care: its tokens are checked against the
// grammar's tables and mended (recover.c), and lemon sees only the result.
#include "core/syntax/parse.h"

#include "core/base/limits.h"
#include "core/syntax/grammar.h"
#include "core/syntax/lexer.h"
#include "core/syntax/recover.h"

static Parser new_parser(const Language *language, Diagnostics *diagnostics) {
    Arena *arena = diagnostics->arena;
    return (Parser){.arena = arena,
                    .language = language,
                    .diagnostics = diagnostics,
                    .program = NEW(arena, Program)};
}

// Returns false if the text is nested too deeply to go on.
static bool read_tokens(Parser *p, Tokens *tokens) {
    Lexer lexer;
    lexer_begin(&lexer, p);
    Token token;
    do {
        lexer_next(&lexer, &token);
        VEC_PUSH(p->arena, *tokens, token);
    } while (token.kind != TOKEN_EOF && !diag_is_full(p->diagnostics));
    if (token.kind != TOKEN_EOF)
        VEC_PUSH(p->arena, *tokens, (Token){.kind = TOKEN_EOF, .span = span_at(token.span.end)});
    return token.kind == TOKEN_EOF && !lexer.too_deep;
}

Tokens parse_tokens(const Language *language, Diagnostics *diagnostics, Program *program) {
    Parser p = new_parser(language, diagnostics);
    p.program = program;
    Tokens tokens = {0};
    read_tokens(&p, &tokens);
    VEC_EACH (Token, token,
              tokens)  // The lexer leaves these to the grammar, which is not run here.
        if (token.kind == TOKEN_INVALID && !diag_is_full(diagnostics))
            diag_error(
                diagnostics, token.span,
                SAY(MSG_STRAY_CHARACTER, diag_quote(diagnostics, token.span), language->title));
    diag_sort(diagnostics);
    return tokens;
}

bool parse_finds_binary(const Language *language, Source *source) {
    const char *nul = memchr(source->text, '\0', source->length);
    if (!nul || !language_spelling(language, TOKEN_END_PROGRAM))
        return nul != NULL;
    Diagnostics unseen = {.arena = source->arena, .source = source};
    Parser p = new_parser(language, &unseen);
    Lexer lexer;
    lexer_begin(&lexer, &p);
    Token token;
    do
        lexer_next(&lexer, &token);
    while (token.kind != TOKEN_EOF && source->text + token.span.end <= nul);
    return p.program->ignored.end == 0 || source->text + p.program->ignored.start > nul;
}

// Only a long run of operators gets here: brackets have their own limit.
static void report_overflow(Parser *p, const Token *token) {
    const char *limit = diag_number(p->diagnostics, MAX_EXPRESSION_HEIGHT);
    diag_help(diag_error(p->diagnostics, token->span, SAY(MSG_EXPRESSION_TOO_LONG, limit)),
              SAY(MSG_SPLIT_EXPRESSION));
}

// Returns false if the file needs the careful reading.
static bool parse_streaming(Parser *p, void *engine) {
    const Grammar *grammar = p->language->syntax.grammar;
    Lexer lexer;
    lexer_begin(&lexer, p);
    grammar->begin(engine, p);
    Token token;
    do {
        lexer_next(&lexer, &token);
        grammar->feed(engine, &token);
    } while (token.kind != TOKEN_EOF && !p->rejected && !p->overflowed && !lexer.too_deep);
    if (p->overflowed)
        report_overflow(p, &token);
    if (p->overflowed || lexer.too_deep)
        p->program = NULL;
    return !p->program || !p->rejected;
}

static Program *parse_carefully(Parser *p, void *engine) {
    const Grammar *grammar = p->language->syntax.grammar;
    Tokens tokens = {0};
    if (!read_tokens(p, &tokens) || !recover_tokens(p, &tokens))
        return NULL;
    grammar->begin(engine, p);
    for (uint32_t i = 0; i < tokens.count; i++) {
        grammar->feed(engine, &tokens.items[i]);
        if (p->overflowed) {
            report_overflow(p, &tokens.items[i]);
            return NULL;
        }
    }
    return p->program;
}

Program *parse_program(const Language *language, Diagnostics *diagnostics) {
    if (diagnostics->source->length == 0 && !language->syntax.may_be_empty) {
        diag_error(diagnostics, span_at(0), SAY(MSG_EMPTY_FILE, language->title));
        return NULL;
    }
    void *engine = arena_take(diagnostics->arena, language->syntax.grammar->size);
    DiagMark start = diag_mark(diagnostics);
    Parser p = new_parser(language, diagnostics);
    if (parse_streaming(&p, engine))
        return p.program;
    diag_rewind(diagnostics, start);
    p = new_parser(language, diagnostics);
    return parse_carefully(&p, engine);
}
