// Growing arrays that are passed by reference (specs/common.md, "Changing a rule").
//
// Caller and callee hold one array, until the callee grows it or assigns it whole: that gives the
// parameter another. So a function leaves what each such parameter ends as in a global, from which
// the caller takes it at once.
#include "core/lower/lowerer.h"

static bool is_handed_back(const Lowerer *l, const Declarator *parameter) {
    return l->rules->arrays == ARRAYS_BY_REFERENCE && type_is_array(parameter->type) &&
           parameter->variable->grows;
}

void declare_handbacks(Lowerer *l, const Function *function) {
    IrGlobal ***globals = &l->handbacks[function->index];
    for (const Declarator *each = function->parameters; each; each = each->next) {
        if (!is_handed_back(l, each))
            continue;
        if (!*globals)
            *globals = NEW_ARRAY(l->module->arena, IrGlobal *, function->variable_count);
        (*globals)[each->variable->index] =
            ir_new_global(l->module, each->name->text, lower_type(l, each->type));
    }
}

static IrGlobal *handback_of(const Lowerer *l, const Function *function,
                             const Declarator *parameter) {
    IrGlobal **globals = l->handbacks[function->index];
    return globals ? globals[parameter->variable->index] : NULL;
}

void hand_back_arrays(Lowerer *l) {
    for (const Declarator *each = l->function->parameters; each; each = each->next) {
        IrGlobal *global = handback_of(l, l->function, each);
        if (global)
            append(l, OP_SET_GLOBAL, IR_VOID, 0, get_variable(l, each->variable, each->span), NULL)
                ->global = global;
    }
}

// The array that was lent keeps serving if it can, since other names may hold it too.
static void take_back(Lowerer *l, const Expr *name, Instr *lent, Instr *array) {
    uint32_t site = site_of(l, name->span);
    IrBlock *done = ir_new_block(l->func);
    if (name->variable->grows) {
        IrBlock *same = ir_new_block(l->func), *resized = ir_new_block(l->func);
        Instr *before = append(l, OP_LENGTH, l->module->int_type, site, lent, NULL);
        Instr *after = append(l, OP_LENGTH, l->module->int_type, site, array, NULL);
        ir_branch(l->func, l->block, append(l, OP_EQ, IR_BOOL, site, before, after), same, resized);
        l->block = resized;
        Instr *own = append(l, OP_COPY, array->type, site, array, NULL);
        set_variable(l, name->variable, own, name->span);
        ir_jump(l->func, l->block, done);
        l->block = same;
    }
    append(l, OP_ASSIGN, IR_VOID, site, lent, array);
    continue_in(l, done);
}

// It leaves the global empty, so that the array can be freed.
static Instr *take_from(Lowerer *l, IrGlobal *global) {
    Instr *array = append(l, OP_GET_GLOBAL, global->type, 0, NULL, NULL);
    array->global = global;
    append(l, OP_SET_GLOBAL, IR_VOID, 0, ir_default(l->module, global->type), NULL)->global =
        global;
    return array;
}

void take_back_arrays(Lowerer *l, const Function *callee, const Expr *argument, const Instr *call) {
    Instr *const *lent = call->args;
    for (const Declarator *each = callee->parameters; each; each = each->next, lent++) {
        IrGlobal *global = handback_of(l, callee, each);
        Instr *array = global ? take_from(l, global) : NULL;
        if (array && argument && argument->kind == EXPR_NAME)
            take_back(l, argument, *lent, array);
        argument = argument ? argument->next : NULL;
    }
}
