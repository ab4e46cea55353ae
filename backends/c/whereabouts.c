// Keeping rt_whereabouts true, so that Ctrl-C can say where the program was. Only loops and
// recursion take long, so it is set where control passes from one loop to another, and on the way
// into a recursion. A loop that holds no other loop and no call pays nothing for a turn.
// Each place that sets it gets a `mark` instruction, with the site to store.
#include "backends/c/emitter.h"
#include "core/ir/loops.h"

static bool may_set_whereabouts(const IrFunc *func) {
    EACH_BLOCK (block, func) {
        for (uint32_t edge = 0; edge < block->out_count; edge++)
            if (ir_is_back_edge(block, block->out[edge].to))
                return true;
        for (const Instr *instr = block->first; instr; instr = instr->next)
            if (instr->op == OP_CALL && instr->callee != func)
                return true;
    }
    return false;
}

bool *c_find_wanderers(const Module *module) {
    bool *wanders = NEW_ARRAY(module->arena, bool, module->funcs.count);
    VEC_EACH (const IrFunc *, func, module->funcs)
        wanders[func->index] = func->is_reachable && may_set_whereabouts(func);
    return wanders;
}

static void mark_before(IrFunc *func, Instr *position, uint32_t site) {
    ir_emit_before(func, position, OP_MARK, IR_VOID, NULL, NULL)->index = site;
    position->previous->site = 0;
}

// A block that only tidies up on the way from a branch to a join. Such an exit from a loop is left
// bare where it can be, so that it becomes a plain `break`.
static bool is_side_step(const IrBlock *block) {
    if (block->preds.count != 1 || block->preds.items[0]->out_count != 2)
        return false;
    const Instr *instr = block->first;
    while (instr->op == OP_RETAIN || instr->op == OP_RELEASE || instr->op == OP_MARK)
        instr = instr->next;
    return instr->op == OP_JUMP;
}

static void mark_ways_in(IrFunc *func, const IrBlock *block, const uint32_t *loop_sites) {
    uint32_t site = loop_sites[block->index];
    if (!site || is_side_step(block))
        return;
    bool is_header = ir_is_loop_header(block);
    VEC_EACH (const IrBlock *, pred, block->preds) {
        const IrBlock *from = is_side_step(pred) ? pred->preds.items[0] : pred;
        if (loop_sites[from->index] == site)
            continue;
        mark_before(func, is_header ? pred->last : ir_first_after_phis(block), site);
        if (!is_header)
            return;
    }
}

static void mark_call(IrFunc *func, Instr *call, uint32_t loop_site, const bool *wanders) {
    bool is_set_already = call->callee == func && !wanders[func->index];
    if (loop_site && wanders[call->callee->index])
        mark_before(func, call->next, loop_site);
    else if (!loop_site && call->callee->is_recursive && call->site && !is_set_already)
        mark_before(func, call, call->site);
}

void c_mark_whereabouts(IrFunc *func, const bool *wanders) {
    const uint32_t *loop_sites = ir_find_loop_sites(func);
    EACH_BLOCK (block, func) {
        mark_ways_in(func, block, loop_sites);
        for (Instr *instr = block->first; instr; instr = instr->next)
            if (instr->op == OP_CALL)
                mark_call(func, instr, loop_sites[block->index], wanders);
    }
}
