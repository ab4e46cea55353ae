// The optimiser: which passes there are, and running them in order.
//
// No pass drops, adds or reorders any output, or any run-time error other than running out of
// time, memory or stack.
#ifndef CORE_OPT_OPTIMISE_H
#define CORE_OPT_OPTIMISE_H

#include "core/diag/message.h"
#include "core/ir/ir.h"

// A pass works on one function or on the whole module, and returns whether it changed anything.
typedef struct Pass {
    const char *name;
    Message summary;
    bool (*on_func)(IrFunc *func);
    bool (*on_module)(Module *module);
} Pass;

extern const Pass opt_passes[];  // Ended by one without a name.

const Pass *opt_find_pass(const char *name);  // Null if there is none.

// The passes of -O0, -O1 or -O2, ended by null.
const Pass *const *opt_pipeline(int level);

// Told of each run of a pass. `func` is null for a pass over the whole module.
typedef struct PassObserver {
    void (*before)(void *context, const Pass *pass, IrFunc *func);
    void (*after)(void *context, const Pass *pass, IrFunc *func, bool changed);
    void *context;
} PassObserver;

// What the verifier found wrong. `problem` is null if all is well.
typedef struct PassFault {
    const char *problem;
    const Pass *pass;
    const Instr *culprit;
} PassFault;

// Runs `passes`, a list ended by null. If it `verifies`, it stops at one that breaks the IR.
PassFault optimise(Module *module, const Pass *const *passes, bool verifies, PassObserver observer);

#endif
