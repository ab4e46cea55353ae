// The range pass, for a tool that wants to know what it finds.
#ifndef CORE_OPT_LOOPS_RANGE_H
#define CORE_OPT_LOOPS_RANGE_H

#include "core/opt/loops/ordering.h"

typedef struct RangeObserver {
    const Interval *parameters;  // Where they lie, by index. Null if that is not known.
    // Is shown each instruction once, with what is known just before it. May be null.
    void (*see)(void *context, const Instr *instr, const ValueRange *ranges);
    void *context;
} RangeObserver;

bool observe_ranges(IrFunc *func, RangeObserver observer);

#endif
