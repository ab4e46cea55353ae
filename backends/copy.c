#include "backends/copy.h"

static void *duplicate(Arena *arena, const void *items, size_t size) {
    return size ? memcpy(arena_take(arena, size), items, size) : NULL;
}

// Gives a copied VEC items of its own.
#define UNSHARE(arena, vec) \
    ((vec).items = duplicate(arena, (vec).items, (vec).count * sizeof *(vec).items), \
     (vec).capacity = (vec).count)

static IrBlock *block_in(const IrFunc *copy, const IrBlock *block) {
    return block ? copy->blocks.items[block->index] : NULL;
}

// Its operands are still the original's.
static Instr *copy_instr(IrFunc *copy, const Instr *instr) {
    Instr *twin = ir_clone(copy, instr);
    twin->id = instr->id;
    if (instr->op == OP_CALL)
        twin->callee = copy->module->funcs.items[instr->callee->index];
    else if (instr->op == OP_GET_GLOBAL || instr->op == OP_SET_GLOBAL)
        twin->global = copy->module->globals.items[instr->global->index];
    return twin;
}

static void copy_graph(IrFunc *copy, const IrFunc *func) {
    Arena *arena = copy->module->arena;
    UNSHARE(arena, copy->blocks);
    EACH_BLOCK (block, func)
        copy->blocks.items[block_index] = duplicate(arena, block, sizeof *block);
    copy->preorder = NEW_ARRAY(arena, IrBlock *, func->blocks.count);
    copy->preorder_capacity = func->blocks.count;
    EACH_BLOCK (block, copy) {
        block->first = block->last = NULL;
        block->idom = block_in(copy, block->idom);
        copy->preorder[block->preorder] = block;
        for (uint32_t i = 0; i < block->out_count; i++)
            block->out[i].to = block_in(copy, block->out[i].to);
        UNSHARE(arena, block->preds);
        VEC_EACH (const IrBlock *, pred, block->preds)
            block->preds.items[pred_index] = block_in(copy, pred);
    }
}

static void copy_instrs(IrFunc *copy, const IrFunc *func) {
    Instr **twins = NEW_ARRAY(&copy->module->scratch, Instr *, func->next_id);
    EACH_BLOCK (block, func)
        EACH_INSTR (instr, block) {
            twins[instr->id] = copy_instr(copy, instr);
            ir_append(block_in(copy, block), twins[instr->id]);
        }
    copy->next_id = func->next_id;
    EACH_BLOCK (block, copy)
        EACH_INSTR (instr, block)
            for (uint32_t i = 0; i < instr->count; i++)
                if (!ir_is_const(instr->args[i]))
                    instr->args[i] = twins[instr->args[i]->id];
    UNSHARE(copy->module->arena, copy->params);
    VEC_EACH (const Instr *, param, func->params)
        copy->params.items[param_index] = twins[param->id];
    arena_reset(&copy->module->scratch);
}

Module *copy_module(const Module *module) {
    Arena *arena = module->arena;
    Module *copy = duplicate(arena, module, sizeof *module);
    copy->scratch = (Arena){.exhausted = arena->exhausted};
    copy->spare_block_count = 0;
    copy->sites.capacity = copy->sites.count;
    copy->constants.slots =
        duplicate(arena, module->constants.slots, module->constants.capacity * sizeof(TableSlot));
    UNSHARE(arena, copy->globals);
    VEC_EACH (const IrGlobal *, global, module->globals)
        copy->globals.items[global_index] = duplicate(arena, global, sizeof *global);
    UNSHARE(arena, copy->funcs);
    VEC_EACH (const IrFunc *, func, module->funcs)
        copy->funcs.items[func_index] = duplicate(arena, func, sizeof *func);
    VEC_EACH (IrFunc *, func, copy->funcs) {
        func->module = copy;
        copy_graph(func, module->funcs.items[func_index]);
        copy_instrs(func, module->funcs.items[func_index]);
    }
    copy->start = copy->funcs.items[module->start->index];
    return copy;
}
