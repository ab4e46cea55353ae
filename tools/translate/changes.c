// Changes that a function can no longer make where its caller sees them. It returns what it has
// changed: several values in one array, with its own result first and the arrays last.
#include "tools/translate/translator.h"

static bool is_packed(const Routine *routine) {
    return routine->carried.count + (routine->function.result.type != TYPE_VOID) > 1;
}

// The type that can hold both without loss, or TYPE_UNKNOWN.
static Type common_type(const Translator *t, Type a, Type b) {
    Type narrow = a < b ? a : b, wide = a < b ? b : a;
    bool holds_ints =
        wide == TYPE_INT || (wide == TYPE_FLOAT && t->to->float_bits > t->from->int_bits);
    bool fits = narrow == TYPE_VOID || ((narrow == TYPE_BOOL || narrow == TYPE_INT) && holds_ints);
    return a == b || fits ? wide : TYPE_UNKNOWN;
}

static Type handed_type(const Translator *t, const Routine *routine) {
    Type type = routine->function.result.type;
    if (!is_packed(routine))
        return type_of(routine->carried.items[0]);
    VEC_EACH (const Symbol *, symbol, routine->carried)
        type = type_is_array(type) ? TYPE_UNKNOWN
                                   : common_type(t, type, type_element(type_of(symbol)));
    return type == TYPE_UNKNOWN ? type : type | TYPE_ARRAY;
}

void choose_changes(Translator *t) {
    EACH_ROUTINE (t, routine) {
        for (int arrays = false; arrays <= true && routine != t->entry; arrays++)
            VEC_EACH (Symbol *, symbol, routine->writes)
                if (type_is_array(type_of(symbol)) == arrays && target_has(t, TOKEN_FUNCTION) &&
                    (is_global(symbol) ? !t->forms->has_globals : loses_references(t)))
                    VEC_PUSH(t->arena, routine->carried, symbol);
        VEC_EACH (Symbol *, symbol, routine->carried)
            symbol->needs_length |=
                type_is_array(type_of(symbol)) && is_packed(routine) && handed_type(t, routine);
    }
}

// A copy behaves as the array itself does, unless the callee can also reach it by another name.
static void note_aliases(Translator *t, Expr *call) {
    EACH_ARGUMENT (argument, parameter, call) {
        if (argument->kind != EXPR_NAME || !type_is_array(argument->type))
            continue;
        const Routine *callee = callee_of(call);
        const Symbol *array = root_of(argument);
        bool is_written = symbols_have(callee->writes, symbol_of(parameter->variable));
        bool differs =
            is_global(array) && symbols_have(is_written ? callee->touches : callee->writes, array);
        for (const Expr *other = call->arguments; other; other = other->next)
            differs |= is_written && other != argument && other->kind == EXPR_NAME &&
                       root_of(other) == array;
        if (differs)
            note(t, argument->span, MSG_ARRAY_ALIASED, array->variable.name->text, "");
    }
}

static bool hands_back(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_CALL && callee_of(expr)->carried.count > 0;
}

// How the caller knows what the callee changes. It is not a name if the change is lost anyway.
static Expr *seen_by_caller(Translator *t, const Expr *call, Symbol *changed) {
    EACH_ARGUMENT (argument, parameter, call)
        if (parameter->variable == &changed->variable)
            return argument;
    return make_name(t, changed);
}

// Where the next value goes in the array, if this one is at `place`.
static Expr *place_after(Translator *t, Expr *place, const Expr *value) {
    Expr *size = type_is_array(value->type) ? needed_length(t, value) : make_int(t, 1);
    return size->kind == EXPR_INT    ? make_offset(t, place, expr_int_value(size))
           : place->kind == EXPR_INT ? make_offset(t, size, expr_int_value(place))
                                     : make_binary(t, place, TOKEN_PLUS, size);
}

static void receive_changes(Translator *t, Expr *call, Stmts *out) {
    const Routine *callee = callee_of(call);
    Type result = callee->function.result.type, type = handed_type(t, callee);
    Expr *handed = take(t, call);
    handed->type = type;
    replace(call, make_expr(t, EXPR_INVALID, TYPE_VOID));
    if (!is_packed(callee)) {
        const Expr *changed = seen_by_caller(t, handed, callee->carried.items[0]);
        put(out, changed->kind == EXPR_NAME ? make_assign(t, changed, handed)
                                            : make_call_statement(t, handed));
        return;
    }
    Symbol *pack = make_symbol(t, "results", type);
    Stmt *declaration = make_declare(t, pack, handed);
    put(out, declaration);
    Expr *place = make_int(t, result != TYPE_VOID);
    VEC_EACH (Symbol *, symbol, callee->carried) {
        Expr *changed = seen_by_caller(t, handed, symbol), *value;
        if (type_is_array(changed->type)) {
            Helper part = {"part", MSG_WHY_PACKING, type_element(changed->type),
                           type_element(type)};
            value = call_helper(t, part, make_name(t, pack), duplicate(t, place));
            add_argument(t, value, length_of(t, changed));
        } else {
            value = make_converted(t, make_index(t, pack, place), changed->type);
        }
        if (changed->kind == EXPR_NAME)
            put(out, make_assign(t, changed, value));
        place = place_after(t, place, changed);
    }
    pack->length = declaration->declare.first->length = place;
    if (result != TYPE_VOID)
        replace(call, make_converted(t, make_index(t, pack, make_int(t, 0)), result));
    if (result != TYPE_VOID && t->to->scope == SCOPE_PROGRAM)  // Another call would overwrite it.
        spill(t, call, "value", out);
}

static void return_changes(Translator *t, Stmt *stmt, Stmts *out) {
    put(out, stmt);
    if (stmt->kind != STMT_RETURN)
        return;
    Type type = handed_type(t, t->routine), item = type_element(type);
    Exprs scalars =
        stmt->value ? exprs_add(NO_EXPRS, make_converted(t, stmt->value, item)) : NO_EXPRS;
    VEC_EACH (Symbol *, symbol, t->routine->carried)
        if (!type_is_array(type_of(symbol)))
            scalars = exprs_add(scalars, make_converted(t, make_name(t, symbol), item));
    stmt->value =
        scalars.first && type_is_array(type) ? make_array(t, type, scalars) : scalars.first;
    Expr *count = make_int(t, stmt->value ? known_length(stmt->value) : 0);
    VEC_EACH (Symbol *, symbol, t->routine->carried) {
        Expr *array = make_name(t, symbol);
        if (!type_is_array(array->type))
            continue;
        if (stmt->value || array->type != type) {
            Helper joined = {"joined", MSG_WHY_PACKING, type_element(array->type), item};
            stmt->value = call_helper(t, joined, stmt->value ? stmt->value : make_default(t, type),
                                      duplicate(t, count));
            add_argument(t, stmt->value, array);
            add_argument(t, stmt->value, length_of(t, array));
        } else {
            stmt->value = array;
        }
        count = is_packed(t->routine) ? place_after(t, count, array) : count;
    }
}

void hand_back_changes(Translator *t) {
    EACH_ROUTINE (t, routine) {  // What cannot be returned is reached by inlining the function.
        if (routine->carried.count == 0 || handed_type(t, routine) || t->diagnostics->errors > 0)
            continue;
        if (reaches(routine, routine))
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
        routine->helper.why = is_packed(routine) ? MSG_WHY_RETURNS_SEVERAL : MSG_WHY_RETURNS_CHANGE;
        routine->function.result = (Declarator){.type = handed_type(t, routine)};
        routine->carried.count = 0;
    }
}
