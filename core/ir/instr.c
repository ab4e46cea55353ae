// Making, placing and replacing instructions.
#include "core/ir/ir.h"

Instr *ir_new_instr(IrFunc *func, Op op, IrType type, uint32_t count) {
    Instr *instr = arena_take(func->module->arena, sizeof(Instr) + count * sizeof(Instr *));
    *instr = (Instr){.op = op,
                     .type = type,
                     .id = func->next_id++,
                     .count = count,
                     .args = (Instr **)(instr + 1)};
    if (op == OP_PHI)
        instr->integer = count;  // Its capacity: see ir_link.
    return instr;
}

Instr *ir_clone(IrFunc *func, const Instr *instr) {
    Instr *clone = ir_new_instr(func, instr->op, instr->type, instr->count);
    clone->mode = instr->mode;
    clone->site = instr->site;
    clone->name = instr->name;
    if (instr->op != OP_PHI)
        clone->integer = instr->integer;
    memcpy(clone->args, instr->args, instr->count * sizeof(Instr *));
    return clone;
}

void ir_append(IrBlock *block, Instr *instr) {
    instr->block = block;
    instr->previous = block->last;
    instr->next = NULL;
    *(block->last ? &block->last->next : &block->first) = instr;
    block->last = instr;
}

void ir_insert_before(Instr *position, Instr *instr) {
    instr->block = position->block;
    instr->previous = position->previous;
    instr->next = position;
    *(position->previous ? &position->previous->next : &position->block->first) = instr;
    position->previous = instr;
}

Instr *ir_emit_before(IrFunc *func, Instr *position, Op op, IrType type, Instr *first,
                      Instr *second) {
    Instr *instr = ir_new_instr(func, op, type, second ? 2 : first ? 1 : 0);
    if (first)
        instr->args[0] = first;
    if (second)
        instr->args[1] = second;
    instr->site = position->site;
    ir_insert_before(position, instr);
    return instr;
}

void ir_remove(Instr *instr) {
    *(instr->previous ? &instr->previous->next : &instr->block->first) = instr->next;
    *(instr->next ? &instr->next->previous : &instr->block->last) = instr->previous;
    instr->block = NULL;
}

void ir_replace(Instr *instr, Instr *value) {
    ir_remove(instr);
    instr->replacement = value;
    if (!value->name && !ir_is_const(value))
        value->name = instr->name;
}

void ir_forward_all(IrFunc *func) {
    EACH_BLOCK (block, func)
        for (Instr *instr = block->first; instr; instr = instr->next)
            ir_forward(instr);
}

void ir_forward_phis(IrFunc *func) {
    EACH_BLOCK (block, func)
        EACH_PHI (phi, block)
            ir_forward(phi);
}

void ir_renumber(IrFunc *func) {
    func->next_id = 0;
    EACH_BLOCK (block, func)
        for (Instr *instr = block->first; instr; instr = instr->next)
            instr->id = func->next_id++;
}

Instr *ir_first_after_phis(const IrBlock *block) {
    Instr *instr = block->first;
    while (instr->op == OP_PHI)
        instr = instr->next;
    return instr;
}

Instr *ir_known_length(Module *module, const Instr *array, IrType type) {
    while (array->op == OP_COPY)
        array = array->args[0];
    if (array->op == OP_LIST || ir_is_const(array))
        return ir_int(module, type, array->count);
    Instr *length = array->op == OP_NEW   ? array->args[0]
                    : array->op == OP_FIT ? array->args[1]
                                          : NULL;
    return length && length->type == type ? length : NULL;
}

static bool divides_by_positive(const Instr *instr) {
    return (instr->op == OP_DIV || instr->op == OP_REM) && ir_is_int(instr->type) &&
           ir_is_const(instr->args[1]) && instr->args[1]->integer > 0;
}

bool ir_may_run_early(const Instr *instr) {
    if (instr->op == OP_GET_GLOBAL)
        return true;
    if (!ir_has(instr, PURE) || ir_may_fail(instr) || instr->args[0]->type == IR_STR)
        return false;
    return !ir_has(instr, GUARDED) || divides_by_positive(instr) ||
           (instr->op == OP_DIV && ir_is_float(instr->type));
}

void ir_forget_proof(Instr *instr) {
    if (instr->mode == MODE_EXACT && !divides_by_positive(instr))
        instr->mode = MODE_WRAP;
}
