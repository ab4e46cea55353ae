// Range analysis: find the interval in which each int lies, and drop the checks that cannot
// fail.
//
//     %i = and %x, 7              %i = and %x, 7
//     check_index %i, 10      ->
//     %j = add.checked %i, 1      %j = add.exact %i, 1
//
// It needs the dominator tree, and does best after gvn.c has made equal values one.
//
// A sweep down the dominator tree works out each value's interval from its operands'. A branch or
// a check narrows its operands for the blocks that it dominates, and is undone on leaving them.
// It also tells which operand is the greater, and ordering.h reasons from that.
//
// Loops need several sweeps. The first assumes that nothing comes round a back edge. When more
// comes round than a phi was assumed to hold, that end of it is widened all the way, so that the
// sweeps soon agree. The last takes only what really came round, and rewrites the function. It
// also knows how far each variable moves in a turn (drift.h), which undoes some of the widening,
// and what the arrays can hold (elements.h).
#include "core/opt/loops/range.h"

#include "core/ir/loops.h"
#include "core/opt/loops/drift.h"
#include "core/opt/loops/elements.h"
#include "core/opt/loops/grid.h"
#include "core/opt/passes.h"

enum { MOST_SWEEPS = 5, DEEPEST_CONDITION = 4, MOST_AREAS = 4 };

static const Interval nothing = {RT_MAX(64), RT_MIN(64)};

typedef struct PhiInputs {
    const Instr *phi;
    Interval entering;   // From before it.
    Interval returning;  // Round a back edge, in this sweep.
    Interval assumed;    // What this sweep takes `returning` to be.
    Interval drift;      // What a turn adds to it, if `has_drift`.
    bool has_drift;
} PhiInputs;

typedef struct Narrowing {
    const IrBlock *block;
    uint32_t id;
    ValueRange before;
} Narrowing;

typedef struct Analysis {
    Module *module;
    RangeObserver observer;
    ValueRange *ranges;    // By id.
    uint32_t *phi_number;  // By id.
    VEC(PhiInputs) phis;
    VEC(Narrowing) narrowings;
    VEC(const Instr *) areas;  // The lengths so far that are products (grid.h).
    const IrBlock *block;
    bool makes_int_arrays, knows_elements;
    bool rewrites, changed;
} Analysis;

ASSERT_ENUM_ORDER(IR_BOOL, IR_CHAR, IR_I32, IR_I64);

static bool is_tracked(const Instr *value) {
    return value->type >= IR_BOOL && value->type <= IR_I64;
}

static ValueRange range_of(const Analysis *a, const Instr *value) {
    return range_in(a->ranges, value);
}

static Interval interval_of(const Analysis *a, const Instr *value) {
    return range_of(a, value).interval;
}

static void narrow(Analysis *a, const Instr *value, ValueRange range) {
    if (ir_is_const(value))
        return;
    VEC_PUSH(&a->module->scratch, a->narrowings,
             (Narrowing){a->block, value->id, a->ranges[value->id]});
    a->ranges[value->id] = range;
}

static void undo_narrowing(Analysis *a) {
    Narrowing last = VEC_POP(a->narrowings);
    a->ranges[last.id] = last.before;
}

static void add_ceiling(const Analysis *a, ValueRange *range, const Instr *value, bool is_strict) {
    if (ir_is_const(value))
        return;
    Ceiling *ceiling = arena_take(&a->module->scratch, sizeof(Ceiling));
    *ceiling = (Ceiling){value, is_strict, range->ceilings};
    range->ceilings = ceiling;
}

static void assume_order(Analysis *a, Op op, const Instr *left, const Instr *right) {
    ValueRange range = range_of(a, left);
    range.interval = interval_satisfying(op, range.interval, interval_of(a, right));
    if (op == OP_LT || op == OP_LE)
        add_ceiling(a, &range, right, op == OP_LT);
    narrow(a, left, range);
}

