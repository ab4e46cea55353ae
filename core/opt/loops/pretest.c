// A value such as `i * n + k`, where only the counter `i` changes, moves in a straight line. If it
// neither overflows nor leaves its array at the two ends of the loop, it cannot in between.
#include "core/opt/loops/pretest.h"

#include "core/opt/fold.h"
#include "core/opt/loops/filling.h"

// In elements. A loop may fail long before its last turn, so it is not trusted with more memory.
enum { LONGEST_EARLY_GROWTH = 1 << 22 };

typedef struct PretestBuilder {
    IrFunc *func;
    const Loop *loop;
    Ends *ends;
    Pretest pretest;
    const Instr *before_pretest;  // What the preheader holds after this is the pretest's.
} PretestBuilder;

ASSERT_ENUM_START(CURVED);
ASSERT_ENUM_ORDER(OP_ADD, OP_SUB, OP_MUL);
ASSERT_ENUM_ORDER(OP_ADD_OVERFLOWS, OP_SUB_OVERFLOWS, OP_MUL_OVERFLOWS);

// The operations that can keep a straight line straight.
static bool is_linear(Op op) {
    return op >= OP_ADD && op <= OP_MUL;
}

static Instr *find_emitted(const PretestBuilder *b, Op op, IrType type, const Instr *first,
                           const Instr *second) {
    Instr *made = b->loop->preheader->last->previous;
    for (; made != b->before_pretest; made = made->previous) {
        bool is_same_op = made->op == op && made->type == type;
        if (is_same_op && made->args[0] == first && (!second || made->args[1] == second))
            return made;
    }
    return NULL;
}

// Nothing in the pretest can fail: its arithmetic wraps, and it asks whether it did.
static Instr *emit(const PretestBuilder *b, Op op, IrType type, Instr *first, Instr *second) {
    if (ir_is_const(first) && (!second || ir_is_const(second))) {
        Instr shape = {.op = op, .type = type, .count = second ? 2 : 1};
        return fold_value(b->func->module, &shape, (Instr *[]){first, second});
    }
    Instr *instr = find_emitted(b, op, type, first, second);
    if (!instr) {
        instr = ir_emit_before(b->func, b->loop->preheader->last, op, type, first, second);
        instr->mode = is_linear(op) ? MODE_WRAP : MODE_PLAIN;
    }
    return instr;
}

// Adds one more reason to take the loop that keeps its checks.
static void may_fail_if(PretestBuilder *b, Op test, Instr *first, Instr *second) {
    uint32_t first_new_id = b->func->next_id;
    Instr *condition = emit(b, test, IR_BOOL, first, second);
    bool is_asked_already = !ir_is_const(condition) && condition->id < first_new_id;
    if (is_asked_already || ir_equals(condition, false))
        return;
    if (ir_equals(b->pretest.may_fail, false))
        b->pretest.may_fail = condition;
    else
        b->pretest.may_fail = emit(b, OP_OR, IR_BOOL, b->pretest.may_fail, condition);
}

static Slope slope_of(const PretestBuilder *b, const Instr *value) {
    return loop_is_invariant(b->loop, value) ? LEVEL : b->ends[value->id].slope;
}

static Slope reversed(Slope slope) {
    return slope == RISING ? FALLING : slope == FALLING ? RISING : slope;
}

static Slope slope_of_sum(Slope left, Slope right) {
    if (left == LEVEL)
        return right;
    if (right == LEVEL || right == left)
        return left;
    return STRAIGHT;
}

// Of something that moves, times a factor that does not.
static Slope scaled_slope(Slope moving, const Instr *factor) {
    bool is_positive = ir_is_const(factor) && factor->integer > 0;
    return moving == LEVEL || is_positive ? moving : STRAIGHT;
}

// Of the result of applying `op` to the instruction's operands.
static Slope combined_slope(const PretestBuilder *b, Op op, const Instr *instr) {
    Slope left = slope_of(b, instr->args[0]), right = slope_of(b, instr->args[1]);
    if (left == CURVED || right == CURVED || !ir_is_int(instr->args[0]->type))
        return CURVED;
    if (op == OP_ADD)
        return slope_of_sum(left, right);
    if (op == OP_SUB)
        return slope_of_sum(left, reversed(right));
    if (left == LEVEL)
        return scaled_slope(right, instr->args[0]);
    if (right == LEVEL)
        return scaled_slope(left, instr->args[1]);
    return CURVED;  // As `i * i` is.
}

// Whether the value can be at its highest, or its lowest, on the last turn or on the first.
static bool can_peak(Slope slope, bool is_highest, bool is_last) {
    if (slope == RISING)
        return is_highest == is_last;
    if (slope == FALLING)
        return is_highest != is_last;
    return true;
}

static Ends ends_of(PretestBuilder *b, Instr *value);

