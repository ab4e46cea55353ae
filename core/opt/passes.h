// The passes, one to a file. Each leaves the blocks in order and every operand up to date, and
// returns whether it changed anything. Each file opens with an example, in the IR of specs/ir.md
// without its types or, where the shape of a loop matters, in something like C.
#ifndef CORE_OPT_PASSES_H
#define CORE_OPT_PASSES_H

#include "core/ir/ir.h"

bool propagate_constants(IrFunc *func);     // sccp.c
bool simplify(IrFunc *func);                // simplify.c
bool number_values(IrFunc *func);           // gvn.c
bool remove_dead_code(IrFunc *func);        // dce.c
bool clean_control_flow(IrFunc *func);      // cfg.c
bool remove_copies(IrFunc *func);           // calls/copies.c
bool inline_calls(Module *module);          // calls/inline.c
bool promote_globals(IrFunc *func);         // calls/promote.c
bool settle_globals(Module *module);        // calls/globals.c
bool hoist_invariants(IrFunc *func);        // loops/licm.c
bool remove_checks_by_range(IrFunc *func);  // loops/range.c
bool version_loops(IrFunc *func);           // loops/versioning.c
bool convert_to_selects(IrFunc *func);      // loops/if_conversion.c

#endif
