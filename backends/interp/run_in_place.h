// Not installed, since a module that has been through it must never be used again.
#ifndef BACKENDS_INTERP_RUN_IN_PLACE_H
#define BACKENDS_INTERP_RUN_IN_PLACE_H

#include "backends/interp/interp.h"

// As interp_run, but it uses the module up, which saves the memory of a copy.
int interp_run_in_place(Module *module, RtHost host, InterpOptions options);

#endif
