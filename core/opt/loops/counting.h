// Recognising a counting loop, however the program spelt it.
#ifndef CORE_OPT_LOOPS_COUNTING_H
#define CORE_OPT_LOOPS_COUNTING_H

#include "core/ir/loops.h"

// The loop goes on while `counter test limit`, and then `counter = advance`.
typedef struct CountedLoop {
    Instr *counter, *start, *advance, *step, *limit;
    Instr *choice;  // The select that picks the test by the step's sign, if there is one.
    Op test;
    const IrBlock *body;  // Where the test is known to hold.
} CountedLoop;

// For these, `loop` has a preheader and no inner loops.
bool find_counted_loop(const Loop *loop, CountedLoop *c);  // `c` starts out zeroed.
bool loop_has_block(const Loop *loop, const IrBlock *block);

#endif
