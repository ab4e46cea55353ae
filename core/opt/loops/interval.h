// Arithmetic on intervals: given where the operands lie, where may the result?
#ifndef CORE_OPT_LOOPS_INTERVAL_H
#define CORE_OPT_LOOPS_INTERVAL_H

#include "core/ir/ir.h"
#include "runtime/arith.h"

// Both ends are included.
typedef struct Interval {
    RtInt low, high;
} Interval;

static inline Interval interval_of_type(IrType type) {
    switch (type) {
    case IR_BOOL: return (Interval){0, 1};
    case IR_CHAR: return (Interval){0, 255};
    case IR_I32: return (Interval){RT_MIN(32), RT_MAX(32)};
    default: return (Interval){RT_MIN(64), RT_MAX(64)};
    }
}

static inline Interval interval_union(Interval a, Interval b) {
    return (Interval){a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high};
}

// If they do not meet, its ends are crossed.
static inline Interval interval_intersection(Interval a, Interval b) {
    return (Interval){a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high};
}

static inline bool interval_within(Interval inner, Interval outer) {
    return inner.low >= outer.low && inner.high <= outer.high;
}

static inline bool interval_has(Interval interval, RtInt value) {
    return interval.low <= value && value <= interval.high;
}

typedef struct Estimate {
    Interval result;
    bool is_exact;  // The operation can be MODE_EXACT.
} Estimate;

// For the operations from OP_ADD to OP_SHR, on ints and bools.
Estimate interval_estimate(Op op, Mode mode, IrType type, Interval a, Interval b);

// As an interval of bools.
Interval interval_compare(Op op, Interval a, Interval b);

// What is left of `a` when `a op b` is true.
Interval interval_satisfying(Op op, Interval a, Interval b);

#endif
