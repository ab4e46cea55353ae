// Declarations on one line, as the language writes them.
#ifndef TOOLS_LSP_DECLARED_H
#define TOOLS_LSP_DECLARED_H

#include "tools/lsp/rough_draft.h"

const char *declared_symbol(const LspDraft *draft, const ScopeEntry *symbol);
const char *declared_parameter(const LspDraft *draft, const Declarator *parameter);
const char *declared_function(const LspDraft *draft, const Function *function);

#endif
