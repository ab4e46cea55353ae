// What each of the optimiser's passes does to a program.
#ifndef TOOLS_VIEWS_HISTORY_H
#define TOOLS_VIEWS_HISTORY_H

#include "core/compilation.h"
#include "tools/views/diff.h"

typedef struct FuncChange {
    const char *name;
    Hunks hunks;
} FuncChange;

// One place in the list of passes.
typedef struct PassRun {
    const Pass *pass;
    VEC(FuncChange) changes;
    uint32_t added, removed;
} PassRun;

typedef struct History {
    const Module *module;  // It has the sites of the lines.
    VEC(PassRun) runs;
} History;

// Lowers the checked program afresh, and optimises that.
History record_history(Compilation *compilation);

#endif
