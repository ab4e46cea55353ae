// The lengths of arrays, which a program cannot ask for.
#include "tools/translate/translator.h"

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

// A function that always returns one of its parameters gives an array as long as that argument.
static const Expr *same_length(const Expr *array) {
    EACH_ARGUMENT (argument, parameter, array)
        if (parameter->variable == callee_of(array)->returned)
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

Expr *needed_length(Translator *t, const Expr *array) {
    Expr *length = length_of(t, array);
    if (!length)
        refuse(t, array->span, MSG_LENGTH_UNKNOWN, "");
    return length ? length : make_int(t, 1);
}

Symbol *put_array_copy(Translator *t, const Expr *array, const char *name, Stmts *out) {
    Symbol *copy = make_symbol(t, name, array->type);
    copy->length = t->to->arrays_grow ? length_of(t, array) : needed_length(t, array);
    if (!copy->length)
        note(t, array->span, MSG_PARAMETER_GROWS, name, "");
    put(out, make_declare(t, copy, array));
    return copy;
}

// What is known of a parameter goes from nothing to one answer, and then to several.
static bool learn_from_argument(Symbol *parameter, const Expr *argument) {
    Symbol *given = argument->kind == EXPR_NAME ? root_of(argument) : parameter, *origin = given;
    RtInt length = known_length(same_length(argument));
    if (argument->kind == EXPR_NAME && given->variable.storage == STORAGE_PARAMETER) {
        origin = given->origin;
        length = length >= 0 || (given->variable.grows && given->is_assigned) ? length
                                                                              : given->given_length;
    }
    if (!origin || !type_is_array(argument->type))
        return false;
    Symbol before = *parameter;
    parameter->origin = !before.origin || before.origin == origin ? origin : parameter;
    parameter->given_length = !before.origin || before.given_length == length ? length : -1;
    return parameter->origin != before.origin || parameter->given_length != before.given_length;
}

void survey_array_parameters(Translator *t) {
    EACH_DECLARATOR (each, t, top_of(t)) {
        Symbol *symbol = symbol_of(each->variable);
        symbol->origin = each == t->entry->function.parameters ? symbol : NULL;
        symbol->given_length = -1;
    }
    for (bool changed = true; changed;) {
        changed = false;
        EACH_EXPRESSION (call, t, top_of(t))
            EACH_ARGUMENT (argument, parameter, call)
                changed |= learn_from_argument(symbol_of(parameter->variable), argument);
    }
}

static bool is_indexed_value(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_INDEX && expr->left->kind != EXPR_NAME;
}

static void name_indexed_value(Translator *t, Expr *expr, Stmts *out) {
    replace(expr->left, make_name(t, put_array_copy(t, expr->left, "items", out)));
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

// Returns whether that is news.
static bool want_length(const Expr *array) {
    array = same_length(array);
    if (array->kind != EXPR_NAME || !type_is_array(array->type) || root_of(array)->needs_length)
        return false;
    return root_of(array)->needs_length = true;
}

static bool is_copied(const Translator *t, const Expr *call, const Symbol *parameter,
                      const Expr *argument) {
    return t->from->arrays == ARRAYS_BY_VALUE && t->to->arrays == ARRAYS_BY_REFERENCE &&
           argument->kind == EXPR_NAME &&
           (root_of(argument)->calls_change_it || symbols_have(callee_of(call)->writes, parameter));
}

// An array that will be copied or spelled out needs its length.
static void find_wanted_lengths(Translator *t) {
    EACH_STATEMENT (stmt, t, top_of(t))
        for (const Expr *value = stmt->kind == STMT_PRINT ? stmt->io.arguments : NULL; value;
             value = value->next)
            if (array_needs_text(t, stmt, value))
                want_length(value);
    for (bool changed = true; changed;) {
        changed = false;
        EACH_EXPRESSION (call, t, top_of(t))
            EACH_ARGUMENT (argument, parameter, call)
                if (symbol_of(parameter->variable)->needs_length ||
                    is_copied(t, call, symbol_of(parameter->variable), argument))
                    changed |= want_length(argument);
    }
}

static void pass_lengths(Translator *t, Expr *call) {
    EACH_ARGUMENT (argument, parameter, call) {
        const Expr *own = symbol_of(parameter->variable)->length;
        if (own && own->kind != EXPR_INT)
            add_argument(t, call, needed_length(t, argument));
    }
}

// What all the returns of a function have in common.
void survey_returns(Translator *t, Routine *routine) {
    RtInt length = -1;
    bool is_first = true;
    EACH_STATEMENT (stmt, t, routine->function.body.first) {
        if (stmt->kind != STMT_RETURN)
            continue;
        const Variable *variable = stmt->value->kind == EXPR_NAME ? stmt->value->variable : NULL;
        RtInt own = known_length(same_length(stmt->value));
        routine->returned = is_first || routine->returned == variable ? variable : NULL;
        length = is_first || length == own ? own : -1;
        is_first = false;
    }
    if (length >= 0 && !routine->function.result.length)
        routine->function.result.length = make_int(t, length);
}

// Where arrays grow, only a stated length stops that of a parameter.
void state_length(Translator *t, Declarator *parameter) {
    if (!type_is_array(parameter->type) || !t->to->arrays_grow || t->from->arrays_grow ||
        (parameter->length = take(t, symbol_of(parameter->variable)->length)))
        return;
    EACH_STATEMENT (stmt, t, t->routine->function.body.first)
        for (const Expr *target = targets_of(stmt); target; target = target->next)
            if (expr_variable(target) == parameter->variable && target->focus.end > 0 &&
                (target->kind == EXPR_NAME || can_be_outside(t, target)))
                note(t, target->span, MSG_PARAMETER_GROWS, parameter->name->text, "");
}

void rewrite_arrays(Translator *t) {
    survey_array_parameters(t);
    EACH_ROUTINE (t, routine) {
        for (Declarator *each = routine->function.parameters; each; each = each->next) {
            Symbol *array = symbol_of(each->variable);
            if (!array->length && array->given_length > 0)
                array->length = make_int(t, array->given_length);
            if (symbols_have(routine->writes, array))
                state_length(t, each);
        }
        if (type_is_array(routine->function.result.type))
            survey_returns(t, routine);
    }
    find_wanted_lengths(t);
    rewrite_statements(t, keep_length);
    EACH_ROUTINE (t, routine) {
        for (Declarator *each = routine->function.parameters; each; each = each->next) {
            Symbol *array = symbol_of(each->variable);
            if (!array->needs_length || array->length || routine == t->entry)
                continue;
            Symbol *length =
                make_symbol(t, string_format(t->arena, "%sLength", each->name->text), TYPE_INT);
            add_parameter(t, routine, length, MSG_WHY_LENGTH);
            array->length = make_name(t, length);
        }
    }
    rewrite_expressions(t, pass_lengths);
    if (t->from->arrays_grow && !t->to->arrays_grow)
        hoist(t, (Hoist){is_indexed_value, name_indexed_value});
}