static void assume(Analysis *a, const Instr *condition, bool truth, int depth) {
    narrow(a, condition, (ValueRange){{truth, truth}, NULL});
    if (ir_is_comparison(condition) && is_tracked(condition->args[0])) {
        Op op = truth ? condition->op : ir_negated(condition->op);
        assume_order(a, op, condition->args[0], condition->args[1]);
        assume_order(a, ir_mirrored(op), condition->args[1], condition->args[0]);
    } else if (condition->op == (truth ? OP_AND : OP_OR) && depth < DEEPEST_CONDITION) {
        assume(a, condition->args[0], truth, depth + 1);
        assume(a, condition->args[1], truth, depth + 1);
    }
}

static PhiInputs *inputs_of(const Analysis *a, const Instr *phi) {
    return &a->phis.items[a->phi_number[phi->id]];
}

// Just past a loop's test, what is known of its counter bounds the turns that have been taken.
static void assume_few_turns(Analysis *a, const IrBlock *header) {
    RtInt turns = RT_MAX(64);
    EACH_PHI (phi, header) {
        const PhiInputs *inputs = inputs_of(a, phi);
        if (!inputs->has_drift)
            continue;
        RtInt most = most_turns(inputs->entering, inputs->drift, interval_of(a, phi));
        turns = most < turns ? most : turns;
    }
    EACH_PHI (phi, header) {
        const PhiInputs *inputs = inputs_of(a, phi);
        if (!inputs->has_drift || turns == RT_MAX(64))
            continue;
        ValueRange range = range_of(a, phi);
        Interval reached = after_turns(inputs->entering, inputs->drift, turns);
        range.interval = interval_satisfying(OP_EQ, range.interval, reached);
        narrow(a, phi, range);
    }
}

static Interval allowed_by(const Analysis *a, const Instr *check) {
    if (check->op == OP_CHECK_INDEX)
        return (Interval){0, interval_of(a, check->args[1]).high - 1};
    return (Interval){0, check->op == OP_CHECK_ASCII ? 127 : RT_MAX(64)};
}

static bool always_passes(const Analysis *a, const Instr *check) {
    if (check->op == OP_CHECK_INDEX)
        return is_known_index(a->ranges, check->args[0], check->args[1]);
    Interval checked = interval_of(a, check->args[0]);
    if (check->op == OP_CHECK_DIVISOR || check->op == OP_CHECK_STEP)
        return !interval_has(checked, 0);
    return interval_within(checked, allowed_by(a, check));
}

// Whether the values that pass are an interval. "Not zero" is not one, and no index suits an
// empty array.
static bool allows_an_interval(const Analysis *a, const Instr *check) {
    if (check->op == OP_CHECK_INDEX)
        return interval_of(a, check->args[1]).high > 0;
    return check->op != OP_CHECK_DIVISOR && check->op != OP_CHECK_STEP;
}

static void visit_check(Analysis *a, Instr *check) {
    if (a->rewrites && always_passes(a, check)) {
        ir_remove(check);
        a->changed = true;
    }
    if (allows_an_interval(a, check)) {
        ValueRange range = range_of(a, check->args[0]);
        range.interval = interval_satisfying(OP_EQ, range.interval, allowed_by(a, check));
        if (check->op == OP_CHECK_INDEX)
            add_ceiling(a, &range, check->args[1], true);
        narrow(a, check->args[0], range);
    }
}

// Dividing by a power of two is a shift, and its remainder a mask, unless the dividend is negative.
static bool reduce_to_bits(const Analysis *a, Instr *instr) {
    if ((instr->op != OP_DIV && instr->op != OP_REM) || !ir_is_const(instr->args[1]))
        return false;
    RtInt divisor = instr->args[1]->integer, bits = 0;
    bool is_power_of_two = divisor >= 2 && (divisor & (divisor - 1)) == 0;
    if (!is_power_of_two || interval_of(a, instr->args[0]).low < 0)
        return false;
    while (divisor >> bits > 1)
        bits++;
    bool divides = instr->op == OP_DIV;
    instr->op = divides ? OP_SHR : OP_AND;
    instr->mode = divides ? MODE_EXACT : MODE_PLAIN;
    instr->args[1] = ir_int(a->module, instr->type, divides ? bits : divisor - 1);
    return true;
}

