// Block order and dominators.
//
// In reverse postorder a block comes after all its predecessors, except those that close a loop.
// So one sweep finds the dominators, by the method of Cooper, Harvey and Kennedy. (A graph that
// could be entered in the middle of a loop would need more; the verifier refuses those.)
#include "core/ir/ir.h"

enum { UNSEEN = -1 };

// Fills `sorted` from its end, and returns where the blocks start. A block's `idom` serves as the
// stack of the search, and its `subtree` as the count of edges that are left to follow.
static uint32_t sort_reachable(IrFunc *func, IrBlock **sorted) {
    uint32_t first = func->blocks.count;
    EACH_BLOCK (block, func) {
        block->index = (uint32_t)UNSEEN;
        block->subtree = block->out_count;
        block->preorder = 0;
    }
    IrBlock *block = func->blocks.items[0];
    block->idom = NULL;
    block->index = 0;
    while (block) {
        if (block->subtree == 0) {
            sorted[--first] = block;
            block = block->idom;
            continue;
        }
        // The last edge first, which puts the first edge's block straight after this one.
        IrBlock *next = block->out[--block->subtree].to;
        if (next->index == (uint32_t)UNSEEN) {
            next->index = 0;
            next->idom = block;
            block = next;
        }
    }
    return first;
}

// The blocks passed on the way up get `mark` as their `preorder`. They are known to lie below
// `idom`, so a join of thousands of branches climbs each chain only once.
static IrBlock *common_dominator(IrBlock *idom, IrBlock *pred, uint32_t mark) {
    while (pred != idom && pred->preorder != mark) {
        IrBlock **lower = idom->index > pred->index ? &idom : &pred;
        (*lower)->preorder = mark;
        *lower = (*lower)->idom;
    }
    return idom;
}

static void find_dominators(IrFunc *func) {
    IrBlock **blocks = func->blocks.items;
    uint32_t count = func->blocks.count;
    for (uint32_t i = 1; i < count; i++) {
        IrBlock *block = blocks[i];  // The search left one of its predecessors in `idom`.
        VEC_EACH (IrBlock *, pred, block->preds)
            if (pred->index < i)
                block->idom = common_dominator(block->idom, pred, i);
    }
    for (uint32_t i = count; i-- > 0;) {
        blocks[i]->subtree++;
        if (i > 0) {
            blocks[i]->preorder = blocks[i]->idom->subtree;  // How much follows it, for now.
            blocks[i]->idom->subtree += blocks[i]->subtree;
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        IrBlock *block = blocks[i], *idom = block->idom;
        block->preorder =
            idom ? idom->preorder + idom->subtree - block->preorder - block->subtree : 0;
        func->preorder[block->preorder] = block;
    }
}

void ir_order_blocks(IrFunc *func) {
    if (func->preorder_capacity < func->blocks.count) {
        func->preorder_capacity = func->blocks.capacity;
        func->preorder =
            arena_take(func->module->arena, func->preorder_capacity * sizeof(IrBlock *));
    }
    uint32_t first = sort_reachable(func, func->preorder);
    EACH_BLOCK (block, func)
        for (uint32_t edge = 0; block->index == (uint32_t)UNSEEN && edge < block->out_count; edge++)
            ir_unlink(block, edge);
    func->blocks.count -= first;
    for (uint32_t i = 0; i < func->blocks.count; i++) {
        func->blocks.items[i] = func->preorder[first + i];
        func->blocks.items[i]->index = i;
    }
    find_dominators(func);
}
