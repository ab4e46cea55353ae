#include "core/opt/loops/ordering.h"

enum { LONGEST_CHAIN = 6, MOST_STEPS = 40 };
enum { LARGEST_OFFSET = 1 << 20 };  // So that a chain's offsets add up without overflowing.

typedef struct OrderSearch {
    const ValueRange *ranges;
    const Instr *limit;
    int steps;
} OrderSearch;

static bool reaches_limit(OrderSearch *s, const Instr *value, RtInt slack, int depth);

static bool is_true_sum(const Instr *value) {
    return (value->op == OP_ADD || value->op == OP_SUB) && value->mode != MODE_WRAP;
}

// Cutting a large decrease short only understates it. A large increase ends the search.
static RtInt clamped(RtInt offset) {
    return offset < -LARGEST_OFFSET  ? -LARGEST_OFFSET
           : offset > LARGEST_OFFSET ? LARGEST_OFFSET
                                     : offset;
}

// A sum is above one operand by no more than the most that the other can add.
static bool sum_reaches_limit(OrderSearch *s, const Instr *sum, int side, RtInt slack, int depth) {
    Interval other = range_in(s->ranges, sum->args[1 - side]).interval;
    RtInt most = sum->op == OP_ADD ? clamped(other.high) : -clamped(other.low);
    return most < LARGEST_OFFSET && reaches_limit(s, sum->args[side], slack - most, depth);
}

static bool is_natural(const OrderSearch *s, const Instr *value) {
    return range_in(s->ranges, value).interval.low >= 0;
}

// Looks for a chain of values, each a bound on the last, which shows that `value <= limit + slack`.
// A strict bound gains one of slack, and an addition spends what it may add.
static bool reaches_limit(OrderSearch *s, const Instr *value, RtInt slack, int depth) {
    if (value == s->limit)
        return slack >= 0;
    if (ir_is_const(value) || ++depth > LONGEST_CHAIN)
        return false;
    for (const Ceiling *ceiling = s->ranges[value->id].ceilings; ceiling; ceiling = ceiling->next) {
        if (++s->steps > MOST_STEPS)
            return false;
        if (reaches_limit(s, ceiling->value, slack + ceiling->is_strict, depth))
            return true;
    }
    if (is_true_sum(value))
        return sum_reaches_limit(s, value, 0, slack, depth) ||
               (value->op == OP_ADD && sum_reaches_limit(s, value, 1, slack, depth));
    if (value->op == OP_REM && is_natural(s, value->args[1]))
        return reaches_limit(s, value->args[1], slack + 1, depth);
    bool shrinks = (value->op == OP_DIV || value->op == OP_SHR) && is_natural(s, value->args[0]) &&
                   is_natural(s, value->args[1]);
    return shrinks && reaches_limit(s, value->args[0], slack, depth);
}

bool is_known_below(const ValueRange *ranges, const Instr *value, const Instr *limit,
                    bool is_strict) {
    if (ir_is_const(value) || ir_is_const(limit))
        return false;  // The intervals tell all that there is.
    RtInt slack = is_strict ? -1 : 0;
    // A limit of `n + 1` is `n`, with one to spare.
    if (is_true_sum(limit) && ir_is_const(limit->args[1])) {
        RtInt offset = limit->args[1]->integer;
        if (-LARGEST_OFFSET < offset && offset < LARGEST_OFFSET) {
            slack += limit->op == OP_ADD ? offset : -offset;
            limit = limit->args[0];
        }
    }
    return reaches_limit(&(OrderSearch){ranges, limit, 0}, value, slack, 0);
}

bool is_known_index(const ValueRange *ranges, const Instr *value, const Instr *length) {
    Interval index = range_in(ranges, value).interval;
    return index.low >= 0 && (index.high < range_in(ranges, length).interval.low ||
                              is_known_below(ranges, value, length, true));
}
