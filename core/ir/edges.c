// Editing the control-flow graph, with the phis kept in step with their blocks' predecessors.
#include "core/ir/ir.h"

// Blocks are made in batches, so that a walk over the graph need not step over the instructions.
IrBlock *ir_new_block(IrFunc *func) {
    enum { BATCH = 128, USUAL_PREDS = 2 };
    Module *module = func->module;
    if (module->spare_block_count == 0) {
        module->spare_blocks = NEW_ARRAY(module->arena, IrBlock, BATCH);
        module->spare_block_count = BATCH;
        IrBlock **preds = NEW_ARRAY(module->arena, IrBlock *, (size_t)BATCH * USUAL_PREDS);
        for (size_t i = 0; i < BATCH; i++) {
            module->spare_blocks[i].preds.items = preds + i * USUAL_PREDS;
            module->spare_blocks[i].preds.capacity = USUAL_PREDS;
        }
    }
    IrBlock *block = module->spare_blocks++;
    module->spare_block_count--;
    block->index = func->blocks.count;
    VEC_PUSH(func->module->arena, func->blocks, block);
    return block;
}

// A phi keeps its capacity in `integer`.
static void add_operand(Arena *arena, Instr *phi, Instr *value) {
    if (phi->count >= phi->integer) {
        phi->integer = 2 * (RtInt)phi->count + 2;
        Instr **args = arena_take(arena, (size_t)phi->integer * sizeof(Instr *));
        phi->args = memcpy(args, phi->args, phi->count * sizeof(Instr *));
    }
    phi->args[phi->count++] = value;
}

void ir_link(IrFunc *func, IrBlock *from, uint32_t edge, IrBlock *to, uint32_t like) {
    from->out[edge] = (Edge){to, to->preds.count};
    VEC_PUSH(func->module->arena, to->preds, from);
    EACH_PHI (phi, to)
        add_operand(func->module->arena, phi, phi->args[like]);
}

uint32_t ir_edge_into(const IrBlock *block, uint32_t pred) {
    const Edge *first = &block->preds.items[pred]->out[0];
    return first->to == block && first->index == pred ? 0 : 1;
}

// The last predecessor takes the place of the one that goes.
void ir_unlink(IrBlock *from, uint32_t edge) {
    IrBlock *to = from->out[edge].to;
    uint32_t index = from->out[edge].index, last = to->preds.count - 1;
    to->preds.items[last]->out[ir_edge_into(to, last)].index = index;
    to->preds.items[index] = to->preds.items[last];
    to->preds.count--;
    EACH_PHI (phi, to)
        phi->args[index] = phi->args[--phi->count];
    from->out[edge].to = NULL;
}

void ir_jump(IrFunc *func, IrBlock *from, IrBlock *to) {
    ir_append(from, ir_new_instr(func, OP_JUMP, IR_VOID, 0));
    from->out_count = 1;
    ir_link(func, from, 0, to, 0);
}

void ir_branch(IrFunc *func, IrBlock *from, Instr *condition, IrBlock *yes, IrBlock *no) {
    Instr *branch = ir_new_instr(func, OP_BRANCH, IR_VOID, 1);
    branch->args[0] = condition;
    branch->site = condition->site;
    ir_append(from, branch);
    from->out_count = 2;
    ir_link(func, from, 0, yes, 0);
    ir_link(func, from, 1, no, 0);
}

void ir_keep_only_edge(IrBlock *block, uint32_t edge) {
    ir_unlink(block, !edge);
    block->out[0] = block->out[edge];
    block->out_count = 1;
    block->last->op = OP_JUMP;
    block->last->count = 0;
}

void ir_move_edges(IrBlock *from, IrBlock *to) {
    to->out_count = from->out_count;
    for (uint32_t i = 0; i < from->out_count; i++) {
        to->out[i] = from->out[i];
        to->out[i].to->preds.items[to->out[i].index] = to;
    }
    from->out_count = 0;
}

IrBlock *ir_split_edge(IrFunc *func, IrBlock *from, uint32_t edge) {
    IrBlock *middle = ir_new_block(func);
    ir_append(middle, ir_new_instr(func, OP_JUMP, IR_VOID, 0));
    middle->out[0] = from->out[edge];
    middle->out_count = 1;
    middle->out[0].to->preds.items[middle->out[0].index] = middle;
    ir_link(func, from, edge, middle, 0);
    return middle;
}

IrBlock *ir_split_after(IrFunc *func, Instr *instr) {
    IrBlock *block = instr->block, *rest = ir_new_block(func);
    rest->first = instr->next;
    rest->last = block->last;
    rest->first->previous = NULL;
    for (Instr *moved = rest->first; moved; moved = moved->next)
        moved->block = rest;
    instr->next = NULL;
    block->last = instr;
    ir_move_edges(block, rest);
    return rest;
}
