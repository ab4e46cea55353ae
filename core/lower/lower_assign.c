// Declarations and assignments (specs/common.md, G7 to G9).
#include "core/lower/lowerer.h"

#include <assert.h>

Instr *lower_target_index(Lowerer *l, const Expr *target) {
    return target->kind == EXPR_INDEX ? lower_expr(l, target->right) : NULL;
}

static void store_element(Lowerer *l, const Expr *target, Instr *index, Instr *value) {
    const Variable *variable = target->left->variable;
    uint32_t site = site_naming(l, target->focus, target->left->span);
    Instr *array = get_variable(l, variable, target->left->span);
    if (variable->grows) {
        array = append(l, OP_GROW, array->type, site, array, index);
        set_variable_unmarked(l, variable, array, target->span);
    } else {
        append_index_check(l, site, array, index);
    }
    append_three(l, OP_STORE, IR_VOID, site, array, index, value);
    mark_store(l, variable, array, index);
}

static Instr *length_of(Lowerer *l, const Expr *name) {
    Instr *array = get_variable(l, name->variable, name->span);
    return append(l, OP_LENGTH, l->module->int_type, site_of(l, name->span), array, NULL);
}

static bool is_fixed_array(const Expr *target) {
    return type_is_array(target->type) && !target->variable->grows;
}

// Where other names may hold the target's array, its elements change. Elsewhere it is cheaper to
// give the variable the new array.
static bool assigns_in_place(const Lowerer *l, const Expr *target) {
    return l->rules->arrays == ARRAYS_BY_REFERENCE && is_fixed_array(target);
}

// `extent` is an element's index, or a whole array's length if that is known already.
void store_in_target(Lowerer *l, const Expr *target, Instr *extent, Instr *value) {
    if (target->kind == EXPR_INDEX) {
        store_element(l, target, extent, value);
        return;
    }
    if (assigns_in_place(l, target)) {
        Instr *array = get_variable(l, target->variable, target->span);
        append(l, OP_ASSIGN, IR_VOID, site_of(l, target->span), array, value);
        mark_store(l, target->variable, array, NULL);
        return;
    }
    if (is_fixed_array(target)) {
        Instr *length = extent ? extent : length_of(l, target);
        value = append(l, OP_FIT, value->type, site_of(l, target->span), value, length);
    }
    set_variable(l, target->variable, value, target->span);
}

// In `v = f(v)`, taking the length first makes the call the last use of the old array.
static Instr *lower_extent(Lowerer *l, const Expr *target) {
    if (is_fixed_array(target) && !assigns_in_place(l, target) &&
        target->variable->storage != STORAGE_GLOBAL)
        return length_of(l, target);
    return lower_target_index(l, target);
}

static void lower_compound(Lowerer *l, const Stmt *stmt) {
    const Expr *target = stmt->assign.targets;
    Instr *index = lower_target_index(l, target);
    l->evaluated_value = index ? lower_element(l, target, lower_expr(l, target->left), index)
                               : lower_expr(l, target);
    l->evaluated = target;
    Instr *value = lower_expr(l, stmt->assign.values);
    l->evaluated = NULL;
    store_in_target(l, target, index, value);
}

// From the right, each target taking what the one after it was given.
static void store_chain(Lowerer *l, const Stmt *stmt, uint32_t extents) {
    uint32_t count = l->stack.count - extents;
    const Expr *only = stmt->assign.targets;
    const Expr **targets = count == 1 ? &only : NEW_ARRAY(&l->module->scratch, const Expr *, count);
    uint32_t listed = 0;
    for (const Expr *target = stmt->assign.targets; target; target = target->next)
        targets[listed++] = target;
    assert(listed == count);
    const Expr *source = stmt->assign.values;
    Instr *value = NULL;
    for (uint32_t i = count; i-- > 0; source = targets[i]) {
        if (!value || type_is_array(source->type))
            value =
                assigns_in_place(l, targets[i]) ? lower_expr(l, source) : lower_owned(l, source);
        value = lower_conversion(l, value, targets[i]->type, source->span);
        store_in_target(l, targets[i], l->stack.items[extents + i], value);
    }
}

void lower_assignment(Lowerer *l, const Stmt *stmt) {
    assert(stmt->assign.targets);
    if (stmt->assign.compound) {
        lower_compound(l, stmt);
        return;
    }
    uint32_t extents = l->stack.count;
    for (const Expr *target = stmt->assign.targets; target; target = target->next)
        push_value(l, lower_extent(l, target));
    if (stmt->assign.values->next) {
        uint32_t values = l->stack.count, i = 0;
        for (const Expr *value = stmt->assign.values; value; value = value->next)
            push_value(l, lower_owned(l, value));
        for (const Expr *target = stmt->assign.targets; target; target = target->next, i++)
            store_in_target(l, target, l->stack.items[extents + i], l->stack.items[values + i]);
    } else {
        store_chain(l, stmt, extents);
    }
    l->stack.count = extents;
}

static Instr *lower_initial_value(Lowerer *l, const Declarator *declarator) {
    IrType type = lower_type(l, declarator->variable->type);
    if (!declarator->length)
        return declarator->value ? lower_owned(l, declarator->value) : ir_default(l->module, type);
    Instr *length = lower_expr(l, declarator->length);
    uint32_t site = site_of(l, declarator->length->span);
    if (!ir_is_const(length) || length->integer < 0)
        append(l, OP_CHECK_LENGTH, IR_VOID, site, length, NULL);
    if (!declarator->value)
        return append(l, OP_NEW, type, site, length, NULL);
    Instr *source = lower_owned(l, declarator->value);
    return append(l, OP_FIT, type, site_of(l, declarator->span), source, length);
}

void lower_declaration(Lowerer *l, const Stmt *stmt) {
    uint32_t first = l->stack.count, next = first;
    for (const Declarator *each = stmt->declare.first; each && stmt->declare.together;
         each = each->next)
        push_value(l, lower_initial_value(l, each));
    for (const Declarator *each = stmt->declare.first; each; each = each->next) {
        Instr *value =
            stmt->declare.together ? l->stack.items[next++] : lower_initial_value(l, each);
        set_variable(l, each->variable, value, each->span);
    }
    l->stack.count = first;
}
