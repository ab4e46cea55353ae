// From the IR to one C file, which needs only the runtime to be linked with it.
#ifndef BACKENDS_C_EMIT_H
#define BACKENDS_C_EMIT_H

#include "core/ir/ir.h"

typedef struct CProgram {
    const char *text;
    size_t length;
    bool is_huge;  // The C compiler's own optimiser would take minutes over it.
} CProgram;

// This adds reference counting to the module, which is then good for no other backend or pass.
CProgram c_emit(Module *module, RtOptions options);

#endif
