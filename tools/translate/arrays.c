// The lengths of arrays, which a program cannot ask for, and arrays that grow.
#include "tools/translate/translator.h"

enum { ROOM_TO_GROW = 1000 };

RtInt known_length(const Expr *array) {
    if (array->kind == EXPR_ARRAY)
        return array->elements.count;
    const Expr *length = array->kind == EXPR_NAME   ? root_of(array)->length
                         : array->kind == EXPR_CALL ? callee_of(array)->function.result.length
                                                    : NULL;
    return length && length->kind == EXPR_INT ? expr_int_value(length) : -1;
}

static bool is_assigned(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_CALL || (expr->kind == EXPR_NAME && root_of(expr)->is_assigned);
}

typedef struct Returned {
    const Variable *variable;
    bool varies;
} Returned;

static bool find_returned(void *context, Stmt *stmt) {
    Returned *returned = context;
    if (stmt->kind != STMT_RETURN || !stmt->value)
        return true;
    const Variable *variable = stmt->value->kind == EXPR_NAME ? stmt->value->variable : NULL;
    returned->varies |= !variable || (returned->variable && returned->variable != variable);
    returned->variable = variable;
    return true;
}

// A function that always returns one of its parameters gives an array as long as that argument.
static const Expr *same_length(const Expr *array) {
    if (array->kind != EXPR_CALL)
        return array;
    const Routine *callee = callee_of(array);
    const Expr *argument = array->arguments;
    for (const Declarator *each = callee->function.parameters; each && argument;
         each = each->next, argument = argument->next)
        if (each->variable == callee->returned)
            return same_length(argument);
    return array;
}

// Null if there is no telling.
Expr *length_of(Translator *t, const Expr *array) {
    array = known_length(array) < 0 ? same_length(array) : array;
    if (known_length(array) >= 0)
        return make_int(t, known_length(array));
    return array->kind == EXPR_NAME ? duplicate(t, root_of(array)->length) : NULL;
}

Symbol *put_array_copy(Translator *t, const Expr *array, const char *name, Stmts *out) {
    Symbol *copy = make_symbol(t, name, array->type);
    copy->length = length_of(t, array);
    if (!copy->length && !t->to->arrays_grow)
        refuse(t, array->span, MSG_LENGTH_UNKNOWN, "");
    if (!copy->length)
        note(t, array->span, MSG_PARAMETER_GROWS, name, "");
    put(out, make_declare(t, copy, array));
    return copy;
}

// The loop that first fills a growing array from its start, whose limit is then its length.
static Expr *filled_length(Translator *t, Stmt *stmt, const Symbol *array) {
    Expr *counter, *start, *limit;
    bool inclusive;
    if (stmt->kind == STMT_COUNT && !stmt->count->step) {
        counter = stmt->count->counter, start = stmt->count->start, limit = stmt->count->limit;
        inclusive = stmt->count->inclusive;
    } else if (stmt->kind == STMT_FOR && stmt->loop.start && stmt->loop.condition &&
               stmt->loop.condition->kind == EXPR_BINARY &&
               stmt->loop.condition->op == TOKEN_LESS) {
        ExprList first = expressions_of(t, stmt->loop.start);
        start = first.count > 0 ? VEC_LAST(first) : NULL;
        counter = stmt->loop.condition->left, limit = stmt->loop.condition->right;
        inclusive = false;
    } else {
        return NULL;
    }
    if (!start || start->kind != EXPR_INT || start->magnitude != 0 || has_call(t, limit) ||
        expr_mentions(limit, array))
        return NULL;
    for (Stmt *inner = body_of(stmt)->first; inner; inner = inner->next) {
        const Stmt *store = inner->kind == STMT_IF ? inner->branch.arms->body.first : inner;
        const Expr *target = !store                       ? NULL
                             : store->kind == STMT_ASSIGN ? store->assign.targets
                             : store->kind == STMT_READ   ? store->io.arguments
                                                          : NULL;
        if (target && target->kind == EXPR_INDEX && root_of(target) == array &&
            target->right->kind == EXPR_NAME && root_of(target->right) == root_of(counter))
            return make_offset(t, duplicate(t, limit), inclusive);
    }
    return NULL;
}

