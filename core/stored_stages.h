// The stages before the optimiser, for a compilation whose input is a stored tree or stored IR.
#ifndef CORE_STORED_STAGES_H
#define CORE_STORED_STAGES_H

#include "core/compilation.h"

bool stored_takes_stage(const Compilation *compilation);  // Whether its `stage` is one of these.
void stored_run_stage(Compilation *compilation);
Module *stored_lower_again(Compilation *compilation, Diagnostics *diagnostics);

#endif