// Applies `op` to the operands at both ends of the loop, and asks whether it overflows there.
static Ends combine_ends(PretestBuilder *b, Op op, const Instr *instr) {
    Ends left = ends_of(b, instr->args[0]), right = ends_of(b, instr->args[1]);
    // Adding a constant can overflow in one direction only, and so at one end.
    bool adds_constant = op != OP_MUL && ir_is_const(instr->args[1]);
    bool goes_up = adds_constant && (instr->args[1]->integer > 0) == (op == OP_ADD);
    Instr *results[2];
    for (int is_last = 0; is_last < 2; is_last++) {
        Instr *x = is_last ? left.last : left.first;
        Instr *y = is_last ? right.last : right.first;
        if (!adds_constant || can_peak(slope_of(b, instr->args[0]), goes_up, is_last))
            may_fail_if(b, OP_ADD_OVERFLOWS + op - OP_ADD, x, y);
        results[is_last] = emit(b, op, x->type, x, y);
    }
    return (Ends){.first = results[0], .last = results[1]};
}

// The ends are worked out only when they are needed, since each adds to the pretest.
static Ends ends_of(PretestBuilder *b, Instr *value) {
    if (loop_is_invariant(b->loop, value))
        return (Ends){.first = value, .last = value};
    Ends *ends = &b->ends[value->id];
    if (!ends->first) {
        Ends found = combine_ends(b, value->op, value);
        ends->first = found.first;
        ends->last = found.last;
    }
    return *ends;
}

static Instr *shortest_of(const PretestBuilder *b, Instr *array) {
    return loop_is_invariant(b->loop, array) ? array : b->ends[array->id].shortest;
}

// An array that only ever grows is at least as long as it was. That is hoped of the header's phis.
static Instr *find_shortest(const PretestBuilder *b, const Instr *instr) {
    if (instr->op == OP_GROW || instr->op == OP_LENGTH)
        return shortest_of(b, instr->args[0]);
    if (instr->op != OP_PHI || !ir_is_array(instr->type))
        return NULL;
    if (instr->block == b->loop->header)
        return instr->args[b->loop->preheader->out[0].index];
    for (uint32_t i = 1; i < instr->count; i++)
        if (shortest_of(b, instr->args[i]) != shortest_of(b, instr->args[0]))
            return NULL;
    return shortest_of(b, instr->args[0]);
}

// Finds the slope of each value and, if `follows_arrays`, the shortest that each array can be.
// Returns whether the hope for the header's phis was borne out.
static bool classify(const PretestBuilder *b, bool follows_arrays) {
    VEC_EACH (const IrBlock *, block, b->loop->blocks) {
        for (const Instr *instr = block->first; instr; instr = instr->next) {
            Ends *ends = &b->ends[instr->id];
            ends->shortest = follows_arrays ? find_shortest(b, instr) : NULL;
            if (is_linear(instr->op))
                ends->slope = combined_slope(b, instr->op, instr);
        }
    }
    EACH_PHI (phi, b->loop->header)
        if (ir_is_array(phi->type) && shortest_of(b, phi->args[0]) != shortest_of(b, phi->args[1]))
            return false;
    return true;
}

static bool moves(const PretestBuilder *b, const Instr *value) {
    Slope slope = slope_of(b, value);
    return slope != CURVED && slope != LEVEL;
}

// In `if (i > 0) x = v[i - 1]`, the index is out of range at one end, but is not used there.
static bool depends_on_counter(const PretestBuilder *b, const IrBlock *block,
                               const CountedLoop *c) {
    // The header has two ways in: from the preheader, and round from the latch.
    uint32_t way_round = 1 - b->loop->preheader->out[0].index;
    const IrBlock *latch = b->loop->header->preds.items[way_round];
    for (; block != c->body; block = block->idom) {
        const IrBlock *parent = block->idom;
        bool runs_every_turn = ir_dominates(block, latch);
        if (parent->out_count != 2 || runs_every_turn)
            continue;
        const Instr *test = parent->last->args[0];
        while (test->op == OP_AND || test->op == OP_OR)
            test = test->args[0];
        if (ir_is_comparison(test) && (moves(b, test->args[0]) || moves(b, test->args[1])))
            return true;
    }
    return false;
}

// The index is tested against `length` or, if that is null, against the length of `array`.
static bool cover_index(PretestBuilder *b, Instr *index, Instr *length, Instr *array) {
    Slope slope = slope_of(b, index);
    bool has_bound = length || (array && !ir_is_const(array));
    if (slope == CURVED || !has_bound)
        return false;
    if (!length)
        length = emit(b, OP_LENGTH, index->type, array, NULL);
    Ends ends = ends_of(b, index);
    for (int is_last = 0; is_last < 2; is_last++) {
        Instr *value = is_last ? ends.last : ends.first;
        if (can_peak(slope, false, is_last))
            may_fail_if(b, OP_LT, value, ir_int(b->func->module, value->type, 0));
        if (can_peak(slope, true, is_last))
            may_fail_if(b, OP_GE, value, length);
    }
    return true;
}

