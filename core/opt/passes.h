// The passes, one to a file. Each leaves the blocks in order and every operand up to date, and
// returns whether it changed anything.
#ifndef CORE_OPT_PASSES_H
#define CORE_OPT_PASSES_H

#include "core/ir/ir.h"

bool propagate_constants(IrFunc *func);     // sccp.c
bool simplify(IrFunc *func);                // simplify.c
bool number_values(IrFunc *func);           // gvn.c
bool remove_dead_code(IrFunc *func);        // dce.c
bool clean_control_flow(IrFunc *func);      // cfg.c
bool remove_copies(IrFunc *func);           // copies.c
bool inline_calls(Module *module);          // inline.c
bool promote_globals(IrFunc *func);         // promote.c
bool settle_globals(Module *module);        // globals.c
bool hoist_invariants(IrFunc *func);        // licm.c
bool remove_checks_by_range(IrFunc *func);  // range.c
bool version_loops(IrFunc *func);           // version.c
bool convert_to_selects(IrFunc *func);      // select.c

#endif
