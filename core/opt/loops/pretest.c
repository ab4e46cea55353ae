// A value such as `i * n + k`, where only the counter `i` changes, moves in a straight line. If it
// neither overflows nor leaves its array at the two ends of the loop, it cannot in between.
#include "core/opt/loops/pretest.h"

#include "core/opt/fold.h"
#include "core/opt/loops/counting.h"

typedef struct PretestBuilder {
    IrFunc *func;
    const Loop *loop;
    Ends *ends;
    Guard guard;
    const Instr *before_guard;
} PretestBuilder;

// Nothing in the guard can fail: its arithmetic wraps, and it asks whether it did.
static Instr *emit(const PretestBuilder *b, Op op, IrType type, Instr *first, Instr *second) {
    Instr shape = {.op = op, .type = type, .count = second ? 2 : 1};
    if (ir_is_const(first) && (!second || ir_is_const(second)))
        return fold_value(b->func->module, &shape, (Instr *[]){first, second});
    Instr *end = b->loop->preheader->last;
    for (Instr *made = end->previous; made != b->before_guard; made = made->previous)
        if (made->op == op && made->type == type && made->args[0] == first &&
            (!second || made->args[1] == second))
            return made;
    Instr *instr = ir_emit_before(b->func, end, op, type, first, second);
    instr->mode = op >= OP_ADD && op <= OP_MUL ? MODE_WRAP : MODE_PLAIN;
    return instr;
}

static void refuse_if(PretestBuilder *b, Op test, Instr *first, Instr *second) {
    uint32_t first_new_id = b->func->next_id;
    Instr *condition = emit(b, test, IR_BOOL, first, second), *so_far = b->guard.may_fail;
    if (ir_is_const(condition) ? !condition->integer : condition->id < first_new_id)
        return;
    b->guard.may_fail =
        ir_equals(so_far, false) ? condition : emit(b, OP_OR, IR_BOOL, so_far, condition);
}

static Slope slope_of(const PretestBuilder *b, const Instr *value) {
    return loop_is_invariant(b->loop, value) ? LEVEL : b->ends[value->id].slope;
}

static Slope reversed(Slope slope) {
    return slope == RISING ? FALLING : slope == FALLING ? RISING : slope;
}

static Slope combined_slope(const PretestBuilder *b, Op op, const Instr *instr) {
    Slope left = slope_of(b, instr->args[0]), right = slope_of(b, instr->args[1]);
    if (left == CURVED || right == CURVED || !ir_is_int(instr->args[0]->type))
        return CURVED;
    if (op != OP_MUL) {
        right = op == OP_SUB ? reversed(right) : right;
        return left == LEVEL || left == right ? right : right == LEVEL ? left : STRAIGHT;
    }
    if (left != LEVEL && right != LEVEL)
        return CURVED;
    const Instr *factor = instr->args[left != LEVEL];
    Slope moving = left == LEVEL ? right : left;
    return moving == LEVEL || (ir_is_const(factor) && factor->integer > 0) ? moving : STRAIGHT;
}

// Whether the value can be at its highest, or its lowest, on the last turn or on the first.
static bool can_peak(Slope slope, bool is_highest, bool is_last) {
    return slope != (is_highest == is_last ? FALLING : RISING);
}

static Ends ends_of(PretestBuilder *b, Instr *value);

// Adding a constant can overflow in one direction only, and so at one end.
static Ends combine(PretestBuilder *b, Op op, const Instr *instr) {
    Ends left = ends_of(b, instr->args[0]), right = ends_of(b, instr->args[1]);
    bool is_shift = op != OP_MUL && ir_is_const(instr->args[1]);
    bool goes_up = is_shift && (instr->args[1]->integer > 0) == (op == OP_ADD);
    Instr *results[2];
    for (int is_last = 0; is_last < 2; is_last++) {
        Instr *x = is_last ? left.last : left.first, *y = is_last ? right.last : right.first;
        if (!is_shift || can_peak(slope_of(b, instr->args[0]), goes_up, is_last))
            refuse_if(b, OP_ADD_OVERFLOWS + op - OP_ADD, x, y);
        results[is_last] = emit(b, op, x->type, x, y);
    }
    return (Ends){.first = results[0], .last = results[1]};
}