// Gives a length to the growing array that `*place` declares, which may move the declaration down.
static void fix_length(Translator *t, Stmt **place) {
    Stmt *stmt = *place;
    Declarator *declarator = stmt->declare.first;
    Symbol *array = symbol_of(declarator->variable);
    t->at = array->variable.span;
    array->variable.grows = false;
    Expr *length = declarator->value ? length_of(t, declarator->value) : NULL;
    if (!length || array->is_assigned)
        note(t, t->at, MSG_ARRAY_STOPS_GROWING, declarator->name->text, "");
    Stmt *before = stmt;
    while (before->next && !mentions(before->next, array))
        before = before->next;
    if (!declarator->value && before->next && (length = filled_length(t, before->next, array)) &&
        before != stmt) {
        *place = stmt->next;
        stmt->next = before->next;
        stmt->span = (Span){0};
        before->next = stmt;
    }
    if (declarator->value && known_length(declarator->value) == 0 && array->is_assigned)
        length = NULL;
    declarator->length = length ? length : make_int(t, ROOM_TO_GROW);
    if (declarator->length->kind == EXPR_INT)
        array->length = take(t, declarator->length);
}

static void fix_lengths(Translator *t, Block *block) {
    for (Stmt **place = &block->first; *place; place = &(*place)->next) {
        while ((*place)->kind == STMT_DECLARE && (*place)->declare.first->variable->grows)
            fix_length(t, place);
        Blocks blocks = blocks_of(t, *place);
        VEC_EACH (Block *, inner, blocks)
            fix_lengths(t, inner);
    }
}

static void drop_empty_literal(Translator *t, Stmt *stmt, Stmts *out) {
    Expr **value = stmt->kind == STMT_DECLARE ? &stmt->declare.first->value : NULL;
    if (value && *value && (*value)->kind == EXPR_ARRAY && (*value)->elements.count == 0)
        *value = NULL;
    (void)t;
    put(out, stmt);
}

static bool is_indexed_value(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_INDEX && expr->left->kind != EXPR_NAME;
}

static void name_indexed_value(Translator *t, Expr *expr, Stmts *out) {
    replace(expr->left, make_name(t, put_array_copy(t, expr->left, "items", out)));
}

static void check_fixed_lengths(Translator *t, Expr *expr) {
    if (expr->kind == EXPR_ARRAY && expr->elements.count == 0) {
        note(t, expr->span, MSG_ARRAY_STOPS_GROWING, "[]", "");
        replace(expr, make_default(t, expr->type));
    }
    const Declarator *parameter =
        expr->kind == EXPR_CALL ? callee_of(expr)->function.parameters : NULL;
    for (const Expr *argument = parameter ? expr->arguments : NULL; argument && parameter;
         argument = argument->next, parameter = parameter->next)
        if (parameter->length && known_length(argument) != expr_int_value(parameter->length))
            note(t, argument->span, MSG_LENGTH_NOT_IMPOSED, parameter->name->text, "");
}

static void check_result_length(Translator *t, Stmt *stmt, Stmts *out) {
    const Function *function = &t->routine->function;
    if (stmt->kind == STMT_RETURN && function->result.length &&
        known_length(stmt->value) != expr_int_value(function->result.length))
        note(t, stmt->span, MSG_LENGTH_NOT_IMPOSED, function->name->text, "");
    put(out, stmt);
}

static void stop_growth(Translator *t) {
    fix_lengths(t, &t->program->top);
    rewrite_statements(t, drop_empty_literal);
    rewrite_expressions(t, check_fixed_lengths);
    EACH_ROUTINE (t, routine) {
        rewrite_block(t, &routine->function.body, check_result_length);
        for (Declarator *each = routine->function.parameters; each; each = each->next) {
            if (each->variable->grows && symbol_of(each->variable)->is_assigned)
                note(t, each->variable->span, MSG_ARRAY_STOPS_GROWING, each->name->text, "");
            each->length = NULL;
        }
    }
}

// A length that could later be told differently is kept in a variable, if anything needs it.
static void keep_length(Translator *t, Stmt *stmt, Stmts *out) {
    Declarator *declarator = stmt->kind == STMT_DECLARE ? stmt->declare.first : NULL;
    Symbol *array = declarator ? symbol_of(declarator->variable) : NULL;
    if (array && declarator->length && !array->length) {
        if (!contains(t, declarator->length, is_assigned))
            array->length = duplicate(t, declarator->length);
        else if (array->needs_length) {
            spill(t, declarator->length,
                  string_format(t->arena, "%sLength", declarator->name->text), out);
            array->length = take(t, declarator->length);
        }
    }
    put(out, stmt);
}

static void want_length(Translator *t, const Expr *array) {
    array = same_length(array);
    if (array->kind != EXPR_NAME || root_of(array)->needs_length)
        return;
    root_of(array)->needs_length = true;
    *(bool *)t->pass = true;
}

