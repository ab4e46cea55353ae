#include "core/opt/loops/interval.h"

// A result that 64 bits cannot hold is given as the nearest that they can.
static RtInt saturated(Op op, RtInt a, RtInt b, bool *overflowed) {
    if (op == OP_ADD && !rt_add_overflows_i64(a, b))
        return a + b;
    if (op == OP_SUB && !rt_sub_overflows_i64(a, b))
        return a - b;
    if (op == OP_MUL && !rt_mul_overflows_i64(a, b))
        return a * b;
    if (op == OP_DIV && !(a == RT_MIN(64) && b == -1))
        return a / b;
    *overflowed = true;
    bool is_negative = op == OP_ADD || op == OP_SUB ? a < 0 : (a < 0) != (b < 0);
    return is_negative ? RT_MIN(64) : RT_MAX(64);
}

// These operations are monotonic in each operand, so their extremes are at the corners.
static Interval by_corners(Op op, Interval a, Interval b, bool *overflowed) {
    if (op == OP_ADD)
        return (Interval){saturated(op, a.low, b.low, overflowed),
                          saturated(op, a.high, b.high, overflowed)};
    if (op == OP_SUB)
        return (Interval){saturated(op, a.low, b.high, overflowed),
                          saturated(op, a.high, b.low, overflowed)};
    Interval result = {RT_MAX(64), RT_MIN(64)};
    for (int corner = 0; corner < 4; corner++) {
        RtInt value =
            saturated(op, corner & 1 ? a.high : a.low, corner & 2 ? b.high : b.low, overflowed);
        result = interval_union(result, (Interval){value, value});
    }
    return result;
}

// The divisor is not zero, so its negative and its positive parts are taken apart.
static Interval quotient(Interval a, Interval b, bool *overflowed) {
    Interval positive = {b.low > 1 ? b.low : 1, b.high > 1 ? b.high : 1};
    Interval negative = {b.low < -1 ? b.low : -1, b.high < -1 ? b.high : -1};
    Interval result = by_corners(OP_DIV, a, b.high > 0 ? positive : negative, overflowed);
    return b.low < 0 ? interval_union(result, by_corners(OP_DIV, a, negative, overflowed)) : result;
}

static Interval remainder_of(Interval a, Interval b) {
    RtInt above = b.high > 0 ? b.high - 1 : 0, below = b.low < 0 ? -(b.low + 1) : 0;
    RtInt largest = above > below ? above : below;
    return interval_intersection(interval_union(a, (Interval){0, 0}),
                                 (Interval){-largest, largest});
}

static Interval bitwise(Op op, Interval a, Interval b, Interval whole) {
    // An operand that is not negative is a mask, which the result cannot pass.
    if (op == OP_AND && a.low >= 0 && (b.low < 0 || a.high < b.high))
        return (Interval){0, a.high};
    if (op == OP_AND && b.low >= 0)
        return (Interval){0, b.high};
    if (a.low < 0 || b.low < 0)
        return whole;
    RtInt ones = a.high | b.high;  // Every bit up to the highest that either can have.
    for (int shift = 1; shift < 64; shift *= 2)
        ones |= ones >> shift;
    return (Interval){0, ones};
}

static Estimate shifted(Op op, IrType type, Interval a, Interval count) {
    Interval whole = interval_of_type(type);
    if (!interval_within(count, (Interval){0, ir_bits(type) - 1}))
        return (Estimate){whole, false};
    if (op == OP_SHL) {
        bool fits = a.low >= 0 && a.high <= whole.high >> count.high;
        return (Estimate){fits ? (Interval){0, a.high << count.high} : whole, true};
    }
    if (a.low >= 0)
        return (Estimate){{0, a.high >> count.low}, true};
    return (Estimate){count.low ? (Interval){0, whole.high >> (count.low - 1)} : whole, true};
}

Estimate interval_estimate(Op op, Mode mode, IrType type, Interval a, Interval b) {
    Interval whole = interval_of_type(type), result;
    bool overflowed = false;
    switch (op) {
    case OP_ADD:
    case OP_SUB:
    case OP_MUL: result = by_corners(op, a, b, &overflowed); break;
    case OP_NEG: result = by_corners(OP_SUB, (Interval){0, 0}, a, &overflowed); break;
    case OP_DIV: result = quotient(a, b, &overflowed); break;
    case OP_REM: return (Estimate){remainder_of(a, b), a.low > whole.low || !interval_has(b, -1)};
    case OP_SHL:
    case OP_SHR: return shifted(op, type, a, b);
    case OP_POW: return (Estimate){whole, false};
    default: return (Estimate){bitwise(op, a, b, whole), false};
    }
    if (!overflowed && interval_within(result, whole))
        return (Estimate){result, true};
    result = interval_intersection(result, whole);
    return (Estimate){mode == MODE_WRAP || result.low > result.high ? whole : result, false};
}

static bool always_holds(Op op, Interval a, Interval b) {
    switch (op) {
    case OP_EQ: return a.low == b.high && a.high == b.low;
    case OP_NE: return a.high < b.low || a.low > b.high;
    case OP_LT: return a.high < b.low;
    case OP_LE: return a.high <= b.low;
    case OP_GT: return a.low > b.high;
    default: return a.low >= b.high;
    }
}

Interval interval_compare(Op op, Interval a, Interval b) {
    return (Interval){always_holds(op, a, b), !always_holds(ir_negated(op), a, b)};
}

Interval interval_satisfying(Op op, Interval a, Interval b) {
    Interval allowed = {RT_MIN(64), RT_MAX(64)};
    if (always_holds(ir_negated(op), a, b))
        return a;  // Whatever follows never runs, so nothing is lost.
    switch (op) {
    case OP_EQ: allowed = b; break;
    case OP_NE:
        allowed.low = b.low == b.high && a.low == b.low ? a.low + 1 : a.low;
        allowed.high = b.low == b.high && a.high == b.low ? a.high - 1 : a.high;
        break;
    case OP_LT:
    case OP_LE: allowed.high = b.high - (op == OP_LT); break;
    default: allowed.low = b.low + (op == OP_GT); break;
    }
    return interval_intersection(a, allowed);
}
