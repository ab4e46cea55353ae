// The interpreter: runs a module with no C compiler, through the same runtime as compiled programs.
#ifndef BACKENDS_INTERP_INTERP_H
#define BACKENDS_INTERP_INTERP_H

#include "core/ir/ir.h"
#include "runtime/state.h"

typedef union Cell {
    RtInt integer;  // Also a bool or a char.
    double real;
    float single;
    RtString *string;
    void *array;  // Its elements are laid out as in a compiled program.
} Cell;

typedef struct Machine Machine;

// Told of each IR instruction, phis excepted, just before it runs. To end the run early, it calls
// the host's `stop`.
typedef struct Observer {
    void (*step)(void *context, const Machine *machine, const Instr *instr);
    void *context;
} Observer;

typedef struct InterpOptions {
    RtOptions run;
    const volatile int *time_is_up;  // What `check_time` reads. May be null.
    Observer observer;               // May be left empty, which is much faster.
} InterpOptions;

// Returns the exit status, unless the host's `stop` is called first. All memory that is not the
// module's comes from the host. The module is left as it was: an observer sees a copy's
// instructions. Each run takes a little more of the module's arena.
int interp_run(const Module *module, RtHost host, InterpOptions options);

// For an observer. `value` is an operand of the instruction that is about to run.
Cell interp_operand(const Machine *machine, const Instr *value);
int interp_depth(const Machine *machine);  // Calls in progress, not counting the entry point's.
Rt *interp_runtime(const Machine *machine);

#endif
