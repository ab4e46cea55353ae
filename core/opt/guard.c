// A value such as `i * n + k`, where only the counter `i` changes, moves in a straight line. If it
// neither overflows nor leaves its array at the two ends of the loop, it cannot in between.
#include "core/opt/guard.h"

#include "core/opt/fold.h"

// The loop goes on while `counter test limit`, and then `counter = advance`.
typedef struct Counting {
    Instr *counter, *start, *advance, *step, *limit;
    Instr *choice;  // The select that picks the test by the step's sign, if there is one.
    Op test;
    const IrBlock *body;  // Where the test is known to hold.
} Counting;

typedef struct Builder {
    IrFunc *func;
    const Loop *loop;
    Ends *ends;
    Guard guard;
} Builder;

static bool in_loop(const Loop *loop, const IrBlock *block) {
    VEC_EACH (const IrBlock *, member, loop->blocks)
        if (member == block)
            return true;
    return false;
}

static bool find_step(const Loop *loop, Counting *c) {
    const Instr *counter = c->counter;
    if (counter->op != OP_PHI || counter->block != loop->header || counter->count != 2 ||
        !ir_is_int(counter->type))
        return false;
    uint32_t entry = loop->preheader->out[0].index;
    c->start = counter->args[entry];
    c->advance = counter->args[!entry];
    if (c->advance->op != OP_ADD && c->advance->op != OP_SUB)
        return false;
    bool is_swapped = c->advance->op == OP_ADD && c->advance->args[1] == counter;
    c->step = c->advance->args[!is_swapped];
    return c->advance->args[is_swapped] == counter && loop_is_invariant(loop, c->step);
}

static bool find_counting(const Loop *loop, Counting *c) {
    const IrBlock *header = loop->header;
    if (header->out_count != 2)
        return false;
    bool stays_if_true = in_loop(loop, header->out[0].to);
    c->body = header->out[!stays_if_true].to;
    if (c->body->preds.count != 1 || in_loop(loop, header->out[stays_if_true].to))
        return false;
    Instr *test = header->last->args[0];
    if (test->op == OP_SELECT && test->block == header && loop_is_invariant(loop, test->args[0])) {
        c->choice = test;
        test = test->args[1];
    }
    if (test->op < OP_LT || test->op > OP_GE)
        return false;
    bool is_mirrored = loop_is_invariant(loop, test->args[0]);
    c->counter = test->args[is_mirrored];
    c->limit = test->args[!is_mirrored];
    c->test = is_mirrored ? ir_mirrored(test->op) : test->op;
    c->test = stays_if_true ? c->test : ir_negated(c->test);
    return loop_is_invariant(loop, c->limit) && find_step(loop, c);
}

// Nothing in the guard can fail: its arithmetic wraps, and it asks whether it did.
static Instr *emit(const Builder *b, Op op, IrType type, Instr *first, Instr *second) {
    Instr shape = {.op = op, .type = type, .count = second ? 2 : 1};
    if (ir_is_const(first) && (!second || ir_is_const(second)))
        return fold_value(b->func->module, &shape, (Instr *[]){first, second});
    Instr *instr = ir_emit_before(b->func, b->loop->preheader->last, op, type, first, second);
    instr->mode = op >= OP_ADD && op <= OP_MUL ? MODE_WRAP : MODE_PLAIN;
    return instr;
}

static void refuse_if(Builder *b, Instr *condition) {
    Instr *so_far = b->guard.may_fail;
    b->guard.may_fail = ir_equals(condition, false) ? so_far
                        : ir_equals(so_far, false)  ? condition
                                                    : emit(b, OP_OR, IR_BOOL, so_far, condition);
}

static Instr *compute(Builder *b, Op op, Instr *left, Instr *right) {
    refuse_if(b, emit(b, OP_ADD_OVERFLOWS + op - OP_ADD, IR_BOOL, left, right));
    return emit(b, op, left->type, left, right);
}

static bool is_linear(const Builder *b, const Instr *value) {
    return loop_is_invariant(b->loop, value) || b->ends[value->id].is_linear;
}

// Whether a linear value is the same on every turn.
static bool is_level(const Builder *b, const Instr *value) {
    return loop_is_invariant(b->loop, value) || b->ends[value->id].is_level;
}

static bool combines_linearly(const Builder *b, Op op, const Instr *instr) {
    const Instr *left = instr->args[0], *right = instr->args[1];
    return ir_is_int(left->type) && is_linear(b, left) && is_linear(b, right) &&
           (op != OP_MUL || is_level(b, left) || is_level(b, right));
}

static Ends ends_of(Builder *b, Instr *value);

static Ends combine(Builder *b, Op op, const Instr *instr) {
    Ends left = ends_of(b, instr->args[0]), right = ends_of(b, instr->args[1]);
    Instr *first = compute(b, op, left.first, right.first);
    bool is_same = left.first == left.last && right.first == right.last;
    return (Ends){.first = first, .last = is_same ? first : compute(b, op, left.last, right.last)};
}

