// Another language's comments and braces. The lexer deals with these, since a comment's words are
// no tokens, and since one error can then stand for all the braces of a file.
#include "core/syntax/lexer.h"
#include "core/syntax/recovery/constructs/constructs.h"
#include "core/syntax/recovery/foreign_words.h"

static const unsigned char *line_end(const Lexer *lexer, const unsigned char *at) {
    const unsigned char *end = memchr(at, '\n', (size_t)(lexer->limit - at));
    return end ? end : lexer->limit;
}

static Diagnostic *report_comment(Lexer *lexer) {
    Parser *p = lexer->parser;
    const char *own = p->language->syntax.comment, *title = p->language->title;
    Span mark = lexer_span(lexer);
    const char *written = diag_quote(p->diagnostics, mark);
    return diag_error(p->diagnostics, mark,
                      own ? SAY(MSG_FOREIGN_COMMENT, title, own, written)
                          : SAY(MSG_FOREIGN_ABSENT, title, written));
}

// Python's `a // b` stands in the middle of a statement.
static bool is_division(const Lexer *lexer) {
    if (*lexer->start != '/' || !token_ends_operand(lexer->previous.kind) ||
        lexer_starts_line(lexer))
        return false;
    const unsigned char *end = line_end(lexer, lexer->cursor);
    return memchr(lexer->cursor, lexer->open_brackets ? ')' : ';', (size_t)(end - lexer->cursor)) ||
           foreign_is_divisor(lexer->parser, (const char *)lexer->cursor);
}

bool lexer_foreign_comment(Lexer *lexer) {
    Parser *p = lexer->parser;
    if (!p)
        return false;
    const char *own = p->language->syntax.comment;
    if (!diag_is_full(p->diagnostics) && is_division(lexer)) {
        foreign_report(p->diagnostics, p->language, lexer_span(lexer), TOKEN_QUOTIENT);
        return false;
    }
    Diagnostic *error = report_directive(p, lexer_span(lexer)) ? NULL : report_comment(lexer);
    if (own)
        diag_fix(error, lexer_span(lexer), own);
    lexer->cursor = line_end(lexer, lexer->cursor);
    lexer_comment(lexer);
    return true;
}

// Makes each line a comment of the language's own.
static void rewrite_block_comment(Lexer *lexer, Diagnostic *error, const unsigned char *close) {
    const char *own = lexer->parser->language->syntax.comment;
    Text text = {.arena = error->list->arena};
    text_add(&text, own);
    const unsigned char *end = close;
    while (end > lexer->start + 2 && (end[-1] == ' ' || end[-1] == '\n'))
        end--;
    for (const unsigned char *at = lexer->start + 2; at < end; at++) {
        text_char(&text, (char)*at);
        if (*at == '\n')
            text_add(&text, own);
    }
    const char *rest = (const char *)lexer->cursor + strspn((const char *)lexer->cursor, " \t");
    if (*rest != '\n' && *rest != '\0')
        text_char(&text, '\n');
    diag_fix(error, lexer_span(lexer), text_string(&text));
}

void lexer_block_comment(Lexer *lexer) {
    Parser *p = lexer->parser;
    Diagnostic *error = p ? report_comment(lexer) : NULL;
    const char *close = error ? strstr((const char *)lexer->cursor, "*/") : NULL;
    lexer->cursor = close ? (const unsigned char *)close + 2 : line_end(lexer, lexer->cursor);
    if (close && p->language->syntax.comment)
        rewrite_block_comment(lexer, error, (const unsigned char *)close);
    lexer_comment(lexer);
}

TokenKind lexer_foreign_brace(Lexer *lexer) {
    Parser *p = lexer->parser;
    TokenKind kind = *lexer->start == '{' ? TOKEN_BEGIN : TOKEN_END, after = lexer->previous.kind;
    // Braces round a list of values are left to the parser.
    bool is_list = kind == TOKEN_END
                       ? lexer->is_in_braced_list
                       : after == TOKEN_ASSIGN || after == TOKEN_COMMA || after == TOKEN_LPAREN;
    lexer->is_in_braced_list = is_list && kind == TOKEN_BEGIN;
    if (!p || is_list || !language_spelling(p->language, kind))
        return TOKEN_INVALID;
    const char *const *spellings = p->language->syntax.spellings;
    Span span = lexer_span(lexer);
    if (!lexer->foreign_braces)
        lexer->foreign_braces = diag_error(p->diagnostics, span,
                                           SAY(MSG_FOREIGN_BRACES, p->language->title,
                                               spellings[TOKEN_BEGIN], spellings[TOKEN_END]));
    // Two braces that touch become two words.
    const char *word = foreign_spaced(p->diagnostics, span, spellings[kind]);
    bool touches_brace = *lexer->cursor == '{' || *lexer->cursor == '}';
    diag_fix(lexer->foreign_braces, span,
             touches_brace ? string_format(p->diagnostics->arena, "%s ", word) : word);
    return kind;
}
