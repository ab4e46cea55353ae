// Between arrays that are passed by value and by reference. Where the target has references, a
// caller copies what the callee would change, and an array result goes into one more parameter.
#include "tools/translate/translator.h"

static void mark_if_it_changes_arrays(Translator *t, Expr *call) {
    (void)t;
    if (call->kind == EXPR_CALL)
        VEC_EACH (const Symbol *, symbol, callee_of(call)->writes)
            call->flags |= type_is_array(type_of(symbol)) ? EXPR_MARKED : 0;
}

static void mark_late_changes(Translator *t, Expr *argument) {
    while (argument && (argument->kind != EXPR_NAME || !type_is_array(argument->type)))
        argument = argument->next;
    for (; argument; argument = argument->next)
        rewrite_expression(t, argument, mark_if_it_changes_arrays);
}

static bool is_marked(Translator *t, const Expr *expr) {
    (void)t;
    return expr->flags & EXPR_MARKED;
}

static void call_first(Translator *t, Expr *call, Stmts *out) {
    call->flags &= ~EXPR_MARKED;
    spill(t, call, "value", out);
}

// In `f(v, change(v))`, a reference sees the change. So does a copy, if it is made afterwards.
void read_references_last(Translator *t) {
    if (!loses_references(t))
        return;
    EACH_EXPRESSION (expr, t, top_of(t))
        mark_late_changes(t, expr->kind == EXPR_CALL ? expr->arguments : NULL);
    EACH_STATEMENT (stmt, t, top_of(t))
        mark_late_changes(t, stmt->kind == STMT_PRINT ? stmt->io.arguments : NULL);
    hoist(t, (Hoist){is_marked, call_first});
}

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
    EACH_ARGUMENT (argument, parameter, expr)
        if (needs_copy(t, expr, parameter, argument))
            return true;
    return false;
}

static void copy_arguments(Translator *t, Expr *call, Stmts *out) {
    bool calls = false;
    for (const Expr *argument = call->arguments; argument; argument = argument->next)
        calls |= has_call(t, argument);
    EACH_ARGUMENT (argument, parameter, call) {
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
    result->length = needed_length(t, call);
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
        add_parameter(t, routine, VEC_LAST(routine->carried), MSG_WHY_RESULT);
        routine->function.result.type = TYPE_VOID;
    }
    rewrite_statements(t, store_directly);
    hoist(t, (Hoist){gives_array, store_in_temporary});
    EACH_ROUTINE (t, routine) {
        if (routine->carried.count > 0)
            drop_last_return(&routine->function.body);
        routine->carried.count = 0;
    }
}
