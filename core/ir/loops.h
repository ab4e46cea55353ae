// The loops of a function. A loop is a header, and the blocks that it dominates and that lead
// back to it.
#ifndef CORE_IR_LOOPS_H
#define CORE_IR_LOOPS_H

#include "core/ir/ir.h"

typedef struct Loop {
    IrBlock *header;
    IrBlock *preheader;  // The one way in, if it leads nowhere else. Otherwise null.
    struct Loop *parent;
    VEC(IrBlock *) blocks;  // In order, without those of the loops inside it.
    bool has_inner_loops;
} Loop;

typedef struct Loops {
    VEC(Loop *) all;  // Each before the one round it.
    Loop **of_block;  // The innermost. It is null itself if there are no loops.
} Loops;

// Takes its memory from the module's scratch arena.
Loops ir_find_loops(const IrFunc *func);

// By block, in scratch memory: the site that names the innermost loop round it, or 0.
uint32_t *ir_find_loop_sites(const IrFunc *func);

static inline bool ir_is_back_edge(const IrBlock *from, const IrBlock *to) {
    return to->index <= from->index;
}

static inline bool ir_is_loop_header(const IrBlock *block) {
    VEC_EACH (const IrBlock *, pred, block->preds)
        if (ir_is_back_edge(pred, block))
            return true;
    return false;
}

// For an operand of something in the loop. Its definition is either inside or before the header.
static inline bool loop_is_invariant(const Loop *loop, const Instr *operand) {
    return ir_is_const(operand) || operand->block->index < loop->header->index;
}

#endif
