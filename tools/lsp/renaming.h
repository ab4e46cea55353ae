// Whether a name can be changed without changing what the program means.
#ifndef TOOLS_LSP_RENAMING_H
#define TOOLS_LSP_RENAMING_H

#include "tools/lsp/rough_draft.h"

// If it cannot, these set `why`. `token` may be null.
bool can_rename(const LspDraft *draft, const Token *token, Say *why);
bool can_rename_to(const LspDraft *draft, const Token *token, const char *name, Say *why);

#endif
