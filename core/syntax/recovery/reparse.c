// The file is read twice more. First its tokens are tried on the grammar's tables, and mended where
// they do not fit (recover.c). Then lemon gets the mended tokens, and builds their tree.
#include "core/syntax/recovery/reparse.h"

#include "core/syntax/grammar.h"
#include "core/syntax/parse.h"
#include "core/syntax/recovery/constructs/constructs.h"
#include "core/syntax/recovery/recover.h"

static Token made_up_token(Parser *p, const Mend *mend) {
    Token token = {.kind = mend->token, .span = mend->span};
    const char *text = p->diagnostics->source->text + token.span.start;
    if (token.kind == TOKEN_ENTRY) {
        const char *entry = language_spelling(p->language, TOKEN_ENTRY);
        token.name = parser_name(p, entry, (uint32_t)strlen(entry));
    } else if (token.kind == TOKEN_NAME && token.span.end > token.span.start) {
        token.name = parser_name(p, text, token.span.end - token.span.start);
    } else if (token.kind == TOKEN_TRUE || token.kind == TOKEN_FALSE) {
        token.literal = ast_new_expr(p->arena, EXPR_BOOL, token.span);
        token.literal->type = TYPE_BOOL;
        token.literal->magnitude = token.kind == TOKEN_TRUE;
    }
    return token;
}

// Makes a mend. `token` is the lexer's next, and `previous` the place of the one before it.
static void feed_mend(Parser *p, void *engine, const Mend *mend, Lexer *lexer, Token *token,
                      Span *previous) {
    const Grammar *grammar = p->language->syntax.grammar;
    Span gap = span_at(previous->end);
    switch ((MendKind)mend->kind) {
    case MEND_OMITTED:
        diag_fix(diag_nonstandard(p->diagnostics, gap, SAY(MSG_OMITTED_SEMICOLON)), gap, ";");
        grammar->feed(engine, &(Token){.kind = TOKEN_SEMICOLON, .span = gap});
        break;
    case MEND_INSERT: {
        Token made_up = made_up_token(p, mend);
        grammar->feed(engine, &made_up);
        break;
    }
    case MEND_DROP:
    case MEND_SKIP:
        for (uint32_t index = mend->index; index < mend->end; index++) {
            if (mend->kind == MEND_SKIP && token->kind == TOKEN_NAME)
                token->name->reported = true;
            *previous = token->span;
            lexer_next(lexer, token);
        }
        break;
    }
}

ASSERT_ENUM_START(MEND_INSERT, MEND_OMITTED, MEND_DROP, MEND_SKIP);

static bool parse_mended(Parser *p, void *engine, const Mending *mending) {
    const Grammar *grammar = p->language->syntax.grammar;
    Lexer lexer;
    lexer_begin(&lexer, p);
    grammar->begin(engine, p);
    Token token;
    uint32_t index = 0, mended = 0, mends = mending->mends.count;
    do {
        Span previous = lexer.previous.span;
        lexer_next(&lexer, &token);
        while (mended < mends && mending->mends.items[mended].index == index) {
            const Mend *mend = &mending->mends.items[mended++];
            feed_mend(p, engine, mend, &lexer, &token, &previous);
            index = mend->kind >= MEND_DROP ? mend->end : index;
        }
        grammar->feed(engine, &token);
        index++;
    } while (parser_wants_more(&lexer, &token));
    return parser_finish(&lexer, &token);
}

// Whether the file has a keyword of `other` that is none in the language it was read as.
static bool uses_keyword_of(const Parser *p, const Language *other) {
    Diagnostics unseen = {.arena = p->arena, .source = p->diagnostics->source};
    Parser reader = parser_new(other, &unseen, p->arena);
    Lexer lexer;
    lexer_begin(&lexer, &reader);
    for (Token token; lexer_next(&lexer, &token), token.kind != TOKEN_EOF;) {
        const char *spelling = language_spelling(other, token.kind);
        if (spelling && lexer_classify(p->language, spelling) == TOKEN_NAME)
            return true;
    }
    return false;
}

// If the file is in another language, that becomes its one error.
static bool report_other_language(Parser *p, DiagMark start) {
    Diagnostics *diagnostics = p->diagnostics;
    for (const Language *const *each = p->program->languages; each && *each; each++) {
        const Language *other = *each;
        if (string_equal(other->id, p->language->id) ||
            !recover_is_needless(other, diagnostics->source, p->arena) ||
            !uses_keyword_of(p, other))
            continue;
        Span first = diagnostics->all.count > start.count
                         ? diagnostics->all.items[start.count]->span
                         : span_at(0);
        diag_rewind(diagnostics, start);
        Diagnostic *error =
            diag_error(diagnostics, first,
                       SAY(MSG_OTHER_LANGUAGE, other->title, p->language->title, other->id));
        if (other->extensions[0])
            diag_help(error, SAY(MSG_OR_RENAME_FILE, other->extensions[0]));
        return true;
    }
    return false;
}

// Those of the tokens that start before the offset `end`.
static void report_lexical_errors(Parser *p, uint32_t end) {
    Lexer lexer;
    lexer_begin(&lexer, p);
    Token token;
    do {
        DiagMark mark = diag_mark(p->diagnostics);
        lexer_next(&lexer, &token);
        if (token.span.start >= end)
            diag_rewind(p->diagnostics, mark);
    } while (token.kind != TOKEN_EOF && token.span.start < end && !diag_is_full(p->diagnostics));
}

// Forgets a reading, and lets the next use its memory.
static void start_again(Parser *p) {
    const Language *const *languages = p->program->languages;
    arena_reset(p->arena);
    *p = parser_new(p->language, p->diagnostics, p->arena);
    p->program->languages = languages;
}

Program *reparse(Parser *p, void *engine, DiagMark start) {
    Diagnostics *diagnostics = p->diagnostics;
    Mending mending = {0};
    diag_rewind(diagnostics, start);
    start_again(p);
    bool is_mended = recover_tokens(p, &mending);
    start_again(p);
    bool has_failed = !is_mended || diagnostics->errors > start.errors;
    if (has_failed && report_other_language(p, start))
        return NULL;
    uint32_t construct = has_failed ? report_construct(p, &mending) : NO_CONSTRUCT;
    if (!is_mended || construct != NO_CONSTRUCT) {
        report_lexical_errors(p, construct);
        return NULL;
    }
    p->program->has_gaps = mending.has_gaps;
    Program *program = parse_mended(p, engine, &mending) ? p->program : NULL;
    diagnostics->doubts = mending.doubts;
    return program;
}
