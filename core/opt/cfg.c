// Control-flow clean-up: settle branches that have no choice, jump straight past empty blocks, and
// join blocks that always run one after the other.
//
//     a:  print 1   jump b      a:  print 1
//     b:  jump c            ->      print 2
//     c:  print 2
//
// It needs the blocks in order, to tell the way round a loop from the way into it.
#include "core/ir/loops.h"
#include "core/opt/passes.h"

static bool edges_are_alike(const IrBlock *block) {
    Edge yes = block->out[0], no = block->out[1];
    if (yes.to != no.to)
        return false;
    EACH_PHI (phi, yes.to)
        if (ir_resolve(phi->args[yes.index]) != ir_resolve(phi->args[no.index]))
            return false;
    return true;
}

static bool settle_branch(IrBlock *block) {
    if (block->out_count != 2)
        return false;
    const Instr *condition = ir_resolve(block->last->args[0]);
    if (!ir_is_const(condition) && !edges_are_alike(block))
        return false;
    ir_keep_only_edge(block, ir_equals(condition, false));
    return true;
}

static bool *find_loop_headers(const IrFunc *func) {
    bool *is_header = NEW_ARRAY(&func->module->scratch, bool, func->blocks.count);
    EACH_BLOCK (block, func)
        for (uint32_t edge = 0; edge < block->out_count; edge++)
            is_header[block->out[edge].to->index] |= ir_is_back_edge(block, block->out[edge].to);
    return is_header;
}

// A loop keeps its one way in and its one way round, which the passes on loops rely on.
static bool bypass_if_empty(IrFunc *func, IrBlock *block, const bool *is_header) {
    Edge onward = block->out[0];
    if (block->first->op != OP_JUMP || block->preds.count == 0 || is_header[onward.to->index])
        return false;
    if (block->loop_site)
        onward.to->loop_site = block->loop_site;  // Each turn now starts there.
    while (block->preds.count > 0) {
        IrBlock *pred = VEC_LAST(block->preds);
        uint32_t edge = ir_edge_into(block, block->preds.count - 1);
        ir_unlink(pred, edge);
        ir_link(func, pred, edge, onward.to, onward.index);
    }
    ir_unlink(block, 0);
    block->out_count = 0;
    return true;
}

static bool absorb_successor(IrBlock *block) {
    IrBlock *next = block->out[0].to;
    if (block->out_count != 1 || next->preds.count != 1 || next == block)
        return false;
    ir_remove(block->last);
    EACH_INSTR (instr, next) {
        if (instr->op == OP_PHI)
            ir_replace(instr, instr->args[0]);
        else
            ir_append(block, instr);
    }
    next->preds.count = 0;
    ir_move_edges(next, block);
    return true;
}

bool clean_control_flow(IrFunc *func) {
    const bool *is_header = find_loop_headers(func);
    // Backwards, so that a branch is met after the empty arms that made it pointless have gone.
    bool changed = false, settled = false;
    for (uint32_t i = func->blocks.count; i-- > 0;) {
        settled |= settle_branch(func->blocks.items[i]);
        changed |= bypass_if_empty(func, func->blocks.items[i], is_header);
    }
    if (settled)
        ir_order_blocks(func);
    EACH_BLOCK (block, func)
        while (absorb_successor(block))
            changed = true;
    if (changed) {
        ir_order_blocks(func);
        ir_forward_all(func);
    }
    return changed || settled;
}
