// Texts whose quotes are missing, or only look like quotes.
#ifndef CORE_SYNTAX_RECOVERY_MISQUOTED_H
#define CORE_SYNTAX_RECOVERY_MISQUOTED_H

#include "core/syntax/lexer.h"

// The lexer stands after the opening quote, and is left where the text most likely stops.
void report_unclosed_text(Lexer *lexer, const unsigned char *line_end, char quote);

// Whether the empty text `''` at the lexer was typed for `"`.
bool starts_false_quote(const Lexer *lexer);

// If the token starts with such a mark and its line has another, reports and reads the text
// between.
bool read_falsely_quoted(Lexer *lexer);

#endif
