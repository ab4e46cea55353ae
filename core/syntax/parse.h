// From source text to a syntax tree.
#ifndef CORE_SYNTAX_PARSE_H
#define CORE_SYNTAX_PARSE_H

#include "core/syntax/lexer.h"

// Null if there is no tree worth checking. There may be errors either way.
// `languages` are those whose habits may have slipped in, ended by null. It may be null.
Program *parse_program(const Language *language, const Language *const *languages,
                       Diagnostics *diagnostics);

// The parts of one reading of a file. Recovery makes more readings with them.
Parser parser_new(const Language *language, Diagnostics *diagnostics, Arena *arena);

static inline bool parser_wants_more(const Lexer *lexer, const Token *last) {
    const Parser *p = lexer->parser;
    return last->kind != TOKEN_EOF && !p->rejected && !p->overflowed && !lexer->too_deep;
}

// Returns false if a token did not fit. A program that is too deep is reported, and leaves no tree.
bool parser_finish(const Lexer *lexer, const Token *last);

#endif
