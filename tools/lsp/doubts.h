// Where a text's mistakes leave it unsure which words mean a symbol.
#ifndef TOOLS_LSP_DOUBTS_H
#define TOOLS_LSP_DOUBTS_H

#include "tools/lsp/rough_draft.h"

// A word spelt as the symbol that may mean something other than it seems to. Null if there is none.
const Token *doubtful_use(const LspDraft *draft, const ScopeEntry *symbol);

// A mistake that may have moved words between the symbol and a namesake. Null if there is none.
const Span *doubtful_scope(const LspDraft *draft, const ScopeEntry *symbol);

#endif
