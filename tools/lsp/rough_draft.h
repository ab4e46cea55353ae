// What the names of a text mean, however unfinished it is. Its tokens are patched until they fit,
// and then go through the language's own parser and the one checker.
#ifndef TOOLS_LSP_ROUGH_DRAFT_H
#define TOOLS_LSP_ROUGH_DRAFT_H

#include "core/syntax/token_list.h"
#include "tools/lsp/request.h"
#include "tools/views/scopes.h"

#include <assert.h>

// What a token means.
typedef struct Meaning {
    const ScopeEntry *symbol;  // Null unless it is a name that is declared.
    Access access;
    bool is_in_tree;  // If not, the symbol is the one that the name would mean at that place.
    bool is_letter;   // See Rules.bare_letters.
} Meaning;

typedef struct LspDraft {
    Arena *arena;
    const Language *language;
    Source *source;
    RtLocale locale;
    Tokens tokens;                  // As written, ending with TOKEN_EOF.
    Meaning *meanings;              // One for each token.
    Spans patches, guessed_blocks;  // See Patched.
    Program *program;  // Checked. It is empty if the text passes the compiler's limits.
    Scopes scopes;
    bool has_tree, ends_in_block;
} LspDraft;

typedef VEC(const ScopeEntry *) ScopeEntries;

// Like every stage, this and all that reads its tree must be called on a deep stack.
const LspDraft *draft_read(Arena *arena, const Language *language, const Source *source,
                           RtLocale locale);

const LspDraft *lsp_draft(const LspRequest *request);  // Of its document.

// How many tokens start before `offset`.
uint32_t draft_tokens_before(const LspDraft *draft, uint32_t offset);

// The token under a cursor. At the end of a word, that word. Null if there is none.
const Token *draft_token_at(const LspDraft *draft, uint32_t offset);

// All that a name could mean at `offset`, innermost first, but for what `unborn` declares.
ScopeEntries draft_visible(const LspDraft *draft, uint32_t offset, Span unborn);

const char *draft_say(const LspDraft *draft, Say say);
const char *draft_line_number(const LspDraft *draft, Span span);
bool draft_is_word(const LspDraft *draft, const Token *token);

static inline const Meaning *draft_meaning(const LspDraft *draft, const Token *token) {
    return &draft->meanings[token - draft->tokens.items];
}

static inline const Name *symbol_name(const ScopeEntry *symbol) {
    return symbol->variable ? symbol->variable->name : symbol->function->name;
}

// Of its name, where it is first declared. Empty if the name has not been typed yet.
static inline Span symbol_span(const ScopeEntry *symbol) {
    assert(symbol->variable || symbol->function);
    return symbol->variable ? symbol->variable->span : symbol->function->span;
}

static inline bool symbol_is_named(const ScopeEntry *symbol) {
    return symbol_span(symbol).end > symbol_span(symbol).start;
}

#endif