// Of applying `op` to the instruction's operands.
static Estimate estimate_of(const Analysis *a, Op op, Mode mode, const Instr *instr) {
    const Instr *first = instr->args[0], *last = instr->args[instr->count - 1];
    Interval left = interval_of(a, first), right = interval_of(a, last);
    // Taking away no more than there is leaves nothing negative.
    if (op == OP_SUB && right.low >= 0 && left.low < right.high && right.low <= left.high &&
        is_known_below(a->ranges, last, first, false))
        return (Estimate){{0, left.high - right.low}, true};
    return interval_estimate(op, mode, first->type, left, right);
}

static void note_new_array(Analysis *a, const Instr *array) {
    const Instr *length = array->args[0];
    a->makes_int_arrays |= is_new_int_array(array);
    if (length->op == OP_MUL && length->mode != MODE_WRAP &&
        (a->areas.count == 0 || VEC_LAST(a->areas) != length))
        VEC_PUSH(&a->module->scratch, a->areas, length);
}

// Returns whether it lies in one of the last few tables, which then become its ceilings.
static bool place_in_tables(const Analysis *a, const Instr *instr, ValueRange *range) {
    for (uint32_t back = 1; back <= a->areas.count && back <= MOST_AREAS; back++) {
        const Instr *area = a->areas.items[a->areas.count - back];
        if (ir_dominates(area->block, instr->block) &&
            (is_row_start(a->ranges, instr, area) || is_cell(a->ranges, instr, area)))
            add_ceiling(a, range, area, instr->op == OP_ADD);
    }
    return range->ceilings;
}

static ValueRange evaluate_arithmetic(Analysis *a, Instr *instr) {
    ValueRange range = {0};
    Estimate estimate = estimate_of(a, instr->op, instr->mode, instr);
    if (place_in_tables(a, instr, &range) && !(estimate.is_exact && estimate.result.low >= 0))
        estimate = (Estimate){{0, interval_of(a, range.ceilings->value).high}, true};
    range.interval = estimate.result;
    if (a->rewrites && estimate.is_exact && instr->mode != MODE_EXACT) {
        instr->mode = MODE_EXACT;
        a->changed = true;
    }
    if (a->rewrites)
        a->changed |= reduce_to_bits(a, instr);
    return range;
}

static bool is_known_order(const Analysis *a, Op op, const Instr *left, const Instr *right) {
    if (op == OP_GT || op == OP_GE)
        return is_known_below(a->ranges, right, left, op == OP_GT);
    return (op == OP_LT || op == OP_LE) && is_known_below(a->ranges, left, right, op == OP_LT);
}

static Interval evaluate_comparison(const Analysis *a, const Instr *instr) {
    const Instr *left = instr->args[0], *right = instr->args[1];
    if (a->rewrites && is_known_order(a, instr->op, left, right))
        return (Interval){true, true};
    if (a->rewrites && is_known_order(a, ir_negated(instr->op), left, right))
        return (Interval){false, false};
    return interval_compare(instr->op, interval_of(a, left), interval_of(a, right));
}

static ValueRange evaluate_phi(const Analysis *a, const Instr *phi) {
    PhiInputs *inputs = inputs_of(a, phi);
    ValueRange range = {interval_union(inputs->entering, inputs->assumed), NULL};
    // The values of its loop still have the intervals that the sweep before settled on.
    bool comes_round = inputs->assumed.low <= inputs->assumed.high;
    inputs->has_drift = a->rewrites && comes_round && ir_is_int(phi->type) &&
                        find_drift(phi, a->ranges, &inputs->drift);
    if (inputs->has_drift && inputs->drift.high <= 0 && phi->count == 2) {
        // It never rises above its start.
        uint32_t way_in = ir_is_back_edge(phi->block->preds.items[0], phi->block) ? 1 : 0;
        add_ceiling(a, &range, phi->args[way_in], false);
    }
    return range;
}

