// Who uses each value. The IR does not keep this up to date, so it holds until the next edit.
#ifndef CORE_IR_USES_H
#define CORE_IR_USES_H

#include "core/ir/ir.h"

typedef struct Use {
    Instr *user;
    uint32_t operand;
} Use;

// The uses of the value with id `n` are all[first[n]] up to all[first[n + 1]], in program order.
typedef struct Uses {
    Use *all;
    uint32_t *first;
} Uses;

// These take their memory from the module's scratch arena.
Uses ir_find_uses(const IrFunc *func);
uint32_t *ir_count_uses(const IrFunc *func);  // By id.

#define EACH_USE(use, uses, value) \
    for (const Use *use = (uses).all + (uses).first[(value)->id], \
                   *use##_end = (uses).all + (uses).first[(value)->id + 1]; \
         use < use##_end; use++)

// A phi uses its operand at the end of the block that the operand comes from.
static inline Instr *use_position(const Use *use) {
    Instr *user = use->user;
    return user->op == OP_PHI ? user->block->preds.items[use->operand]->last : user;
}

#endif
