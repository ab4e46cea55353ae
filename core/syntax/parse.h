// From source text to a syntax tree.
#ifndef CORE_SYNTAX_PARSE_H
#define CORE_SYNTAX_PARSE_H

#include "core/syntax/build.h"

typedef VEC(Token) Tokens;

// Null if there is no tree worth checking. There may be errors either way.
// `languages` are those whose habits may have slipped in, ended by null. It may be null.
Program *parse_program(const Language *language, const Language *const *languages,
                       Diagnostics *diagnostics);

// The tokens as written, ending with TOKEN_EOF. `program` gets the comments.
Tokens parse_tokens(const Language *language, Diagnostics *diagnostics, Program *program);

// Whether a NUL stands in the part of the source that the language reads.
bool parse_finds_binary(const Language *language, Source *source);

#endif