static bool is_copied(const Translator *t, const Expr *call, const Symbol *parameter,
                      const Expr *argument) {
    const Routine *callee = callee_of(call);
    bool gains_references =
        t->from->arrays == ARRAYS_BY_VALUE && t->to->arrays == ARRAYS_BY_REFERENCE;
    return gains_references && argument->kind == EXPR_NAME &&
           (root_of(argument)->calls_change_it || symbols_have(callee->writes, parameter));
}

static void find_wanted_in_call(Translator *t, Expr *expr) {
    const Declarator *parameter =
        expr->kind == EXPR_CALL ? callee_of(expr)->function.parameters : NULL;
    for (const Expr *argument = parameter ? expr->arguments : NULL; argument && parameter;
         argument = argument->next, parameter = parameter->next) {
        const Symbol *symbol = symbol_of(parameter->variable);
        if (type_is_array(argument->type) &&
            (symbol->needs_length || is_copied(t, expr, symbol, argument)))
            want_length(t, argument);
    }
}

static void find_wanted_in_print(Translator *t, Stmt *stmt, Stmts *out) {
    for (const Expr *value = stmt->kind == STMT_PRINT ? stmt->io.arguments : NULL; value;
         value = value->next)
        if (type_is_array(value->type) && array_needs_text(t, stmt, value))
            want_length(t, value);
    put(out, stmt);
}

static void pass_lengths(Translator *t, Expr *call) {
    if (call->kind != EXPR_CALL)
        return;
    ExprList arguments = operands_of(t, call);
    const Declarator *parameter = callee_of(call)->function.parameters;
    VEC_EACH (const Expr *, argument, arguments) {
        if (symbols_have(callee_of(call)->carried, symbol_of(parameter->variable))) {
            Expr *length = length_of(t, argument);
            if (!length)
                refuse(t, argument->span, MSG_LENGTH_UNKNOWN, "");
            add_argument(t, call, length);
        }
        parameter = parameter->next;
    }
}

// An array that will be copied or spelled out needs its length, so a parameter brings it along.
static void provide_lengths(Translator *t) {
    bool changed = true;
    t->pass = &changed;
    rewrite_statements(t, find_wanted_in_print);
    while (changed) {
        changed = false;
        rewrite_expressions(t, find_wanted_in_call);
    }
    rewrite_statements(t, keep_length);
    EACH_ROUTINE (t, routine) {
        for (Declarator *each = routine->function.parameters; each; each = each->next) {
            Symbol *array = symbol_of(each->variable);
            if (!array->needs_length || array->length || routine == t->entry)
                continue;
            Symbol *length =
                make_symbol(t, string_format(t->arena, "%sLength", each->name->text), TYPE_INT);
            add_parameter(t, routine, length);
            array->length = make_name(t, length);
            VEC_PUSH(t->arena, routine->carried, array);
        }
    }
    rewrite_expressions(t, pass_lengths);
    EACH_ROUTINE (t, routine)
        routine->carried.count = 0;
}

static bool find_result_length(void *context, Stmt *stmt) {
    RtInt *length = context;
    if (stmt->kind == STMT_RETURN)
        *length =
            *length == -2 || *length == known_length(stmt->value) ? known_length(stmt->value) : -1;
    return true;
}

void rewrite_arrays(Translator *t) {
    bool stops_growth = t->from->arrays_grow && !t->to->arrays_grow;
    if (stops_growth)
        stop_growth(t);
    EACH_ROUTINE (t, routine) {
        Declarator *result = &routine->function.result;
        RtInt length = -2;  // No return has been seen.
        if (type_is_array(result->type))
            walk_statements(&(Walker){.statement = find_result_length, .context = &length},
                            routine->function.body.first);
        Returned returned = {0};
        walk_statements(&(Walker){.statement = find_returned, .context = &returned},
                        routine->function.body.first);
        routine->returned = returned.varies ? NULL : returned.variable;
        if (length >= 0 && !result->length)
            result->length = make_int(t, length);
        VEC_EACH (const Symbol *, symbol, routine->writes)
            if (symbol->variable.storage == STORAGE_PARAMETER && t->to->arrays_grow &&
                !t->from->arrays_grow)
                note(t, symbol->variable.span, MSG_PARAMETER_GROWS, symbol->variable.name->text,
                     "");
    }
    provide_lengths(t);
    if (stops_growth)
        hoist(t, (Hoist){is_indexed_value, name_indexed_value});
}
