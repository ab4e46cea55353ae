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

static IrBlock *common_dominator(IrBlock *a, IrBlock *b) {
    while (a != b) {
        if (a->index > b->index)
            a = a->idom;
        else
            b = b->idom;
    }
    return a;
}

static void find_dominators(IrFunc *func) {
    IrBlock **blocks = func->blocks.items;
    uint32_t count = func->blocks.count;
    for (uint32_t i = 1; i < count; i++) {
        // Starting from the latest predecessor, the walk up a chain of else-ifs is made only once.
        IrBlock *block = blocks[i], *idom = blocks[0];
        VEC_EACH (IrBlock *, pred, block->preds)
            idom = pred->index < i && pred->index > idom->index ? pred : idom;
        for (uint32_t j = block->preds.count; j-- > 0;)
            if (block->preds.items[j]->index < i)
                idom = common_dominator(idom, block->preds.items[j]);
        block->idom = idom;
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
