// Not installed, since a module that has been through it must never be used again.
#ifndef BACKENDS_C_EMIT_IN_PLACE_H
#define BACKENDS_C_EMIT_IN_PLACE_H

#include "backends/c/emit.h"

// As c_emit, but it uses the module up, which saves the memory of a copy.
CProgram c_emit_in_place(Module *module, RtOptions options);

#endif