// Adds what shows that the instruction cannot fail on any turn. Returns false if nothing can.
static bool cover(PretestBuilder *b, Instr *instr, bool covers_indexes) {
    Op op = instr->op;
    if (is_linear(op) && instr->mode == MODE_CHECKED && slope_of(b, instr) != CURVED) {
        ends_of(b, instr);  // Working them out tests for overflow.
        return true;
    }
    if (op == OP_ADD_OVERFLOWS && combined_slope(b, OP_ADD, instr) != CURVED) {
        combine_ends(b, OP_ADD, instr);
        return true;
    }
    if (op == OP_CHECK_DIVISOR && loop_is_invariant(b->loop, instr->args[0])) {
        Instr *zero = ir_int(b->func->module, instr->args[0]->type, 0);
        may_fail_if(b, OP_EQ, instr->args[0], zero);
        return true;
    }
    if (op == OP_GROW && covers_indexes)
        return cover_index(b, instr->args[1], NULL, shortest_of(b, instr->args[0]));
    if (op == OP_CHECK_INDEX && covers_indexes) {
        Instr *index = instr->args[0], *length = instr->args[1];
        if (loop_is_invariant(b->loop, length))
            return cover_index(b, index, length, NULL);
        return cover_index(b, index, NULL, b->ends[length->id].shortest);
    }
    return false;
}

static void mark_covered(PretestBuilder *b, Instr *instr) {
    b->ends[instr->id].is_covered = true;
    VEC_PUSH(&b->func->module->scratch, b->pretest.covered, instr);
}

static void cover_filling(PretestBuilder *b, Instr *phi, const Filling *filling) {
    Module *module = b->func->module;
    const Instr *grow = filling->grows.items[0];
    Ends end = ends_of(b, grow->args[1]);
    Instr *zero = ir_int(module, end.first->type, 0);
    may_fail_if(b, OP_LT, end.first, zero);
    may_fail_if(b, OP_LT, end.last, end.first);  // With no turn to take, it must not grow.
    may_fail_if(b, OP_GE, end.last, ir_int(module, zero->type, LONGEST_EARLY_GROWTH));
    VEC_PUSH(&module->scratch, b->pretest.growths, (EarlyGrowth){phi, end.last, grow->site});
    VEC_EACH (Instr *, each, filling->grows)
        mark_covered(b, each);

    Instr *array = phi->args[b->loop->preheader->out[0].index];
    VEC_EACH (FillingCheck, each, filling->checks) {
        Instr *first = ends_of(b, each.check->args[0]).first;
        may_fail_if(b, OP_LT, first, ir_int(module, first->type, 0));
        if (!each.follows_growth) {
            Instr *length = ir_known_length(module, array, first->type);
            may_fail_if(b, OP_GE, first,
                        length ? length : emit(b, OP_LENGTH, first->type, array, NULL));
        }
        mark_covered(b, each.check);
    }
}

// The counter must move towards its limit, and not wrap round on the way.
static void bound_counter(PretestBuilder *b, const CountedLoop *c) {
    Module *module = b->func->module;
    IrType type = c->counter->type;
    bool rises = c->test == OP_LT || c->test == OP_LE;
    bool needs_positive_step = rises == (c->advance->op == OP_ADD);
    may_fail_if(b, needs_positive_step ? OP_LT : OP_GT, c->step, ir_int(module, type, 0));
    if (c->choice)
        may_fail_if(b, OP_NOT, c->choice->args[0], NULL);
    Instr *last = c->limit;
    if (c->test == OP_LT ||
        c->test == OP_GT)  // It stops one short. If this wraps, it takes no turn.
        last = emit(b, rises ? OP_SUB : OP_ADD, type, c->limit, ir_int(module, type, 1));
    b->ends[c->counter->id] =
        (Ends){.first = c->start, .last = last, .slope = rises ? RISING : FALLING};
}

Pretest build_pretest(IrFunc *func, const Loop *loop, Ends *ends) {
    CountedLoop c = {0};
    if (!find_counted_loop(loop, &c))
        return (Pretest){0};
    PretestBuilder b = {.func = func,
                        .loop = loop,
                        .ends = ends,
                        .pretest.may_fail = ir_int(func->module, IR_BOOL, false),
                        .before_pretest = loop->preheader->last->previous};
    bound_counter(&b, &c);
    if (!classify(&b, true))
        classify(&b, false);
    if (c.advance->mode == MODE_WRAP)
        ends_of(&b, c.advance);  // To test that the counter does not wrap round.
    EACH_PHI (phi, loop->header) {
        Filling filling = {0};
        if (find_filling(func, loop, &c, phi, &filling))
            cover_filling(&b, phi, &filling);
    }
    VEC_EACH (const IrBlock *, block, loop->blocks) {
        if (block == loop->header)
            continue;
        bool covers_indexes = !depends_on_counter(&b, block, &c);
        for (Instr *instr = block->first; instr; instr = instr->next)
            if (!ends[instr->id].is_covered && cover(&b, instr, covers_indexes))
                mark_covered(&b, instr);
    }
    bool is_useless = b.pretest.covered.count == 0 || ir_equals(b.pretest.may_fail, true);
    if (is_useless) {
        while (loop->preheader->last->previous != b.before_pretest)
            ir_remove(loop->preheader->last->previous);
        return (Pretest){0};
    }
    if (c.choice)
        mark_covered(&b, c.choice);
    return b.pretest;
}
