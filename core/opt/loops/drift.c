#include "core/opt/loops/drift.h"

#include "core/ir/loops.h"

// This also ends a walk that goes round an inner loop, whose turns are not counted.
enum { LONGEST_WALK = 64 };

typedef struct DriftWalk {
    const Instr *phi;
    const ValueRange *ranges;
    int steps;
} DriftWalk;

static bool distance_of(DriftWalk *walk, const Instr *value, Interval *distance);

static bool distance_of_sum(DriftWalk *walk, const Instr *sum, int side, Interval *distance) {
    if (!distance_of(walk, sum->args[side], distance))
        return false;
    Interval step = range_in(walk->ranges, sum->args[1 - side]).interval;
    Estimate moved = interval_estimate(sum->op, MODE_CHECKED, IR_I64, *distance, step);
    *distance = moved.result;
    return moved.is_exact;
}

// Of whichever operand a phi takes. For the loop's own phi, only those that come round count.
static bool distance_of_operands(DriftWalk *walk, const Instr *phi, Interval *distance) {
    *distance = (Interval){RT_MAX(64), RT_MIN(64)};
    for (uint32_t i = 0; i < phi->count; i++) {
        if (phi == walk->phi && !ir_is_back_edge(phi->block->preds.items[i], phi->block))
            continue;
        Interval one;
        if (!distance_of(walk, phi->args[i], &one))
            return false;
        *distance = interval_union(*distance, one);
    }
    return distance->low <= distance->high;
}

// Finds `value - phi`, if the value was made from the phi, in this turn, by adding and subtracting.
static bool distance_of(DriftWalk *walk, const Instr *value, Interval *distance) {
    const IrBlock *header = walk->phi->block;
    if (value == walk->phi) {
        *distance = (Interval){0, 0};
        return true;
    }
    if (!value->block || !ir_dominates(header, value->block) || ++walk->steps > LONGEST_WALK)
        return false;
    if (value->op == OP_PHI)
        return value->block != header && distance_of_operands(walk, value, distance);
    if ((value->op != OP_ADD && value->op != OP_SUB) || value->mode == MODE_WRAP)
        return false;
    return distance_of_sum(walk, value, 0, distance) ||
           (value->op == OP_ADD && distance_of_sum(walk, value, 1, distance));
}

bool find_drift(const Instr *phi, const ValueRange *ranges, Interval *drift) {
    return distance_of_operands(&(DriftWalk){phi, ranges, 0}, phi, drift);
}

RtInt most_turns(Interval start, Interval drift, Interval now) {
    if (interval_has(drift, 0))
        return RT_MAX(64);
    // The difference of two ints needs all 64 bits, without a sign.
    bool rises = drift.low > 0;
    RtInt from = rises ? start.low : now.low, to = rises ? now.high : start.high;
    RtBits least_step = rises ? (RtBits)drift.low : 0 - (RtBits)drift.high;
    RtBits turns = to < from ? 0 : ((RtBits)to - (RtBits)from) / least_step;
    return turns < (RtBits)RT_MAX(64) ? (RtInt)turns : RT_MAX(64);
}

// Gives `beyond` if 64 bits do not hold the way there.
static RtInt end_after(RtInt start, RtInt step, RtInt turns, RtInt beyond) {
    bool is_too_far =
        rt_mul_overflows_i64(step, turns) || rt_add_overflows_i64(start, step * turns);
    return is_too_far ? beyond : start + step * turns;
}

Interval after_turns(Interval start, Interval drift, RtInt turns) {
    drift = interval_union(drift, (Interval){0, 0});  // It may have taken no turn yet.
    return (Interval){end_after(start.low, drift.low, turns, RT_MIN(64)),
                      end_after(start.high, drift.high, turns, RT_MAX(64))};
}
