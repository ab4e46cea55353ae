// The tokens of a file, for reading.
#ifndef CORE_VIEWS_TOKENS_H
#define CORE_VIEWS_TOKENS_H

#include "core/syntax/parse.h"

const char *token_kind_name(const Language *language, TokenKind kind);

// A line for each token: its position, its kind and its text.
void tokens_write_text(const Language *language, Source *source, Tokens tokens, Text *out);

#endif
