// The careful reading of a file that does not fit its grammar as it stands.
#ifndef CORE_SYNTAX_RECOVER_H
#define CORE_SYNTAX_RECOVER_H

#include "core/syntax/build.h"

// The indexes of the tokens before which a `;` was left out, in order.
typedef VEC(uint32_t) Omissions;

// Tries the tokens on the grammar's tables, keeping none and building no tree. Returns false,
// having reported why, if they cannot be made to fit.
bool recover_tokens(Parser *p, Omissions *omissions);

void report_omitted_semicolon(Parser *p, Span previous);

#endif
