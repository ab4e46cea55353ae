// The entry point, the order of functions, and inlining.
#include "tools/translate/translator.h"

static Type entry_result(const Translator *t) {
    TypeSet results = t->to->entry.results;
    bool has_status = t->entry->function.result.type == TYPE_INT;
    return type_in(TYPE_INT, results) && (has_status || !type_in(TYPE_VOID, results)) ? TYPE_INT
                                                                                      : TYPE_VOID;
}

static void rewrite_exit(Translator *t, Stmt *stmt, Stmts *out) {
    bool has_status = t->entry->function.result.type == TYPE_INT;
    if (stmt->kind == STMT_RETURN && !(has_status && entry_result(t) == TYPE_INT)) {
        Expr *value = stmt->value;
        if (has_status && !(value->kind == EXPR_INT && value->magnitude == 0))
            note(t, stmt->span, MSG_NO_EXIT_STATUS, "", "");
        if (value && !is_harmless(t, value))
            spill(t, value, "status", out);
        stmt->value = entry_result(t) == TYPE_INT ? make_int(t, 0) : NULL;
    }
    put(out, stmt);
}

void rewrite_entry(Translator *t) {
    Function *entry = &t->entry->function;
    EACH_EXPRESSION (expr, t, top_of(t)) {
        if (expr->kind == EXPR_CALL && callee_of(expr) == t->entry)
            refuse(t, expr->span, MSG_ENTRY_IS_CALLED, "");
        if (expr->kind == EXPR_NAME && entry->parameters &&
            expr->variable == entry->parameters->variable && !t->to->entry.takes_arguments)
            refuse_construct(t, expr->span, MSG_PROGRAM_ARGUMENTS);
    }
    t->routine = t->entry;
    rewrite_block(t, &entry->body, rewrite_exit);
    entry->result = (Declarator){.type = entry_result(t)};
    drop_last_return(&entry->body);
    if (!t->to->entry.takes_arguments)
        entry->parameters = NULL;
    else if (!entry->parameters)
        add_parameter(t, t->entry, make_symbol(t, "args", TYPE_STRING | TYPE_ARRAY), 0);
}

static void place(Translator *t, Routine *routine, Stmts *out) {
    if (routine->is_placed)
        return;
    routine->is_placed = true;
    EACH_EXPRESSION (call, t, routine->function.body.first) {
        if (call->kind != EXPR_CALL || callee_of(call) == routine)
            continue;
        if (callee_of(call)->is_placed && reaches(callee_of(call), routine))
            refuse(t, call->span, MSG_MUTUAL_RECURSION, call->callee->text);
        if (t->diagnostics->errors == 0)
            place(t, callee_of(call), out);
    }
    routine->definition->next = NULL;
    put(out, routine->definition);
}

// Callees come before their callers, and the entry point last.
void order_functions(Translator *t) {
    if (t->to->functions_in_any_order && t->from->functions_in_any_order)
        return;
    Stmts out = {0};
    VEC(Stmt *) all = {0};
    for (Stmt *stmt = top_of(t); stmt; stmt = stmt->next)
        VEC_PUSH(t->arena, all, stmt);
    VEC_EACH (Stmt *, stmt, all) {
        if (stmt->kind != STMT_FUNCTION)
            stmt->next = NULL, put(&out, stmt);
        else if (!stmt->function->is_entry)
            place(t, (Routine *)stmt->function, &out);
    }
    place(t, t->entry, &out);
    t->program->top.first = out.first;
}

static bool is_inlined_call(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_CALL && callee_of(expr)->is_being_inlined;
}

static void bind_argument(Translator *t, const Expr *call, Symbol *parameter, Expr *argument,
                          Stmts *out) {
    bool is_array = type_is_array(argument->type), later_calls = false;
    for (const Expr *later = argument->next; later; later = later->next)
        later_calls |= has_call(t, later);
    bool is_name = argument->kind == EXPR_NAME;
    bool stays = is_name && !symbols_have(callee_of(call)->writes, root_of(argument)) &&
                 !(root_of(argument)->calls_change_it && (later_calls || is_array));
    const char *name = parameter->variable.name->text;
    parameter->constant = NULL;
    bool is_reference = is_array && is_name && t->from->arrays == ARRAYS_BY_REFERENCE;
    if (is_reference || (!parameter->is_assigned && (stays || expr_is_literal(argument))))
        parameter->constant = take(t, argument);
    else
        parameter->becomes = is_array ? put_array_copy(t, argument, name, out)
                                      : put_variable(t, out, name, argument);
    if (!parameter->constant) {
        parameter->becomes->is_assigned = parameter->is_assigned;
        parameter->becomes->is_invented = parameter->is_invented;
    }
}

static void inline_call(Translator *t, Expr *call, Stmts *out) {
    const Function *callee = &callee_of(call)->function;
    Span at = call->span;
    EACH_ARGUMENT (argument, parameter, call)
        bind_argument(t, call, symbol_of(parameter->variable), argument, out);
    Block body = {.first = duplicate_statements(t, callee->body.first)};
    t->at = at;
    Symbol *result = NULL;
    if (callee->result.type != TYPE_VOID) {
        result = make_symbol(t, string_format(t->arena, "%sResult", callee->name->text),
                             callee->result.type);
        result->length = duplicate(t, callee->result.length);
        if (type_is_array(callee->result.type) && !result->length && !t->to->arrays_grow)
            refuse(t, at, MSG_LENGTH_UNKNOWN, "");
        put(out, make_declare(t, result, NULL));
    }
    remove_returns(t, &body, result);
    put(out, body.first);
    replace(call, result ? make_name(t, result) : make_expr(t, EXPR_INVALID, TYPE_VOID));
}

void inline_function(Translator *t, Routine *routine) {
    enum { MOST_STATEMENTS = 20000 };  // Inlining can double a program at each level.
    if (parts_of(t, routine->function.body.first).statements.count > MOST_STATEMENTS) {
        refuse(t, routine->function.span, MSG_TOO_LARGE_TO_INLINE, routine->function.name->text);
        return;
    }
    Stmt **place = &t->program->top.first;
    while (*place != routine->definition)
        place = &(*place)->next;
    *place = (*place)->next;
    routine->is_being_inlined = true;
    hoist(t, (Hoist){is_inlined_call, inline_call});
}

void inline_all(Translator *t) {
    if (target_has(t, TOKEN_FUNCTION))
        return;
    survey_effects(t);
    EACH_ROUTINE (t, routine)
        if (reaches(routine, routine) && reaches(t->entry, routine))
            refuse(t, routine->function.span, MSG_RECURSION_NEEDS_FUNCTIONS,
                   routine->function.name->text);
    for (Stmt *stmt = top_of(t); stmt && t->diagnostics->errors == 0; stmt = stmt->next)
        if (stmt->kind == STMT_FUNCTION && !stmt->function->is_entry)
            inline_function(t, (Routine *)stmt->function);
    t->routine = t->entry;
    remove_returns(t, &t->entry->function.body, NULL);
}
