// Turns what a language's scanner matches into tokens.
#include "core/syntax/lexer.h"

#include "core/base/limits.h"

static inline bool is_spelt(const Name *name, const char *text, uint32_t length, bool any_case) {
    if (name->length != length)
        return false;
    for (uint32_t i = 0; i < length; i++)
        if (name->text[i] != text[i] && !(any_case && (name->text[i] ^ text[i]) == 0x20))
            return false;
    return true;
}

Name *parser_name(Parser *p, const char *text, uint32_t length) {
    bool ignores_case = p->language->syntax.ignores_case;
    uint32_t hash = hash_text(text, length, ignores_case);
    TableCursor cursor = table_find(&p->names, hash);
    for (Name *name; (name = table_next(&cursor));)
        if (is_spelt(name, text, length, ignores_case))
            return name;
    Name *name = NEW(p->arena, Name);
    name->text = arena_copy(p->arena, text, length);
    name->length = length;
    table_add(p->arena, &p->names, hash, name);
    return name;
}

void lexer_begin(Lexer *lexer, Parser *parser) {
    const Source *source = parser->diagnostics->source;
    const unsigned char *text = (const unsigned char *)source->text;
    *lexer =
        (Lexer){.text = text, .cursor = text, .limit = text + source->length, .parser = parser};
    if (!source->is_ascii)
        lexer_clean_pasted_text(lexer);
}

TokenKind lexer_classify(const Language *language, const char *word) {
    const unsigned char *text = (const unsigned char *)word;
    Lexer lexer = {.text = text, .cursor = text, .limit = text + strlen(word)};
    TokenKind kind = language->syntax.scan(&lexer);
    return lexer.start == text && lexer.cursor == lexer.limit ? kind : TOKEN_INVALID;
}

Span lexer_span(const Lexer *lexer) {
    if (lexer->pasted.count > 0)
        return lexer_span_of(lexer, lexer->start, lexer->cursor);
    return (Span){(uint32_t)(lexer->start - lexer->text), (uint32_t)(lexer->cursor - lexer->text)};
}

bool lexer_starts_line(const Lexer *lexer) {
    Span gap = {lexer->previous.span.end, lexer_span(lexer).start};
    return !lexer->parser || source_has_line_end(lexer->parser->diagnostics->source, gap);
}

void lexer_comment(Lexer *lexer) {
    if (!lexer->parser)
        return;
    VEC_PUSH(lexer->parser->arena, lexer->parser->program->comments, lexer_span(lexer));
    lexer_pass_pasted_text(lexer);
}

TokenKind lexer_last_token(Lexer *lexer, TokenKind kind) {
    Parser *p = lexer->parser;
    if (!p)
        return kind;
    p->program->ignored = (Span){lexer_span(lexer).end, p->diagnostics->source->length};
    lexer->ended = true;
    return kind;
}

TokenKind lexer_nonstandard(Lexer *lexer, TokenKind kind) {
    Parser *p = lexer->parser;
    if (!p)
        return kind;
    Span span = lexer_span(lexer);
    const char *standard = language_spelling(p->language, kind);
    diag_fix(diag_nonstandard(p->diagnostics, span,
                              SAY(MSG_OTHER_SPELLING, diag_quote(p->diagnostics, span), standard)),
             span, standard);
    return kind;
}

static void take_name(Lexer *lexer, Token *token) {
    Parser *p = lexer->parser;
    uint32_t length = (uint32_t)(lexer->cursor - lexer->start);
    uint32_t longest = p->language->syntax.longest_name;
    Name *name = token->name = parser_name(p, (const char *)lexer->start, length);
    name->mentions++;
    if (longest == 0 || length <= longest || name->reported)
        return;
    name->reported = true;
    diag_error(p->diagnostics, token->span,
               SAY(MSG_NAME_TOO_LONG, diag_number(p->diagnostics, length), p->language->title,
                   diag_number(p->diagnostics, longest)));
}

// Later stages recurse over the tree, so its depth is limited where it first shows.
static void open_one_more(Lexer *lexer, uint32_t *depth, Span span) {
    if (++*depth <= MAX_NESTING)
        return;
    Diagnostics *diagnostics = lexer->parser->diagnostics;
    diag_error(diagnostics, span, SAY(MSG_NESTED_TOO_DEEP, diag_number(diagnostics, MAX_NESTING)));
    lexer->too_deep = lexer->ended = true;
}

void lexer_next(Lexer *lexer, Token *token) {
    lexer->literal = NULL;
    TokenKind kind = lexer->ended ? TOKEN_EOF : lexer->parser->language->syntax.scan(lexer);
    token->kind = kind;
    token->span = kind == TOKEN_EOF ? span_at(lexer->previous.span.end) : lexer_span(lexer);
    token->literal = lexer->literal;
    switch (kind) {
    case TOKEN_NAME:
    case TOKEN_ENTRY: take_name(lexer, token); break;
    case TOKEN_TRUE:
    case TOKEN_FALSE:
        token->literal = lexer_literal(lexer, EXPR_BOOL, TYPE_BOOL);
        token->literal->magnitude = kind == TOKEN_TRUE;
        break;
    case TOKEN_NOTHING:
        token->literal = lexer_literal(lexer, EXPR_STRING, TYPE_STRING);
        token->literal->string.bytes = "";
        token->literal->flags = EXPR_FLEXIBLE;
        break;
    case TOKEN_LPAREN:
    case TOKEN_LBRACKET: open_one_more(lexer, &lexer->open_brackets, token->span); break;
    case TOKEN_RPAREN:
    case TOKEN_RBRACKET: lexer->open_brackets -= lexer->open_brackets > 0; break;
    case TOKEN_BEGIN: open_one_more(lexer, &lexer->open_blocks, token->span); break;
    case TOKEN_END: lexer->open_blocks -= lexer->open_blocks > 0; break;
    default: break;
    }
    if (lexer->pasted.count > 0)
        lexer_pass_pasted_text(lexer);
    lexer->previous.kind = kind;
    lexer->previous.span = token->span;
}
