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

// IR text does not say where a loop's heading is, so there its first instruction stands for it.
static uint32_t site_of_loop(const Loop *loop) {
    uint32_t site = loop->header->loop_site;
    VEC_EACH (const IrBlock *, block, loop->blocks)
        for (const Instr *instr = block->first; instr && !site; instr = instr->next)
            site = instr->site;
    return site;
}

uint32_t *ir_find_loop_sites(const IrFunc *func) {
    uint32_t *sites = NEW_ARRAY(&func->module->scratch, uint32_t, func->blocks.count);
    Loops loops = ir_find_loops(func);
    VEC_EACH (const Loop *, loop, loops.all) {
        uint32_t site = site_of_loop(loop);
        VEC_EACH (const IrBlock *, block, loop->blocks)
            sites[block->index] = site;
    }
    return sites;
}
