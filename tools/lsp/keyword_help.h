// What a keyword or an operator does in a language, told from its tables.
#ifndef TOOLS_LSP_KEYWORD_HELP_H
#define TOOLS_LSP_KEYWORD_HELP_H

#include "core/diag/message.h"
#include "core/syntax/language.h"

// Markdown. Null for a token that needs no explaining.
const char *keyword_help(Arena *arena, const Language *language, RtLocale locale, TokenKind kind);

#endif
