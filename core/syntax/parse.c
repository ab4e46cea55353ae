// The parser driver.
//
// Most files are correct, so the first attempt streams tokens straight into lemon. If that meets a
// token that does not fit, the file is read again with care: its tokens are checked against the
// grammar's tables (recover.c), and if they can be mended, lemon gets a third reading.
#include "core/syntax/parse.h"

#include "core/base/limits.h"
#include "core/syntax/grammar.h"
#include "core/syntax/lexer.h"
#include "core/syntax/recover.h"

static Parser new_parser(const Language *language, Diagnostics *diagnostics, Arena *arena) {
    return (Parser){.arena = arena,
                    .language = language,
                    .diagnostics = diagnostics,
                    .program = NEW(arena, Program)};
}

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

Tokens parse_tokens(const Language *language, Diagnostics *diagnostics, Program *program) {
    Parser p = new_parser(language, diagnostics, diagnostics->arena);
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
    Parser p = new_parser(language, &unseen, unseen.arena);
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

// Returns false if a token did not fit.
static bool parse_streaming(Parser *p, void *engine, Omissions omissions) {
    const Grammar *grammar = p->language->syntax.grammar;
    Lexer lexer;
    lexer_begin(&lexer, p);
    grammar->begin(engine, p);
    Token token;
    uint32_t index = 0, mended = 0;
    do {
        Span previous = lexer.previous.span;
        lexer_next(&lexer, &token);
        for (; mended < omissions.count && omissions.items[mended] == index; mended++) {
            report_omitted_semicolon(p, previous);
            grammar->feed(engine, &(Token){.kind = TOKEN_SEMICOLON, .span = span_at(previous.end)});
        }
        grammar->feed(engine, &token);
        index++;
    } while (token.kind != TOKEN_EOF && !p->rejected && !p->overflowed && !lexer.too_deep);
    if (p->overflowed)
        report_overflow(p, &token);
    if (p->overflowed || lexer.too_deep)
        p->program = NULL;
    return !p->program || !p->rejected;
}

// Forgets a reading, and lets the next use its memory.
static void start_again(Parser *p, DiagMark start) {
    diag_rewind(p->diagnostics, start);
    arena_reset(p->arena);
    *p = new_parser(p->language, p->diagnostics, p->arena);
}

static Program *parse_or_recover(Parser *p) {
    void *engine = arena_take(p->diagnostics->arena, p->language->syntax.grammar->size);
    DiagMark start = diag_mark(p->diagnostics);
    Omissions omissions = {0};
    if (parse_streaming(p, engine, omissions))
        return p->program;
    start_again(p, start);
    if (!recover_tokens(p, &omissions))
        return NULL;
    start_again(p, start);
    return parse_streaming(p, engine, omissions) ? p->program : NULL;
}

Program *parse_program(const Language *language, Diagnostics *diagnostics) {
    if (diagnostics->source->length == 0 && !language->syntax.may_be_empty) {
        diag_error(diagnostics, span_at(0), SAY(MSG_EMPTY_FILE, language->title));
        return NULL;
    }
    Arena tree = {.exhausted = diagnostics->arena->exhausted};
    Parser p = new_parser(language, diagnostics, &tree);
    Program *program = parse_or_recover(&p);
    arena_adopt(diagnostics->arena, &tree);
    return program;
}
