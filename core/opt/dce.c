// Dead code removal: mark what the program's effects and failures need, and sweep away the rest.
// Marking, unlike counting uses, also removes a variable that only feeds itself round a loop.
#include "core/opt/passes.h"

// Concatenation stays, since a string that grows for ever must still run out of memory.
static bool must_run(const Instr *instr) {
    return ir_has(instr, EFFECT) || ir_may_fail(instr) || instr->op == OP_CONCAT;
}

static bool *mark_needed(const IrFunc *func) {
    bool *needed = NEW_ARRAY(&func->module->scratch, bool, func->next_id);
    const Instr **work = arena_take(&func->module->scratch, func->next_id * sizeof(Instr *));
    uint32_t count = 0;
    EACH_BLOCK (block, func) {
        for (const Instr *instr = block->first; instr; instr = instr->next) {
            needed[instr->id] = must_run(instr);
            if (needed[instr->id])
                work[count++] = instr;
        }
    }
    while (count > 0) {
        const Instr *user = work[--count];
        for (uint32_t i = 0; i < user->count; i++) {
            const Instr *operand = user->args[i];
            if (!ir_is_const(operand) && !needed[operand->id]) {
                needed[operand->id] = true;
                work[count++] = operand;
            }
        }
    }
    return needed;
}

bool remove_dead_code(IrFunc *func) {
    const bool *needed = mark_needed(func);
    bool changed = false;
    EACH_BLOCK (block, func) {
        EACH_INSTR (instr, block) {
            if (!needed[instr->id]) {
                ir_remove(instr);
                changed = true;
            }
        }
    }
    return changed;
}
