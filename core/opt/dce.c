// Dead code removal: mark what the program's effects and failures need, and sweep away the rest.
// Marking, unlike counting uses, also removes a variable that only feeds itself round a loop.
//
//     %a = mul.wrap %x, %x
//     %b = add.checked %x, 1  ->  %b = add.checked %x, 1    ; unused, but it may fail
//     print %x                    print %x
//
// It needs only each operation's traits (core/ir/ops.def).
#include "core/opt/passes.h"

// Concatenation stays, since a string that grows for ever must still run out of memory.
static bool must_run(const Instr *instr) {
    return ir_has(instr, EFFECT) || ir_may_fail(instr) || instr->op == OP_CONCAT;
}

typedef enum Liveness { UNSEEN, DOUBTED, NEEDED } Liveness;

typedef struct Marker {
    uint8_t *liveness;  // By id.
    const Instr **work;
} Marker;

// The walk will come to an operand that it has not seen. One that it has passed is followed now.
static void mark_needed(const Marker *m, const Instr *user) {
    m->liveness[user->id] = NEEDED;
    for (uint32_t count = 0; user; user = count > 0 ? m->work[--count] : NULL) {
        for (uint32_t i = 0; i < user->count; i++) {
            const Instr *operand = user->args[i];
            if (ir_is_const(operand))
                continue;
            if (m->liveness[operand->id] == DOUBTED)
                m->work[count++] = operand;
            m->liveness[operand->id] = NEEDED;
        }
    }
}

// Backwards, so that a value is met after all its users but the phis of loops.
bool remove_dead_code(IrFunc *func) {
    Arena *scratch = &func->module->scratch;
    Marker m = {NEW_ARRAY(scratch, uint8_t, func->next_id),
                arena_take(scratch, func->next_id * sizeof(Instr *))};
    VEC(Instr *) doubted = {0};
    for (uint32_t i = func->blocks.count; i-- > 0;) {
        for (Instr *instr = func->blocks.items[i]->last; instr; instr = instr->previous) {
            if (m.liveness[instr->id] == NEEDED || must_run(instr)) {
                mark_needed(&m, instr);
            } else {
                m.liveness[instr->id] = DOUBTED;
                VEC_PUSH(scratch, doubted, instr);
            }
        }
    }
    bool changed = false;
    VEC_EACH (Instr *, instr, doubted) {
        if (m.liveness[instr->id] == DOUBTED) {
            ir_remove(instr);
            changed = true;
        }
    }
    return changed;
}
