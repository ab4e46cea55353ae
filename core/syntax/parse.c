// The parser driver: the lexer's tokens go straight into lemon, whose actions build the tree.
#include "core/syntax/parse.h"

#include "core/base/limits.h"
#include "core/syntax/grammar.h"
#include "core/syntax/recovery/reparse.h"

// Returns false if a token did not fit.
static bool parse_as_written(Parser *p, void *engine) {
    const Grammar *grammar = p->language->syntax.grammar;
    Lexer lexer;
    lexer_begin(&lexer, p);
    grammar->begin(engine, p);
    Token token;
    do {
        lexer_next(&lexer, &token);
        grammar->feed(engine, &token);
    } while (parser_wants_more(&lexer, &token));
    return parser_finish(&lexer, &token);
}

Program *parse_program(const Language *language, const Language *const *languages,
                       Diagnostics *diagnostics) {
    if (diagnostics->source->length == 0 && !language->syntax.may_be_empty) {
        diag_error(diagnostics, span_at(0), SAY(MSG_EMPTY_FILE, language->title));
        return NULL;
    }
    // The tree has an arena of its own, so that a reading that fails can be thrown away.
    Arena tree = {.exhausted = diagnostics->arena->exhausted};
    Parser p = parser_new(language, diagnostics, &tree);
    p.program->languages = languages;
    void *engine = arena_take(diagnostics->arena, language->syntax.grammar->size);
    DiagMark start = diag_mark(diagnostics);
    Program *program = parse_as_written(&p, engine) ? p.program : reparse(&p, engine, start);
    arena_adopt(diagnostics->arena, &tree);
    return program;
}

Parser parser_new(const Language *language, Diagnostics *diagnostics, Arena *arena) {
    return (Parser){.arena = arena,
                    .language = language,
                    .diagnostics = diagnostics,
                    .program = NEW(arena, Program)};
}

bool parser_finish(const Lexer *lexer, const Token *last) {
    Parser *p = lexer->parser;
    if (p->overflowed) {  // Only a long run of operators does this: brackets have their own limit.
        const char *limit = diag_number(p->diagnostics, MAX_EXPRESSION_HEIGHT);
        diag_help(diag_error(p->diagnostics, last->span, SAY(MSG_EXPRESSION_TOO_LONG, limit)),
                  SAY(MSG_SPLIT_EXPRESSION));
    }
    if (p->overflowed || lexer->too_deep)
        p->program = NULL;
    return !p->program || !p->rejected;
}
