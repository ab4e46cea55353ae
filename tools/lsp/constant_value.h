// The value of a constant expression, as the compiler itself works it out.
#ifndef TOOLS_LSP_CONSTANT_VALUE_H
#define TOOLS_LSP_CONSTANT_VALUE_H

#include "tools/lsp/rough_draft.h"

// The constant that an operator makes, or the largest that a literal is part of. Null if none.
Expr *constant_at(const LspDraft *draft, const Token *token);

// As the program would print it, and in quotes if it is text. Null if working it out would fail.
const char *constant_value(const LspDraft *draft, Expr *constant);

#endif