// The ends are worked out only when they are needed, since each adds to the guard.
static Ends ends_of(Builder *b, Instr *value) {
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

static Instr *shortest_of(const Builder *b, Instr *array) {
    return loop_is_invariant(b->loop, array) ? array : b->ends[array->id].shortest;
}

// An array that only ever grows is at least as long as it was. That is hoped of the header's phis.
static Instr *find_shortest(const Builder *b, const Instr *instr) {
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
static bool classify(const Builder *b, bool follows_arrays) {
    VEC_EACH (const IrBlock *, block, b->loop->blocks) {
        for (const Instr *instr = block->first; instr; instr = instr->next) {
            Ends *ends = &b->ends[instr->id];
            ends->shortest = follows_arrays ? find_shortest(b, instr) : NULL;
            if (instr->op >= OP_ADD && instr->op <= OP_MUL &&
                combines_linearly(b, instr->op, instr)) {
                ends->is_linear = true;
                ends->is_level = is_level(b, instr->args[0]) && is_level(b, instr->args[1]);
            }
        }
    }
    EACH_PHI (phi, b->loop->header)
        if (ir_is_array(phi->type) && shortest_of(b, phi->args[0]) != shortest_of(b, phi->args[1]))
            return false;
    return true;
}

// In `if (i > 0) x = v[i - 1]`, the index is out of range at one end, but is not used there.
static bool depends_on_counter(const Builder *b, const IrBlock *block, const Counting *c) {
    for (; block != c->body; block = block->idom) {
        const IrBlock *parent = block->idom;
        const IrBlock *latch = b->loop->header->preds.items[!b->loop->preheader->out[0].index];
        if (parent->out_count != 2 || ir_dominates(block, latch))
            continue;
        const Instr *test = parent->last->args[0];
        while (test->op == OP_AND || test->op == OP_OR)
            test = test->args[0];
        for (uint32_t i = 0; ir_is_comparison(test) && i < 2; i++)
            if (is_linear(b, test->args[i]) && !is_level(b, test->args[i]))
                return true;
    }
    return false;
}

static bool cover_index(Builder *b, Instr *index, Instr *length, Instr *array) {
    if (!is_linear(b, index) || (!length && (!array || ir_is_const(array))))
        return false;
    length = length ? length : emit(b, OP_LENGTH, index->type, array, NULL);
    Ends ends = ends_of(b, index);
    for (int end = 0; end < 1 + (ends.first != ends.last); end++) {
        Instr *value = end ? ends.last : ends.first;
        refuse_if(b, emit(b, OP_LT, IR_BOOL, value, ir_int(b->func->module, value->type, 0)));
        refuse_if(b, emit(b, OP_GE, IR_BOOL, value, length));
    }
    return true;
}

static bool cover(Builder *b, Instr *instr, bool covers_indexes) {
    Op op = instr->op;
    if (op >= OP_ADD && op <= OP_MUL && instr->mode == MODE_CHECKED && is_linear(b, instr))
        return ends_of(b, instr).first;
    if (op == OP_ADD_OVERFLOWS && combines_linearly(b, OP_ADD, instr))
        return combine(b, OP_ADD, instr).first;
    if (op == OP_CHECK_DIVISOR && loop_is_invariant(b->loop, instr->args[0])) {
        Instr *zero = ir_int(b->func->module, instr->args[0]->type, 0);
        refuse_if(b, emit(b, OP_EQ, IR_BOOL, instr->args[0], zero));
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
static void bound_counter(Builder *b, const Counting *c) {
    Module *module = b->func->module;
    IrType type = c->counter->type;
    bool rises = c->test == OP_LT || c->test == OP_LE;
    Op backwards = rises == (c->advance->op == OP_ADD) ? OP_LT : OP_GT;
    refuse_if(b, emit(b, backwards, IR_BOOL, c->step, ir_int(module, type, 0)));
    if (c->choice)
        refuse_if(b, emit(b, OP_NOT, IR_BOOL, c->choice->args[0], NULL));
    // If this wraps, the loop takes no turn.
    Instr *last = c->test == OP_LE || c->test == OP_GE
                      ? c->limit
                      : emit(b, rises ? OP_SUB : OP_ADD, type, c->limit, ir_int(module, type, 1));
    b->ends[c->counter->id] = (Ends){.first = c->start, .last = last, .is_linear = true};
}

Guard build_guard(IrFunc *func, const Loop *loop, Ends *ends) {
    Counting c = {0};
    if (!find_counting(loop, &c))
        return (Guard){0};
    Arena *scratch = &func->module->scratch;
    Builder b = {func, loop, ends, {.may_fail = ir_int(func->module, IR_BOOL, false)}};
    Instr *before_guard = loop->preheader->last->previous;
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
        while (loop->preheader->last->previous != before_guard)
            ir_remove(loop->preheader->last->previous);
        return (Guard){0};
    }
    if (c.choice)
        VEC_PUSH(scratch, b.guard.covered, c.choice);
    return b.guard;
}
