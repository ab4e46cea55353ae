// Globals, and changes that a function can no longer make where its caller sees them: it takes the
// variable as a parameter and returns it, or else it is inlined.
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
    for (Stmt *stmt = t->program->top.first, *next; stmt; stmt = next) {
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

static Expr *argument_for(const Expr *call, const Symbol *parameter) {
    Expr *argument = call->arguments;
    for (const Declarator *each = callee_of(call)->function.parameters; each && argument;
         each = each->next, argument = argument->next)
        if (symbol_of(each->variable) == parameter)
            return argument;
    return NULL;
}

static bool loses_references(const Translator *t) {
    return t->from->arrays == ARRAYS_BY_REFERENCE && t->to->arrays == ARRAYS_BY_VALUE;
}

static Symbols lost_changes(Translator *t, const Routine *routine) {
    Symbols lost = {0};
    VEC_EACH (Symbol *, symbol, routine->writes)
        if (symbol->variable.storage == STORAGE_GLOBAL ? !t->forms->has_globals
                                                       : loses_references(t))
            VEC_PUSH(t->arena, lost, symbol);
    return lost;
}

// A copy behaves as the array itself does, unless the callee can also reach it by another name.
static void note_aliases(Translator *t, Expr *call) {
    if (call->kind != EXPR_CALL)
        return;
    const Routine *callee = callee_of(call);
    const Declarator *parameter = callee->function.parameters;
    for (const Expr *argument = call->arguments; argument && parameter;
         argument = argument->next, parameter = parameter->next) {
        if (argument->kind != EXPR_NAME || !type_is_array(argument->type))
            continue;
        const Symbol *array = root_of(argument);
        bool is_written = symbols_have(callee->writes, symbol_of(parameter->variable));
        bool differs = symbols_have(is_written ? callee->touches : callee->writes, array) &&
                       array->variable.storage == STORAGE_GLOBAL;
        for (const Expr *other = call->arguments; other; other = other->next)
            differs |= is_written && other != argument && other->kind == EXPR_NAME &&
                       root_of(other) == array;
        for (const Expr *later = argument->next; later; later = later->next)
            differs |= array->calls_change_it && has_call(t, later);
        if (differs)
            note(t, argument->span, MSG_ARRAY_ALIASED, array->variable.name->text, "");
    }
}

static bool hands_back(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_CALL && callee_of(expr)->carried.count > 0;
}

static bool is_packed(const Routine *routine) {
    return routine->carried.count + (routine->function.result.type != TYPE_VOID) > 1;
}

static Type handed_type(const Routine *routine) {
    return type_of(routine->carried.items[0]) | (is_packed(routine) ? TYPE_ARRAY : 0);
}

static void receive_changes(Translator *t, Expr *call, Stmts *out) {
    const Routine *callee = callee_of(call);
    Expr *handed = take(t, call);
    handed->type = handed_type(callee);
    replace(call, make_expr(t, EXPR_INVALID, TYPE_VOID));
    if (is_packed(callee)) {
        Symbol *pack = make_symbol(t, "results", handed->type);
        pack->length =
            make_int(t, callee->carried.count + (callee->function.result.type != TYPE_VOID));
        put(out, make_declare(t, pack, handed));
        RtInt i = 0;
        if (callee->function.result.type != TYPE_VOID)
            replace(call, make_index(t, pack, make_int(t, i++)));
        VEC_EACH (Symbol *, symbol, callee->carried)
            put(out, make_set(t, symbol, make_index(t, pack, make_int(t, i++))));
        return;
    }
    Symbol *changed = callee->carried.items[0];
    const Expr *argument = argument_for(handed, changed);
    if (argument && argument->kind != EXPR_NAME)
        put(out, make_call_statement(t, handed));
    else
        put(out, make_set(t, argument ? root_of(argument) : changed, handed));
}

static void return_changes(Translator *t, Stmt *stmt, Stmts *out) {
    put(out, stmt);
    if (stmt->kind != STMT_RETURN)
        return;
    Exprs values = stmt->value ? exprs_add(NO_EXPRS, stmt->value) : NO_EXPRS;
    VEC_EACH (Symbol *, symbol, t->routine->carried)
        values = exprs_add(values, make_name(t, symbol));
    stmt->value =
        is_packed(t->routine) ? make_array(t, handed_type(t->routine), values) : values.first;
}

// Several values of one type can come back in an array.
static bool can_hand_back(const Translator *t, const Routine *routine) {
    Type type = type_of(routine->carried.items[0]), result = routine->function.result.type;
    if (type_is_array(handed_type(routine)) && t->to->array_results == ARRAY_RESULTS_NONE)
        return false;
    if (!is_packed(routine))
        return true;
    VEC_EACH (const Symbol *, symbol, routine->carried)
        if (type_of(symbol) != type)
            return false;
    return !type_is_array(type) && (result == TYPE_VOID || result == type);
}

static void pass_globals(Translator *t, Expr *expr) {
    if (expr->kind == EXPR_CALL)
        VEC_EACH (Symbol *, symbol, callee_of(expr)->touches)
            add_argument(t, expr, make_name(t, symbol));
}

static void use_parameter(Translator *t, Expr *expr) {
    if (expr->kind == EXPR_NAME && root_of(expr)->becomes &&
        expr->variable->storage == STORAGE_GLOBAL)
        replace(expr, make_name(t, root_of(expr)->becomes));
}

static void thread_globals(Translator *t) {
    survey_effects(t);
    rewrite_expressions(t, pass_globals);
    EACH_ROUTINE (t, routine) {
        if (routine == t->entry)
            continue;
        VEC_EACH (Symbol *, global, routine->touches) {
            Symbol *own = global->becomes =
                make_symbol(t, global->variable.name->text, type_of(global));
            own->is_invented = false;
            own->length =
                global->length && global->length->kind == EXPR_INT ? global->length : NULL;
            add_parameter(t, routine, own);
            if (type_is_array(type_of(own)) && symbols_have(routine->writes, global) &&
                t->to->arrays_grow)
                note(t, global->variable.span, MSG_PARAMETER_GROWS, global->variable.name->text,
                     "");
        }
        rewrite_expressions_in(t, routine->function.body.first, use_parameter);
        VEC_EACH (Symbol *, global, routine->touches)
            global->becomes = NULL;
    }
}

void hand_back_changes(Translator *t) {
    if (!target_has(t, TOKEN_FUNCTION) || (t->forms->has_globals && !loses_references(t)))
        return;
    survey_effects(t);
    for (Stmt *stmt = t->program->top.first; stmt && t->diagnostics->errors == 0;
         stmt = stmt->next) {
        Routine *routine = routine_enter(t, stmt);
        if (!routine || routine == t->entry)
            continue;
        routine->carried = lost_changes(t, routine);
        bool recurses = reaches(routine, routine);
        if (routine->carried.count == 0 ||
            (can_hand_back(t, routine) && (recurses || !is_packed(routine))))
            continue;
        routine->carried.count = 0;
        if (recurses)
            refuse(t, routine->function.span, MSG_CHANGES_CANNOT_RETURN,
                   routine->function.name->text);
        else
            inline_function(t, routine);
    }
    if (t->diagnostics->errors > 0)
        return;
    if (loses_references(t))
        rewrite_expressions(t, note_aliases);
    hoist(t, (Hoist){hands_back, receive_changes});
    EACH_ROUTINE (t, routine) {
        Block *body = &routine->function.body;
        if (routine->carried.count == 0)
            continue;
        if (routine->function.result.type == TYPE_VOID && completes(t, body->first))
            body->first = chain(body->first, make_return(t, NULL));
        rewrite_block(t, body, return_changes);
        routine->function.result = (Declarator){.type = handed_type(routine)};
        routine->carried.count = 0;
    }
    if (!t->forms->has_globals)
        thread_globals(t);
}
