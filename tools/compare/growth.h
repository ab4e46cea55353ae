// How large a program's IR is, and which passes are the reason if optimising made it larger.
#ifndef TOOLS_COMPARE_GROWTH_H
#define TOOLS_COMPARE_GROWTH_H

#include "core/compilation.h"

// A size, or a change of size.
typedef struct IrSize {
    int64_t instructions, checks;
} IrSize;

typedef struct PassChange {
    const Pass *pass;
    IrSize added;  // Over all its runs.
} PassChange;

// It has no causes unless the optimised code has more instructions, or more checks, than it began
// with.
typedef struct Growth {
    IrSize before, after;
    VEC(PassChange) causes;  // The passes that added to what grew, in the order of their first run.
    IrSize rest;             // What all the others added.
} Growth;

// Takes a lowered compilation to STAGE_OPTIMISED, and returns whether all is well.
bool optimise_and_watch(Compilation *compilation, Growth *growth);

#endif
