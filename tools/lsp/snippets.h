// Constructs with blanks to fill in, as the language's printer writes them.
#ifndef TOOLS_LSP_SNIPPETS_H
#define TOOLS_LSP_SNIPPETS_H

#include "core/syntax/token_list.h"

typedef struct Snippet {
    const char *label;      // Its keywords.
    const char *plain;      // With a word in each blank.
    const char *tab_stops;  // In the protocol's syntax for snippets.
    Tokens tokens;          // For asking where it fits. They end with TOKEN_EOF.
} Snippet;

typedef VEC(Snippet) Snippets;

Snippets make_snippets(Arena *arena, const Language *language, RtLocale locale);

#endif