// The ends are worked out only when they are needed, since each adds to the guard.
static Ends ends_of(PretestBuilder *b, Instr *value) {
    if (loop_is_invariant(b->loop, value))
        return (Ends){.first = value, .last = value};
    Ends *ends = &b->ends[value->id];
    if (!ends->first) {
        Ends found = combine(b, value->op, value);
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

// Returns whether the hope was borne out.
static bool classify(const PretestBuilder *b, bool follows_arrays) {
    VEC_EACH (const IrBlock *, block, b->loop->blocks) {
        for (const Instr *instr = block->first; instr; instr = instr->next) {
            Ends *ends = &b->ends[instr->id];
            ends->shortest = follows_arrays ? find_shortest(b, instr) : NULL;
            if (instr->op >= OP_ADD && instr->op <= OP_MUL)
                ends->slope = combined_slope(b, instr->op, instr);
        }
    }
    EACH_PHI (phi, b->loop->header)
        if (ir_is_array(phi->type) && shortest_of(b, phi->args[0]) != shortest_of(b, phi->args[1]))
            return false;
    return true;
}

// In `if (i > 0) x = v[i - 1]`, the index is out of range at one end, but is not used there.
static bool depends_on_counter(const PretestBuilder *b, const IrBlock *block,
                               const CountedLoop *c) {
    for (; block != c->body; block = block->idom) {
        const IrBlock *parent = block->idom;
        const IrBlock *latch = b->loop->header->preds.items[!b->loop->preheader->out[0].index];
        if (parent->out_count != 2 || ir_dominates(block, latch))
            continue;
        const Instr *test = parent->last->args[0];
        while (test->op == OP_AND || test->op == OP_OR)
            test = test->args[0];
        for (uint32_t i = 0; ir_is_comparison(test) && i < 2; i++)
            if (slope_of(b, test->args[i]) > LEVEL)
                return true;
    }
    return false;
}

static bool cover_index(PretestBuilder *b, Instr *index, Instr *length, Instr *array) {
    Slope slope = slope_of(b, index);
    if (slope == CURVED || (!length && (!array || ir_is_const(array))))
        return false;
    length = length ? length : emit(b, OP_LENGTH, index->type, array, NULL);
    Ends ends = ends_of(b, index);
    for (int is_last = 0; is_last < 2; is_last++) {
        Instr *value = is_last ? ends.last : ends.first;
        if (can_peak(slope, false, is_last))
            refuse_if(b, OP_LT, value, ir_int(b->func->module, value->type, 0));
        if (can_peak(slope, true, is_last))
            refuse_if(b, OP_GE, value, length);
    }
    return true;
}

static bool cover(PretestBuilder *b, Instr *instr, bool covers_indexes) {
    Op op = instr->op;
    if (op >= OP_ADD && op <= OP_MUL && instr->mode == MODE_CHECKED && slope_of(b, instr) != CURVED)
        return ends_of(b, instr).first;
    if (op == OP_ADD_OVERFLOWS && combined_slope(b, OP_ADD, instr) != CURVED)
        return combine(b, OP_ADD, instr).first;
    if (op == OP_CHECK_DIVISOR && loop_is_invariant(b->loop, instr->args[0])) {
        Instr *zero = ir_int(b->func->module, instr->args[0]->type, 0);
        refuse_if(b, OP_EQ, instr->args[0], zero);
        return true;
    }
    if (op == OP_GROW && covers_indexes)
        return cover_index(b, instr->args[1], NULL, shortest_of(b, instr->args[0]));
    if (op != OP_CHECK_INDEX || !covers_indexes)
        return false;
    Instr *length = instr->args[1];
    return loop_is_invariant(b->loop, length)
               ? cover_index(b, instr->args[0], length, NULL)
               : cover_index(b, instr->args[0], NULL, b->ends[length->id].shortest);
}

// The counter must move towards its limit, and not wrap round on the way.
static void bound_counter(PretestBuilder *b, const CountedLoop *c) {
    Module *module = b->func->module;
    IrType type = c->counter->type;
    bool rises = c->test == OP_LT || c->test == OP_LE;
    Op backwards = rises == (c->advance->op == OP_ADD) ? OP_LT : OP_GT;
    refuse_if(b, backwards, c->step, ir_int(module, type, 0));
    if (c->choice)
        refuse_if(b, OP_NOT, c->choice->args[0], NULL);
    // If this wraps, the loop takes no turn.
    Instr *last = c->test == OP_LE || c->test == OP_GE
                      ? c->limit
                      : emit(b, rises ? OP_SUB : OP_ADD, type, c->limit, ir_int(module, type, 1));
    b->ends[c->counter->id] =
        (Ends){.first = c->start, .last = last, .slope = rises ? RISING : FALLING};
}

Guard build_guard(IrFunc *func, const Loop *loop, Ends *ends) {
    CountedLoop c = {0};
    if (!find_counting(loop, &c))
        return (Guard){0};
    Arena *scratch = &func->module->scratch;
    PretestBuilder b = {func,
                        loop,
                        ends,
                        {.may_fail = ir_int(func->module, IR_BOOL, false)},
                        loop->preheader->last->previous};
    bound_counter(&b, &c);
    if (!classify(&b, true))
        classify(&b, false);
    if (c.advance->mode == MODE_WRAP)
        ends_of(&b, c.advance);
    VEC_EACH (const IrBlock *, block, loop->blocks) {
        if (block == loop->header)
            continue;
        bool covers_indexes = !depends_on_counter(&b, block, &c);
        for (Instr *instr = block->first; instr; instr = instr->next)
            if (cover(&b, instr, covers_indexes))
                VEC_PUSH(scratch, b.guard.covered, instr);
    }
    if (b.guard.covered.count == 0 || ir_equals(b.guard.may_fail, true)) {
        while (loop->preheader->last->previous != b.before_guard)
            ir_remove(loop->preheader->last->previous);
        return (Guard){0};
    }
    if (c.choice)
        VEC_PUSH(scratch, b.guard.covered, c.choice);
    return b.guard;
}
