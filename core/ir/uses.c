#include "core/ir/uses.h"

uint32_t *ir_count_uses(const IrFunc *func) {
    uint32_t *counts = NEW_ARRAY(&func->module->scratch, uint32_t, func->next_id + 1);
    EACH_BLOCK (block, func)
        for (const Instr *instr = block->first; instr; instr = instr->next)
            for (uint32_t i = 0; i < instr->count; i++)
                counts[instr->args[i]->id] += !ir_is_const(instr->args[i]);
    return counts;
}

// Each value's stretch is filled from its end, which leaves `first` at its start.
Uses ir_find_uses(const IrFunc *func) {
    uint32_t *first = ir_count_uses(func);
    for (uint32_t id = 1; id <= func->next_id; id++)
        first[id] += first[id - 1];
    Use *all = arena_take(&func->module->scratch, first[func->next_id] * sizeof(Use));
    for (uint32_t index = func->blocks.count; index-- > 0;)
        for (Instr *instr = func->blocks.items[index]->last; instr; instr = instr->previous)
            for (uint32_t i = instr->count; i-- > 0;)
                if (!ir_is_const(instr->args[i]))
                    all[--first[instr->args[i]->id]] = (Use){instr, i};
    return (Uses){all, first};
}
