// What inline.c and recursion.c share.
#ifndef CORE_OPT_CALLS_INLINE_H
#define CORE_OPT_CALLS_INLINE_H

#include "core/ir/ir.h"

// Inlines the calls to small functions, and puts `itself`, unless it is null, in place of the
// function's calls to itself. A call in that body with no site stands for the call it replaces.
bool inline_into(IrFunc *func, const IrFunc *itself);

bool unroll_recursion(IrFunc *func);

#endif
