// For a target that passes arrays by reference: a caller copies what the callee would change, and
// an array result is stored through one more parameter.
#include "tools/translate/translator.h"

static bool needs_copy(Translator *t, const Expr *call, const Declarator *parameter,
                       const Expr *argument) {
    if (argument->kind != EXPR_NAME || !type_is_array(argument->type))
        return false;
    const Routine *callee = callee_of(call);
    const Symbol *array = root_of(argument);
    bool may_change = symbols_have(callee->writes, symbol_of(parameter->variable)) ||
                      (array->calls_change_it && symbols_have(callee->writes, array));
    for (const Expr *later = argument->next; later; later = later->next)
        may_change |= array->calls_change_it && has_call(t, later);
    return may_change;
}

static bool has_copied_argument(Translator *t, const Expr *expr) {
    const Declarator *parameter =
        expr->kind == EXPR_CALL ? callee_of(expr)->function.parameters : NULL;
    for (const Expr *argument = parameter ? expr->arguments : NULL; argument && parameter;
         argument = argument->next, parameter = parameter->next)
        if (needs_copy(t, expr, parameter, argument))
            return true;
    return false;
}

static void copy_arguments(Translator *t, Expr *call, Stmts *out) {
    const Declarator *parameter = callee_of(call)->function.parameters;
    bool calls = false;
    for (const Expr *argument = call->arguments; argument; argument = argument->next)
        calls |= has_call(t, argument);
    for (Expr *argument = call->arguments; argument && parameter;
         argument = argument->next, parameter = parameter->next) {
        if (needs_copy(t, call, parameter, argument))
            spill(t, argument, string_format(t->arena, "%sCopy", argument->name->text), out);
        else if (calls && (!is_harmless(t, argument) || calls_can_change(t, argument)))
            spill(t, argument, "value", out);
    }
}

static bool gives_array(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_CALL && type_is_array(expr->type);
}

static Stmt *call_into(Translator *t, const Expr *call, Symbol *destination) {
    Stmt *stmt = make_call_statement(t, call);
    stmt->value->type = TYPE_VOID;
    add_argument(t, stmt->value, make_name(t, destination));
    return stmt;
}

// The callee stores its result last of all, so the destination may be one of its arguments.
static void store_directly(Translator *t, Stmt *stmt, Stmts *out) {
    if (stmt->kind == STMT_RETURN && t->routine->carried.count > 0) {
        Symbol *result = t->routine->carried.items[0];
        put(out, gives_array(t, stmt->value) ? call_into(t, stmt->value, result)
                                             : make_set(t, result, stmt->value));
        stmt->value = NULL;
    }
    if (stmt->kind == STMT_ASSIGN && gives_array(t, stmt->assign.values)) {
        put(out, call_into(t, stmt->assign.values, root_of(stmt->assign.targets)));
        return;
    }
    put(out, stmt);
    Declarator *declarator = stmt->kind == STMT_DECLARE ? stmt->declare.first : NULL;
    if (declarator && declarator->value && gives_array(t, declarator->value)) {
        put(out, call_into(t, declarator->value, symbol_of(declarator->variable)));
        declarator->value = NULL;
    }
}

static void store_in_temporary(Translator *t, Expr *call, Stmts *out) {
    Symbol *result = make_symbol(t, "result", call->type);
    result->length = length_of(t, call);
    if (!result->length)
        refuse(t, call->span, MSG_LENGTH_UNKNOWN, "");
    put(out, make_declare(t, result, NULL));
    put(out, call_into(t, call, result));
    replace(call, make_name(t, result));
}

void pass_arrays_by_reference(Translator *t) {
    if (t->from->arrays != ARRAYS_BY_VALUE || t->to->arrays != ARRAYS_BY_REFERENCE)
        return;
    survey_effects(t);
    hoist(t, (Hoist){has_copied_argument, copy_arguments});
    if (t->to->array_results != ARRAY_RESULTS_NONE)
        return;
    EACH_ROUTINE (t, routine) {
        if (!type_is_array(routine->function.result.type))
            continue;
        VEC_PUSH(t->arena, routine->carried,
                 make_symbol(t, "result", routine->function.result.type));
        add_parameter(t, routine, VEC_LAST(routine->carried));
        routine->function.result.type = TYPE_VOID;
    }
    rewrite_statements(t, store_directly);
    hoist(t, (Hoist){gives_array, store_in_temporary});
    EACH_ROUTINE (t, routine) {
        Stmt **last = &routine->function.body.first;
        while (*last && (*last)->next)
            last = &(*last)->next;
        if (routine->carried.count > 0 && *last && (*last)->kind == STMT_RETURN)
            *last = NULL;
        routine->carried.count = 0;
    }
}
