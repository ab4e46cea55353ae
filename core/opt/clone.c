#include "core/opt/clone.h"

Copies new_copies(const IrFunc *source) {
    Arena *scratch = &source->module->scratch;
    return (Copies){NEW_ARRAY(scratch, Instr *, source->next_id),
                    NEW_ARRAY(scratch, IrBlock *, source->blocks.count)};
}

Instr *copy_of(Copies copies, Instr *value) {
    return ir_is_const(value) || !copies.values[value->id] ? value : copies.values[value->id];
}

static void clone_edges(IrFunc *into, const IrBlock *block, Copies copies) {
    IrBlock *copy = copies.blocks[block->index];
    VEC_EACH (IrBlock *, pred, block->preds)
        VEC_PUSH(into->module->arena, copy->preds, copies.blocks[pred->index]);
    copy->out_count = block->out_count;
    for (uint32_t i = 0; i < block->out_count; i++) {
        Edge edge = block->out[i];
        if (copies.blocks[edge.to->index]) {
            copy->out[i] = (Edge){copies.blocks[edge.to->index], edge.index};
            continue;
        }
        ir_link(into, copy, i, edge.to, edge.index);
        EACH_PHI (phi, edge.to)
            phi->args[phi->count - 1] = copy_of(copies, phi->args[edge.index]);
    }
}

void clone_blocks(IrFunc *into, IrBlock *const *blocks, uint32_t count, Copies copies) {
    for (uint32_t i = 0; i < count; i++) {
        IrBlock *copy = copies.blocks[blocks[i]->index] = ir_new_block(into);
        copy->loop_site = blocks[i]->loop_site;
        copy->is_checked_copy = blocks[i]->is_checked_copy;
        for (const Instr *instr = blocks[i]->first; instr; instr = instr->next)
            if (!copies.values[instr->id])
                ir_append(copy, copies.values[instr->id] = ir_clone(into, instr));
    }
    for (uint32_t i = 0; i < count; i++) {
        clone_edges(into, blocks[i], copies);
        for (Instr *instr = copies.blocks[blocks[i]->index]->first; instr; instr = instr->next)
            for (uint32_t operand = 0; operand < instr->count; operand++)
                instr->args[operand] = copy_of(copies, instr->args[operand]);
    }
}
