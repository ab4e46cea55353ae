// Needless copies. A global array that is passed by value is copied, in case it changes while the
// callee is reading it. Where nothing can change it before the call ends, the array itself will do.
//
//     %v = get_global $v      %v = get_global $v
//     %c = copy %v        ->
//     call @show, %c          call @show, %v
//
// It needs to know which globals' arrays each function may change (core/ir/calls.c), and to run
// before inlining takes the call away.
#include "core/ir/uses.h"
#include "core/opt/passes.h"

enum { FURTHEST_CALL = 200 };  // In instructions.

static bool is_operand_of(const Instr *user, const Instr *value) {
    for (uint32_t i = 0; i < user->count; i++)
        if (user->args[i] == value)
            return true;
    return false;
}

// Another argument may branch on its way to the call, so this follows the blocks in order. All
// that can run in between lies between, unless the call is in a loop that the copy is not in.
static bool is_needless(const IrFunc *func, const Instr *copy) {
    const IrGlobal *global = copy->args[0]->global;
    Effects between = {0};
    const Instr *instr = copy->args[0];
    for (int distance = 0; distance < FURTHEST_CALL; distance++) {
        const IrBlock *block = instr->block;
        if (!instr->next) {
            if (block->index + 1 == func->blocks.count)
                return false;
            block = func->blocks.items[block->index + 1];
            VEC_EACH (const IrBlock *, pred, block->preds)
                if (pred->index >= block->index)
                    return false;
        }
        instr = instr->next ? instr->next : block->first;
        ir_add_effects(&between, instr);
        if (is_operand_of(instr, copy))
            return instr->op == OP_CALL && !global_set_has(&between.changes, global);
    }
    return false;
}

bool remove_copies(IrFunc *func) {
    const uint32_t *use_counts = NULL;
    bool changed = false;
    EACH_BLOCK (block, func) {
        EACH_INSTR (instr, block) {
            if (instr->op != OP_COPY || instr->args[0]->op != OP_GET_GLOBAL)
                continue;
            use_counts = use_counts ? use_counts : ir_count_uses(func);
            if (use_counts[instr->id] == 1 && is_needless(func, instr)) {
                ir_replace(instr, instr->args[0]);
                changed = true;
            }
        }
    }
    if (changed)
        ir_forward_all(func);
    return changed;
}
