// Pieces of the small trees that tools build by hand, to show how a language writes something.
#ifndef TOOLS_FORMAT_SAMPLE_TREE_H
#define TOOLS_FORMAT_SAMPLE_TREE_H

#include "core/syntax/build.h"

Token sample_word(Parser *p, const char *text);
Expr *sample_number(Parser *p, RtBits value);

// The language's entry point round one statement, with the parameter and the return that it needs.
Stmt *sample_entry(Parser *p, Stmt *only);

#endif
