#include "core/ir/loops.h"

typedef VEC(IrBlock *) IrBlocks;

static IrBlock *find_preheader(const IrBlock *header) {
    IrBlock *only = NULL;
    VEC_EACH (IrBlock *, pred, header->preds) {
        if (ir_is_back_edge(pred, header))
            continue;
        if (only || pred->out_count != 1)
            return NULL;
        only = pred;
    }
    return only;
}

// Walks back from the blocks in `work` to the header, stepping over the inner loops.
static void claim_blocks(Arena *arena, Loop **of_block, Loop *loop, IrBlocks *work) {
    of_block[loop->header->index] = loop;
    while (work->count > 0) {
        IrBlock *block = VEC_POP(*work);
        Loop *owner = of_block[block->index];
        while (owner && owner->parent)
            owner = owner->parent;
        if (owner == loop)
            continue;
        if (owner) {
            owner->parent = loop;
            loop->has_inner_loops = true;
            block = owner->header;
        } else {
            of_block[block->index] = loop;
        }
        VEC_EACH (IrBlock *, pred, block->preds)
            VEC_PUSH(arena, *work, pred);
    }
}

Loops ir_find_loops(const IrFunc *func) {
    Arena *arena = &func->module->scratch;
    Loops loops = {0};
    IrBlocks work = {0};
    for (uint32_t i = func->blocks.count; i-- > 0;) {
        IrBlock *header = func->blocks.items[i];
        VEC_EACH (IrBlock *, pred, header->preds)
            if (ir_is_back_edge(pred, header))
                VEC_PUSH(arena, work, pred);
        if (work.count == 0)
            continue;
        if (!loops.of_block)
            loops.of_block = NEW_ARRAY(arena, Loop *, func->blocks.count);
        Loop *loop = NEW(arena, Loop);
        *loop = (Loop){.header = header, .preheader = find_preheader(header)};
        VEC_PUSH(arena, loops.all, loop);
        claim_blocks(arena, loops.of_block, loop, &work);
    }
    for (uint32_t i = 0; loops.of_block && i < func->blocks.count; i++)
        if (loops.of_block[i])
            VEC_PUSH(arena, loops.of_block[i]->blocks, func->blocks.items[i]);
    return loops;
}
