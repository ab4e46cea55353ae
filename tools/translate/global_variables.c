// Globals: where they are declared, which arrays become ones, and how to do without them.
#include "tools/translate/translator.h"

static bool needs_statements(Translator *t, const Expr *expr) {
    if (expr->kind == EXPR_NAME)
        return !root_of(expr)->is_marked;
    if (expr->kind == EXPR_BINARY && (expr->op == TOKEN_AND || expr->op == TOKEN_OR))
        return !is_harmless(t, expr);
    return expr->kind == EXPR_CALL;
}

static bool can_stay(Translator *t, const Stmt *stmt) {
    ExprList own = expressions_of(t, stmt);
    VEC_EACH (const Expr *, expr, own)
        if (contains(t, expr, needs_statements))
            return false;
    return stmt->kind == STMT_DECLARE;
}

static void defer_value(Translator *t, Stmt *stmt, bool is_in_order, Stmts *start) {
    Declarator *declarator = stmt->declare.first;
    if (declarator->length && declarator->length->kind != EXPR_INT &&
        (!is_in_order || contains(t, declarator->length, needs_statements)))
        refuse(t, declarator->variable->span, MSG_ARRAY_CANNOT_MOVE, declarator->name->text);
    Symbol *symbol = symbol_of(declarator->variable);
    if (t->from->scope == SCOPE_PROGRAM && declarator->length)
        note(t, symbol->variable.span, MSG_ARRAY_BEFORE_DECLARATION, declarator->name->text, "");
    if (declarator->value)
        put(start, make_set(t, symbol, declarator->value));
    else if (t->from->scope == SCOPE_PROGRAM && symbol->calls_change_it)
        put(start, make_set(t, symbol, make_default(t, type_of(symbol))));
    declarator->value = NULL;
}

// Globals come first. From the first one whose value takes a statement or a call, the values are
// stored at the start of the entry point.
void arrange_globals(Translator *t) {
    Stmts globals = {0}, functions = {0}, start = {0};
    bool is_deferring = false;
    for (Stmt *stmt = top_of(t), *next; stmt; stmt = next) {
        next = stmt->next;
        stmt->next = NULL;
        t->at = stmt->span;
        is_deferring |= stmt->kind != STMT_FUNCTION && !can_stay(t, stmt);
        if (stmt->kind == STMT_DECLARE && is_deferring)
            defer_value(t, stmt, !start.first, &start);
        else if (stmt->kind == STMT_DECLARE)
            symbol_of(stmt->declare.first->variable)->is_marked = true;
        put(stmt->kind == STMT_FUNCTION  ? &functions
            : stmt->kind == STMT_DECLARE ? &globals
                                         : &start,
            stmt);
    }
    Block *body = &t->entry->function.body;
    body->first = chain(start.first, body->first);
    t->program->top.first = functions.first;
    Block *home = t->forms->has_globals ? &t->program->top : body;
    home->first = chain(globals.first, home->first);
    survey_effects(t);
}

static void drop_shared_arguments(Translator *t, Expr *call) {
    Exprs kept = {0};
    EACH_ARGUMENT (argument, parameter, call)
        if (!symbol_of(parameter->variable)->becomes)
            kept = exprs_add(kept, take(t, argument));
    if (call->kind == EXPR_CALL)
        call->arguments = kept.first;
}

static bool is_name(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_NAME;
}

// Makes it a global, if the entry point declares it once and for all.
static void make_global(Translator *t, Symbol *array) {
    Stmt **place = &t->entry->function.body.first, **top = &t->program->top.first;
    while (*place && ((*place)->kind != STMT_DECLARE ||
                      (*place)->declare.first->variable != &array->variable))
        place = &(*place)->next;
    if (!*place || !array->length || !t->forms->has_globals)
        return;
    Stmt *stmt = *place;
    Expr **value = &stmt->declare.first->value;
    *place = stmt->next;
    if (*value && (!is_harmless(t, *value) || contains(t, *value, is_name))) {
        *place = chain(make_set(t, array, *value), *place);
        *value = NULL;
    }
    while ((*top)->kind == STMT_DECLARE)
        top = &(*top)->next;
    stmt->next = *top;
    *top = stmt;
    array->variable.storage = STORAGE_GLOBAL;
    array->why = MSG_WHY_SHARED;
}

static bool changes_array(const Routine *routine, const Symbol *array) {
    VEC_EACH (const Symbol *, written, routine->writes)
        if (written == array || written->origin == array)
            return true;
    return false;
}

// Parameters that always stand for the same array give way to a global, where a function could not
// simply return the changed array.
void share_arrays(Translator *t) {
    if (!loses_references(t))
        return;
    survey_array_parameters(t);
    EACH_ROUTINE (t, routine)
        VEC_EACH (const Symbol *, written, routine->writes)
            if (written->origin &&
                (routine->function.result.type != TYPE_VOID || routine->writes.count > 1))
                make_global(t, written->origin);
    EACH_ROUTINE (t, routine)
        for (Declarator *each = routine->function.parameters; each; each = each->next) {
            Symbol *origin = symbol_of(each->variable)->origin;
            if (origin && is_global(origin) && changes_array(routine, origin))
                symbol_of(each->variable)->becomes = origin;
        }
    rewrite_expressions(t, drop_shared_arguments);
    rebind(t, top_of(t));
    EACH_ROUTINE (t, routine)
        for (Declarator **place = &routine->function.parameters; *place;)
            if (symbol_of((*place)->variable)->becomes)
                *place = (*place)->next;
            else
                place = &(*place)->next;
    survey_effects(t);
}

static void thread_global(Translator *t, Symbol *global) {
    EACH_EXPRESSION (call, t, top_of(t))
        if (call->kind == EXPR_CALL && symbols_have(callee_of(call)->touches, global))
            add_argument(t, call, make_name(t, global));
    EACH_ROUTINE (t, routine) {
        if (routine == t->entry || !symbols_have(routine->touches, global))
            continue;
        Symbol *own = global->becomes =
            make_symbol(t, global->variable.name->text, type_of(global));
        own->is_invented = false;
        own->length = known_length(make_name(t, global)) > 0 ? global->length : NULL;
        Declarator *parameter = add_parameter(t, routine, own, MSG_WHY_GLOBAL);
        rebind(t, routine->function.body.first);
        if (symbols_have(routine->writes, global))
            state_length(t, parameter);
    }
    global->becomes = NULL;
}

// Without globals, the entry point declares them and passes them to every function that needs them.
void thread_globals(Translator *t) {
    if (!target_has(t, TOKEN_FUNCTION) || t->forms->has_globals)
        return;
    survey_effects(t);
    EACH_DECLARATOR (each, t, t->entry->function.body.first)
        if (is_global(symbol_of(each->variable)))
            thread_global(t, symbol_of(each->variable));
}
