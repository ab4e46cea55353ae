// How hard a module will be on the C compiler, which takes more than linear time in the size of a
// function. docs/limits.md gives the figures.
#ifndef BACKENDS_C_SIZE_H
#define BACKENDS_C_SIZE_H

#include "core/ir/ir.h"

typedef enum CSize {
    C_ORDINARY,
    C_HUGE,      // The C compiler's own optimiser could take minutes over it.
    C_ENORMOUS,  // Even without that, gcc could take minutes, or gigabytes.
} CSize;

CSize c_measure(Module *module);

#endif
