// Showing that one int is no greater than another, where their intervals cannot.
//
//     v = new int[n + 1];
//     for (i = 0; i < n; i++)    // i < n,
//         v[i + 1] = 0;          // so i + 1 <= n, which is less than the length.
#ifndef CORE_OPT_LOOPS_ORDERING_H
#define CORE_OPT_LOOPS_ORDERING_H

#include "core/opt/loops/interval.h"

// A value that another is known not to pass, or if `is_strict` not to reach.
typedef struct Ceiling {
    const Instr *value;
    bool is_strict;
    const struct Ceiling *next;
} Ceiling;

// What is known of a value, at some place in the function.
typedef struct ValueRange {
    Interval interval;
    const Ceiling *ceilings;  // The latest first.
} ValueRange;

// `ranges` is by id.
static inline ValueRange range_in(const ValueRange *ranges, const Instr *value) {
    return ir_is_const(value) ? (ValueRange){{value->integer, value->integer}, NULL}
                              : ranges[value->id];
}

// Whether `value < limit`, or `value <= limit`, follows from the ceilings and from how the two were
// worked out. Both must have been by the place that `ranges` describes.
bool is_known_below(const ValueRange *ranges, const Instr *value, const Instr *limit,
                    bool is_strict);

// Whether `0 <= value < length`.
bool is_known_index(const ValueRange *ranges, const Instr *value, const Instr *length);

#endif