ASSERT_ENUM_ORDER(OP_ADD, OP_SUB, OP_MUL);
ASSERT_ENUM_ORDER(OP_ADD_OVERFLOWS, OP_SUB_OVERFLOWS, OP_MUL_OVERFLOWS);

static Interval evaluate_other(const Analysis *a, const Instr *instr) {
    Interval whole = interval_of_type(instr->type);
    if (instr->op == OP_LOAD && a->knows_elements && is_new_int_array(instr->args[0]))
        return a->ranges[instr->args[0]->id].interval;
    if (instr->op == OP_LENGTH)
        return (Interval){0, RT_MAX(32)};
    if (instr->op == OP_PARAM && a->observer.parameters)
        return a->observer.parameters[instr->index];
    if (!ir_has(instr, PURE) || !is_tracked(instr->args[0]))
        return whole;
    if (ir_is_comparison(instr))
        return evaluate_comparison(a, instr);
    Interval first = interval_of(a, instr->args[0]);
    Interval last = interval_of(a, instr->args[instr->count - 1]);
    switch (instr->op) {
    case OP_NOT: return (Interval){!first.high, !first.low};
    case OP_CONVERT: return interval_within(first, whole) ? first : whole;
    case OP_SELECT: return interval_union(interval_of(a, instr->args[1]), last);
    default: break;
    }
    // All that is left asks whether an operation overflows.
    Op tested = OP_ADD + instr->op - OP_ADD_OVERFLOWS;
    Estimate estimate = estimate_of(a, tested, MODE_WRAP, instr);
    return estimate.is_exact ? (Interval){false, false} : (Interval){false, true};
}

ASSERT_ENUM_ORDER(OP_CHECK_INDEX, OP_CHECK_DIVISOR, OP_CHECK_STEP, OP_CHECK_LENGTH,
                  OP_CHECK_EXPONENT, OP_CHECK_SHIFT, OP_CHECK_ASCII);
ASSERT_ENUM_ORDER(OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_REM, OP_POW, OP_NEG, OP_AND, OP_OR, OP_XOR,
                  OP_SHL, OP_SHR);

static void visit(Analysis *a, Instr *instr) {
    if (a->rewrites && instr->op != OP_PHI)
        ir_forward(instr);
    if (a->observer.see && a->rewrites)
        a->observer.see(a->observer.context, instr, a->ranges);
    if (instr->op >= OP_CHECK_INDEX && instr->op <= OP_CHECK_ASCII)
        visit_check(a, instr);
    if (instr->op == OP_NEW)
        note_new_array(a, instr);
    if (!is_tracked(instr))
        return;
    ValueRange range = {0};
    if (instr->op == OP_PHI)
        range = evaluate_phi(a, instr);
    else if (instr->op >= OP_ADD && instr->op <= OP_SHR)
        range = evaluate_arithmetic(a, instr);
    else
        range.interval = evaluate_other(a, instr);
    a->ranges[instr->id] = range;
    bool is_constant = range.interval.low == range.interval.high;
    if (a->rewrites && is_constant && ir_has(instr, PURE) && !ir_may_fail(instr)) {
        ir_replace(instr, ir_int(a->module, instr->type, range.interval.low));
        a->changed = true;
    }
}

static void send_to_phis(Analysis *a, const IrBlock *block, uint32_t index) {
    Edge edge = block->out[index];
    if (edge.to->first->op != OP_PHI)
        return;
    uint32_t narrowed = a->narrowings.count;
    if (block->out_count == 2)
        assume(a, block->last->args[0], index == 0, 0);
    EACH_PHI (phi, edge.to) {
        if (!is_tracked(phi))
            continue;
        PhiInputs *inputs = inputs_of(a, phi);
        Interval *sum = ir_is_back_edge(block, edge.to) ? &inputs->returning : &inputs->entering;
        *sum = interval_union(*sum, interval_of(a, phi->args[edge.index]));
    }
    while (a->narrowings.count > narrowed)
        undo_narrowing(a);
}

