// Makes reference counting explicit, as the last step before a backend.
#ifndef BACKENDS_OWNERSHIP_H
#define BACKENDS_OWNERSHIP_H

#include "core/ir/ir.h"

// Adds `retain` and `release` to the functions that can run, after which no pass may touch them.
// A backend then owes only this: a store of a string, and a `set_global`, release what was there.
// It also splits each edge that leaves a branch for a join, which gives phis a place for their
// moves.
void add_reference_counting(Module *module);

#endif
