// Habits from other languages: what a word or a symbol means there, and how it is written here.
#ifndef CORE_SYNTAX_RECOVERY_FOREIGN_WORDS_H
#define CORE_SYNTAX_RECOVERY_FOREIGN_WORDS_H

#include "core/diag/diag.h"
#include "core/syntax/build.h"

// What `text` is in C and its like, or in one of `languages`, which may be null. TOKEN_INVALID if
// it is nothing.
TokenKind foreign_meaning(const Language *const *languages, const char *text);

// What a name that is not declared is in C and its like: a token, FOREIGN_LENGTH or TOKEN_INVALID.
TokenKind foreign_name_meaning(const char *name);
#define FOREIGN_LENGTH TOKEN_SHARED_COUNT  // As in `len(v)`, which no token means.

// The language's token for a meaning, or the nearest that it has. TOKEN_INVALID if it has none.
TokenKind foreign_local_kind(const Language *language, TokenKind meant);

// Each reports the text at `span`, with the edit to the language's own form if there is one.
Diagnostic *foreign_report(Diagnostics *list, const Language *language, Span span, TokenKind meant);
Diagnostic *foreign_report_misspelt(Diagnostics *list, const Language *language, Span span,
                                    TokenKind keyword);

// The operator that joins texts. TOKEN_INVALID if there is none.
TokenKind foreign_join(const Language *language);

// Whether the language has a statement that prints and ends the line. Where it has none, the second
// adds to a repair the edit that ends the line of the `call`.
bool foreign_can_end_line(const Language *language);
void foreign_end_line(Diagnostic *error, const Language *language, Span call);

// Whether the rest of a line, after `//`, reads as a divisor and not as a comment's words.
bool foreign_is_divisor(Parser *p, const char *rest);

// What the word that starts `text` is in the parser's language. TOKEN_INVALID if none does.
TokenKind foreign_first_word(Parser *p, const char *text);

// Whether `text` starts with a name that the lexer has met.
bool foreign_starts_with_name(Parser *p, const char *text);

// `1.500,50` or `1,500.50` as a program writes it. Null if its marks fit neither custom.
const char *foreign_plain_number(Arena *arena, const char *written);

// `text`, with the spaces that keep it from running into a word when it replaces `span`.
const char *foreign_spaced(const Diagnostics *list, Span span, const char *text);

#endif
