// Finding syntax errors, from the grammar's tables alone.
#ifndef CORE_SYNTAX_RECOVER_H
#define CORE_SYNTAX_RECOVER_H

#include "core/syntax/parse.h"

// Reports the syntax errors in `tokens`. Returns true if it could replace them with tokens that
// the grammar accepts.
bool recover_tokens(Parser *p, Tokens *tokens);

#endif