static void sweep(Analysis *a, const IrFunc *func) {
    a->areas.count = 0;
    for (uint32_t i = 0; i < a->phis.count; i++)
        a->phis.items[i].entering = a->phis.items[i].returning = nothing;
    for (uint32_t i = 0; i < func->blocks.count; i++) {
        const IrBlock *block = a->block = func->preorder[i];
        while (a->narrowings.count > 0 && !ir_dominates(VEC_LAST(a->narrowings).block, block))
            undo_narrowing(a);
        const IrBlock *parent = block->idom;
        if (block->preds.count == 1 && parent->out_count == 2) {
            bool was_true = parent->out[0].to == block;
            assume(a, parent->last->args[0], was_true, 0);
            if (a->rewrites)
                assume_few_turns(a, parent);
        }
        EACH_INSTR (instr, block)
            visit(a, instr);
        for (uint32_t edge = 0; edge < block->out_count; edge++)
            send_to_phis(a, block, edge);
    }
    while (a->narrowings.count > 0)
        undo_narrowing(a);
}

// Returns whether any assumption was too hopeful.
static bool widen(const Analysis *a, bool gives_up) {
    bool widened = false;
    for (uint32_t i = 0; i < a->phis.count; i++) {
        PhiInputs *inputs = &a->phis.items[i];
        Interval held = a->ranges[inputs->phi->id].interval;
        Interval whole = interval_of_type(inputs->phi->type);
        if (inputs->returning.low > inputs->returning.high)
            continue;  // Nothing came round.
        widened |= !interval_within(inputs->returning, held);
        if (gives_up) {
            inputs->assumed = whole;
            continue;
        }
        if (inputs->returning.low < held.low)  // Zero is worth a try, for the sake of indexes.
            inputs->assumed.low = inputs->returning.low == 0 ? 0 : whole.low;
        if (inputs->returning.high > held.high)
            inputs->assumed.high = whole.high;
    }
    return widened;
}

// Returns whether the function has a loop.
static bool find_phis(Analysis *a, const IrFunc *func) {
    bool has_loop = false;
    EACH_BLOCK (block, func) {
        for (uint32_t edge = 0; edge < block->out_count; edge++)
            has_loop |= ir_is_back_edge(block, block->out[edge].to);
        EACH_PHI (phi, block) {
            a->phi_number[phi->id] = a->phis.count;
            VEC_PUSH(&a->module->scratch, a->phis,
                     (PhiInputs){.phi = phi, .returning = nothing, .assumed = nothing});
        }
    }
    return has_loop;
}

bool observe_ranges(IrFunc *func, RangeObserver observer) {
    Arena *scratch = &func->module->scratch;
    Analysis a = {.module = func->module,
                  .observer = observer,
                  .ranges = NEW_ARRAY(scratch, ValueRange, func->next_id),
                  .phi_number = arena_take(scratch, func->next_id * sizeof(uint32_t))};
    bool is_unsettled = find_phis(&a, func);
    for (int sweeps = 1; is_unsettled; sweeps++) {
        sweep(&a, func);
        is_unsettled = widen(&a, sweeps == MOST_SWEEPS);
    }
    for (uint32_t i = 0; i < a.phis.count; i++)
        a.phis.items[i].assumed = a.phis.items[i].returning;
    a.knows_elements = a.makes_int_arrays;
    if (a.knows_elements)
        find_elements(func, a.ranges);
    a.rewrites = true;
    sweep(&a, func);
    if (a.changed)
        ir_forward_phis(func);
    return a.changed;
}

bool remove_checks_by_range(IrFunc *func) {
    return observe_ranges(func, (RangeObserver){0});
}
