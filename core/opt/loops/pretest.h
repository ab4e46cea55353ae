// One test, before a counting loop, of whether any of its checks could ever fail.
#ifndef CORE_OPT_LOOPS_PRETEST_H
#define CORE_OPT_LOOPS_PRETEST_H

#include "core/ir/loops.h"

// An array that the loop without checks gets at its full length (filling.h).
typedef struct EarlyGrowth {
    Instr *phi, *last_index;
    uint32_t site;
} EarlyGrowth;

typedef struct Pretest {
    Instr *may_fail;       // A bool at the end of the preheader. Null if there is nothing to gain.
    VEC(Instr *) covered;  // What cannot fail, overflow or grow when that is false.
    VEC(EarlyGrowth) growths;
} Pretest;

// How a value moves from one turn to the next.
typedef enum Slope {
    CURVED,  // Or unknown. It is first, so that zeroed room says this.
    LEVEL,
    RISING,
    FALLING,
    STRAIGHT,  // In a line, but whether up or down is not known.
} Slope;

// What a value is on a loop's first turn, and on the last that it could take.
typedef struct Ends {
    Instr *first, *last;
    Slope slope;
    Instr *shortest;  // For an array or its length: an array from outside that is no longer.
    bool is_covered;
} Ends;

// `loop` has a preheader and no inner loops. `ends` is zeroed room for each of the function's ids.
Pretest build_pretest(IrFunc *func, const Loop *loop, Ends *ends);

#endif
