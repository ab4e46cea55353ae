// The way into recovery, for a file with a token that did not fit its grammar.
#ifndef CORE_SYNTAX_RECOVERY_REPARSE_H
#define CORE_SYNTAX_RECOVERY_REPARSE_H

#include "core/syntax/build.h"

// Forgets the parser's tree, and its diagnostics from `start` on. Then it reports each syntax
// error, and returns the tree of the mended tokens, or null if they could not be mended.
Program *reparse(Parser *p, void *engine, DiagMark start);

#endif
