// Making any tokens fit a grammar, by finishing what was left unfinished.
//
// The compiler's recovery looks for the mistake, and gives up when it cannot name one. An editor
// needs a tree whatever is typed, with as many of the names in it as can be kept.
#ifndef TOOLS_LSP_PATCHING_H
#define TOOLS_LSP_PATCHING_H

#include "core/syntax/recovery/simulate.h"
#include "core/syntax/token_list.h"

typedef struct Patched {
    Tokens tokens;            // Those that were made up have empty spans, and no name or value.
    const ParseStack *stack;  // After the last.
    Spans patches;            // The real tokens that were dropped, or stand beside made-up ones.
    Spans guessed_blocks;     // Where a block's beginning or end was dropped or made up.
} Patched;

static inline bool token_starts_declaration(TokenKind kind) {
    return kind == TOKEN_VAR || (kind >= TOKEN_VOID && kind <= TOKEN_STRING);
}

// If the tokens end with TOKEN_EOF, the result is a whole program. Otherwise it is the start of
// one.
Patched patch_tokens(Arena *arena, const Language *language, const Source *source,
                     const Token *tokens, uint32_t count);

#endif
