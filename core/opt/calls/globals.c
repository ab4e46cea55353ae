// What the whole program shows about its globals. One that is set once, as the program starts, is
// a constant, or an array whose length is. One that nothing reads need not be set.
//
//     set_global $size, 100    ; once, first       set_global $size, 100
//     %n = get_global $size                    ->
//     print %n                                     print 100
//
// It needs the whole module, with the functions that can run and what each may read
// (core/ir/calls.c).
#include "core/opt/passes.h"

typedef struct Usage {
    uint32_t sets;
    bool is_read;
    Instr *value;  // What every read gives, if that is known.
} Usage;

static void count_accesses(const IrFunc *func, Usage *usages) {
    EACH_BLOCK (block, func) {
        for (const Instr *instr = block->first; instr; instr = instr->next) {
            if (instr->op == OP_SET_GLOBAL)
                usages[instr->global->index].sets++;
            else if (instr->op == OP_GET_GLOBAL)
                usages[instr->global->index].is_read = true;
        }
    }
}

static void find_fixed_values(const Module *module, Usage *usages) {
    VEC_EACH (const IrGlobal *, global, module->globals)
        usages[global->index].value = usages[global->index].sets ? NULL : global->initial;
    Effects so_far = {0};
    for (const Instr *instr = module->start->blocks.items[0]->first; instr; instr = instr->next) {
        ir_add_effects(&so_far, instr);
        if (instr->op == OP_SET_GLOBAL && usages[instr->global->index].sets == 1 &&
            !global_set_has(&so_far.reads, instr->global))
            usages[instr->global->index].value = instr->args[0];
    }
}

static Instr *constant_for(Module *module, const Instr *instr, const Usage *usages) {
    const Instr *get = instr->op == OP_LENGTH ? instr->args[0] : instr;
    Instr *value = get->op == OP_GET_GLOBAL ? usages[get->global->index].value : NULL;
    if (value && instr->op == OP_LENGTH)
        value = ir_known_length(module, value, instr->type);
    return value && ir_is_const(value) ? value : NULL;
}

static bool apply_usages(IrFunc *func, const Usage *usages) {
    bool changed = false;
    EACH_BLOCK (block, func) {
        EACH_INSTR (instr, block) {
            Instr *constant = constant_for(func->module, instr, usages);
            if (constant)
                ir_replace(instr, constant);
            else if (instr->op == OP_SET_GLOBAL && !usages[instr->global->index].is_read)
                ir_remove(instr);
            changed |= !instr->block;
        }
    }
    if (changed)
        ir_forward_all(func);
    return changed;
}

bool settle_globals(Module *module) {
    if (module->globals.count == 0)
        return false;
    Usage *usages = NEW_ARRAY(&module->scratch, Usage, module->globals.count);
    VEC_EACH (const IrFunc *, func, module->funcs)
        if (func->is_reachable)
            count_accesses(func, usages);
    find_fixed_values(module, usages);
    bool changed = false;
    VEC_EACH (IrFunc *, func, module->funcs)
        if (func->is_reachable)
            changed |= apply_usages(func, usages);
    return changed;
}
