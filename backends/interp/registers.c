// Giving each value a register.
//
// A phi and its operands share one wherever their lives do not overlap, so that `i = i + 1` needs
// no move at the end of the loop. Values that live within one block take turns in a few registers,
// which keeps the frames of a deep recursion small.
#include "backends/interp/bytecode.h"
#include "core/ir/uses.h"

enum { MOST_PAIRS = 100, MOST_LIVENESS_BYTES = 1 << 22, UNASSIGNED = -1 };

// A value that shares a register, or might. The members of a group are linked in a ring.
typedef struct Member {
    const Instr *value;
    struct Member *next;
    bool *is_live_in;  // By block.
} Member;

typedef struct Allocator {
    const IrFunc *func;
    Arena *arena;
    Uses uses;
    Member **members;  // By id.
    size_t liveness_bytes;
    uint32_t *registers, count;
    VEC(uint32_t) vacant;
    VEC(const IrBlock *) work;
} Allocator;

static Member *member_for(Allocator *a, const Instr *value) {
    if (a->members[value->id])
        return a->members[value->id];
    Member *member = a->members[value->id] = NEW(a->arena, Member);
    *member = (Member){value, member, NEW_ARRAY(a->arena, bool, a->func->blocks.count)};
    a->liveness_bytes += a->func->blocks.count;
    EACH_USE (use, a->uses, value)
        VEC_PUSH(a->arena, a->work, use_position(use)->block);
    while (a->work.count > 0) {
        const IrBlock *block = VEC_POP(a->work);
        if (block == value->block || member->is_live_in[block->index])
            continue;
        member->is_live_in[block->index] = true;
        VEC_EACH (const IrBlock *, pred, block->preds)
            VEC_PUSH(a->arena, a->work, pred);
    }
    return member;
}

// Ids are in program order.
static bool is_live_after(const Allocator *a, const Member *member, const Instr *instr) {
    const IrBlock *block = instr->block;
    if (member->value->block != block ? !member->is_live_in[block->index]
                                      : member->value->id > instr->id)
        return false;
    if (instr->op == OP_PHI)
        return true;
    for (uint32_t i = 0; i < block->out_count; i++)
        if (member->is_live_in[block->out[i].to->index])
            return true;
    EACH_USE (use, a->uses, member->value)
        if (use_position(use)->block == block && use_position(use)->id > instr->id)
            return true;
    return false;
}

static bool can_share(const Allocator *a, const Member *one, const Member *other) {
    int pairs = 0;
    const Member *x = one;
    do {
        const Member *y = other;
        do {
            if (x == y || ++pairs > MOST_PAIRS || is_live_after(a, x, y->value) ||
                is_live_after(a, y, x->value))
                return false;
        } while ((y = y->next) != other);
    } while ((x = x->next) != one);
    return true;
}

// From the end, so that a phi's operand from round the loop has the first claim.
static void group_phis(Allocator *a) {
    for (uint32_t index = a->func->blocks.count; index-- > 0;) {
        const IrBlock *block = a->func->blocks.items[index];
        for (uint32_t edge = 0; edge < block->out_count; edge++) {
            EACH_PHI (phi, block->out[edge].to) {
                const Instr *value = phi->args[block->out[edge].index];
                if (a->liveness_bytes > MOST_LIVENESS_BYTES)
                    return;
                if (ir_is_const(value) || value->op == OP_PARAM)
                    continue;
                Member *one = member_for(a, phi), *other = member_for(a, value), *next = one->next;
                if (can_share(a, one, other)) {
                    one->next = other->next;
                    other->next = next;
                }
            }
        }
    }
}

static bool is_temporary(const Allocator *a, const Instr *value) {
    if (value->op == OP_PHI || value->op == OP_PARAM)
        return false;
    EACH_USE (use, a->uses, value)
        if (use->user->op == OP_PHI || use->user->block != value->block)
            return false;
    return true;
}

static void assign_block(Allocator *a, const IrBlock *block, uint32_t *uses_left) {
    for (const Instr *instr = block->first; instr; instr = instr->next) {
        for (uint32_t i = 0; instr->op != OP_PHI && i < instr->count; i++) {
            const Instr *operand = instr->args[i];
            if (!ir_is_const(operand) && uses_left[operand->id] && --uses_left[operand->id] == 0)
                VEC_PUSH(a->arena, a->vacant, a->registers[operand->id]);
        }
        uint32_t id = instr->id;
        if (instr->type == IR_VOID || a->registers[id] != (uint32_t)UNASSIGNED)
            continue;
        if (is_temporary(a, instr)) {
            uses_left[id] = a->uses.first[id + 1] - a->uses.first[id];
            a->registers[id] = a->vacant.count ? VEC_POP(a->vacant) : a->count++;
            continue;
        }
        for (const Member *member = a->members[id]; member && member->next->value != instr;
             member = member->next)
            a->registers[member->next->value->id] = a->count;
        a->registers[id] = a->count++;
    }
}

uint32_t *assign_registers(const IrFunc *func, uint32_t *count) {
    Allocator a = {.func = func, .arena = &func->module->scratch, .uses = ir_find_uses(func)};
    a.members = NEW_ARRAY(a.arena, Member *, func->next_id);
    size_t size = func->next_id * sizeof(uint32_t);
    a.registers = memset(arena_take(a.arena, size), UNASSIGNED, size);
    VEC_EACH (const Instr *, param, func->params)
        a.registers[param->id] = a.count++;
    group_phis(&a);
    uint32_t *uses_left = NEW_ARRAY(a.arena, uint32_t, func->next_id);
    EACH_BLOCK (block, func)
        assign_block(&a, block, uses_left);
    *count = a.count;
    return a.registers;
}
