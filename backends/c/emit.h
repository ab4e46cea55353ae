// From the IR to one C file, which needs only the runtime to be linked with it.
#ifndef BACKENDS_C_EMIT_H
#define BACKENDS_C_EMIT_H

#include "core/ir/ir.h"

typedef struct CProgram {
    const char *text;
    size_t length;
    bool is_huge;                  // The C compiler's own optimiser would take minutes over it.
    size_t own_start, own_length;  // Where the program's own declarations and functions are.
} CProgram;

// The module is left as it was, and its arena holds the text.
CProgram c_emit(const Module *module, RtOptions options);

#endif
