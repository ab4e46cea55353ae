// Running the lexer alone, with no grammar.
#ifndef CORE_SYNTAX_TOKEN_LIST_H
#define CORE_SYNTAX_TOKEN_LIST_H

#include "core/syntax/build.h"

typedef VEC(Token) Tokens;

// The tokens as written, ending with TOKEN_EOF. `program` gets the comments.
Tokens list_tokens(const Language *language, Diagnostics *diagnostics, Program *program);

// Whether a NUL stands in the part of the source that the language reads.
bool lexer_meets_nul(const Language *language, Source *source);

#endif
