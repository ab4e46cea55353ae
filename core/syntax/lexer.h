// What the languages' lexers share. A front end's lexer.re names its keywords and operators, and
// leaves literals, names, pasted text and errors to this.
#ifndef CORE_SYNTAX_LEXER_H
#define CORE_SYNTAX_LEXER_H

#include "core/syntax/build.h"

// A character that a word processor or a PDF put in, and that the lexer does not see.
typedef struct Pasted {
    uint32_t cleaned_end;  // Where it, or what replaced it, ends in the cleaned text.
    Span original;
    const char *replacement;
} Pasted;

struct Lexer {
    // re2c's view of the text. The token being scanned begins at `start`.
    const unsigned char *text, *start, *cursor, *marker, *context, *limit;
    Parser *parser;  // Null when only the kind of one word is wanted.
    Token previous;
    struct Expr *literal;  // The value of the token being scanned, if it has one.
    uint32_t open_brackets, open_blocks;
    bool ended, too_deep, is_in_braced_list;
    Diagnostic *foreign_braces;  // The one error for all of them.
    VEC(Pasted) pasted;
    uint32_t pasted_passed;
};

void lexer_begin(Lexer *lexer, Parser *parser);
void lexer_next(Lexer *lexer, Token *token);

// The kind of token that `word` is in a language. TOKEN_INVALID if it is not exactly one.
TokenKind lexer_classify(const Language *language, const char *word);

// For the actions in a lexer.re. Each works on the text just matched.
Span lexer_span(const Lexer *lexer);
bool lexer_starts_line(const Lexer *lexer);
void lexer_comment(Lexer *lexer);
TokenKind lexer_int(Lexer *lexer);
TokenKind lexer_float(Lexer *lexer);
TokenKind lexer_decimals(Lexer *lexer);  // Takes the first digit that was matched.
TokenKind lexer_quoted(Lexer *lexer);    // After the opening quote.
TokenKind lexer_last_token(Lexer *lexer, TokenKind kind);   // What follows is ignored.
TokenKind lexer_nonstandard(Lexer *lexer, TokenKind kind);  // Another spelling of `kind`.

// Mistakes. Each is reported, and read as what was probably meant.
TokenKind lexer_malformed_name(Lexer *lexer);
TokenKind lexer_malformed_number(Lexer *lexer);
TokenKind lexer_stray_character(Lexer *lexer);
void lexer_colour_code(Lexer *lexer);
bool lexer_foreign_comment(Lexer *lexer);  // After `//` or `#`. False if it is a division.
void lexer_block_comment(Lexer *lexer);    // After its opening mark.
TokenKind lexer_foreign_brace(Lexer *lexer);

// For the lexer's own files.
Expr *lexer_literal(Lexer *lexer, ExprKind kind, Type type);
Span lexer_span_of(const Lexer *lexer, const unsigned char *start, const unsigned char *end);
void lexer_clean_pasted_text(Lexer *lexer);
void lexer_pass_pasted_text(Lexer *lexer);

// If a quote of either shape stands at `text`, returns its size and sets `plain` to ' or ".
size_t quote_at(const unsigned char *text, char *plain);
// Where the literal that opens at `open` closes, or else where its line ends.
const unsigned char *closing_quote(const unsigned char *open, const unsigned char *limit);

#endif
