#include "core/opt/loops/counting.h"

bool loop_has_block(const Loop *loop, const IrBlock *block) {
    VEC_EACH (const IrBlock *, member, loop->blocks)
        if (member == block)
            return true;
    return false;
}

static bool find_step(const Loop *loop, CountedLoop *c) {
    const Instr *counter = c->counter;
    if (counter->op != OP_PHI || counter->block != loop->header || counter->count != 2 ||
        !ir_is_int(counter->type))
        return false;
    uint32_t way_in = loop->preheader->out[0].index, way_round = 1 - way_in;
    c->start = counter->args[way_in];
    c->advance = counter->args[way_round];
    if (c->advance->op != OP_ADD && c->advance->op != OP_SUB)
        return false;
    bool is_swapped = c->advance->op == OP_ADD && c->advance->args[1] == counter;
    const Instr *advanced = c->advance->args[is_swapped ? 1 : 0];
    c->step = c->advance->args[is_swapped ? 0 : 1];
    return advanced == counter && loop_is_invariant(loop, c->step);
}

ASSERT_ENUM_ORDER(OP_LT, OP_LE, OP_GT, OP_GE);

bool find_counted_loop(const Loop *loop, CountedLoop *c) {
    const IrBlock *header = loop->header;
    if (header->out_count != 2)
        return false;
    bool stays_if_true = loop_has_block(loop, header->out[0].to);
    const IrBlock *way_out = header->out[stays_if_true ? 1 : 0].to;
    c->body = header->out[stays_if_true ? 0 : 1].to;
    if (c->body->preds.count != 1 || loop_has_block(loop, way_out))
        return false;
    Instr *test = header->last->args[0];
    if (test->op == OP_SELECT && test->block == header && loop_is_invariant(loop, test->args[0])) {
        c->choice = test;
        test = test->args[1];
    }
    if (test->op < OP_LT || test->op > OP_GE)
        return false;
    bool is_mirrored = loop_is_invariant(loop, test->args[0]);  // As in `n > i`.
    c->counter = test->args[is_mirrored ? 1 : 0];
    c->limit = test->args[is_mirrored ? 0 : 1];
    c->test = is_mirrored ? ir_mirrored(test->op) : test->op;
    c->test = stays_if_true ? c->test : ir_negated(c->test);
    return loop_is_invariant(loop, c->limit) && find_step(loop, c);
}
