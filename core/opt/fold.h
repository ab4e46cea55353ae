// Doing at compile time what the runtime would do, with the runtime's own operations.
#ifndef CORE_OPT_FOLD_H
#define CORE_OPT_FOLD_H

#include "core/ir/ir.h"

// What a pure instruction gives when its operands are these constants. Null if it would fail,
// since that must wait until the program gets there.
Instr *fold_value(Module *module, const Instr *instr, Instr *const *constants);

// Whether a check whose operands are constants lets the program go on.
bool fold_check_passes(const Instr *check);

void fold_text(const Module *module, const Instr *constant, Text *out);  // Of a scalar.

#endif
