// Declarations of variables, parameters and results (specs/common.md, G8 and G9).
#include "core/sema/checker.h"

static Type declared_type(Checker *c, const Declarator *declarator) {
    if (type_element(declarator->type) != TYPE_VOID)
        return declarator->type;
    report(c, declarator->type_span, SAY(MSG_VOID_VARIABLE, type_name(c, TYPE_VOID)));
    return TYPE_UNKNOWN;
}

// The length that the declaration spells out, or -1.
static RtInt stated_length(const Checker *c, const Declarator *declarator) {
    const Expr *value = declarator->value;
    if (declarator->length || c->rules->arrays_grow)
        return literal_length(declarator->length);
    return value && value->kind == EXPR_ARRAY ? (RtInt)value->elements.count : -1;
}

static void check_length(Checker *c, const Declarator *declarator) {
    if (declarator->length) {
        check_int(c, declarator->length, MSG_A_LENGTH);
        return;
    }
    if (!type_is_array(declarator->type) || c->rules->arrays_grow)
        return;
    const char *name = quote(c, declarator->span);
    RtInt length = stated_length(c, declarator);
    if (length >= 0)
        diag_fix(
            diag_nonstandard(c->diagnostics, declarator->brackets, SAY(MSG_LENGTH_LEFT_OUT, name)),
            declarator->brackets, string_format(c->arena, "[%lld]", length));
    else if (!declarator->value || declarator->value->kind != EXPR_INVALID)
        report(c, declarator->brackets, SAY(MSG_NEEDS_LENGTH, name));
}

// All that comes before the name is visible. Returns the variable's type.
static Type check_initialiser(Checker *c, Declarator *declarator) {
    check_length(c, declarator);
    if (declarator->type == TYPE_UNKNOWN) {
        if (declarator->value)
            return check_value(c, declarator->value);
        report(c, declarator->span, SAY(MSG_NEEDS_TYPE, quote(c, declarator->span)));
        return TYPE_UNKNOWN;
    }
    Type type = declared_type(c, declarator);
    if (declarator->value) {
        check_stored(c, &declarator->value,
                     (Destination){type, MSG_CANNOT_STORE, declarator->span, {0, 0}});
        check_literal_fits(c, declarator->value, stated_length(c, declarator));
    }
    return type;
}

static void declare(Checker *c, Declarator *declarator, Type type) {
    Variable *variable = scope_declare(c, declarator, type, STORAGE_LOCAL);
    RtInt length = type_is_array(type) ? stated_length(c, declarator) : 0;
    if (variable->longest >= 0 && (length < 0 || length > variable->longest))
        variable->longest = length;
}

void check_declaration(Checker *c, Stmt *stmt) {
    if (!stmt->declare.together || !stmt->declare.first->next) {
        for (Declarator *each = stmt->declare.first; each; each = each->next)
            declare(c, each, check_initialiser(c, each));
        return;
    }
    VEC(Type) types = {0};
    for (Declarator *each = stmt->declare.first; each; each = each->next)
        VEC_PUSH(c->arena, types, check_initialiser(c, each));
    Declarator *each = stmt->declare.first;
    for (uint32_t i = 0; i < types.count; i++, each = each->next)
        declare(c, each, types.items[i]);
}

static bool check_literal_length(Checker *c, const Declarator *declarator) {
    Expr *length = declarator->length;
    if (!length || length->kind == EXPR_INVALID)
        return false;
    if (length->kind == EXPR_INT && !(length->flags & EXPR_NEGATIVE))
        return check_value(c, length) == TYPE_INT;
    report(c, length->span, SAY(MSG_LITERAL_LENGTH));
    return false;
}

void check_parameter(Checker *c, Declarator *parameter) {
    bool has_length = check_literal_length(c, parameter);
    if (has_length && !c->rules->arrays_grow)
        diag_fix(diag_nonstandard(c->diagnostics, parameter->brackets, SAY(MSG_PARAMETER_LENGTH)),
                 parameter->brackets, "[]");
    Variable *variable =
        scope_declare(c, parameter, declared_type(c, parameter), STORAGE_PARAMETER);
    variable->longest =
        has_length && c->rules->arrays_grow ? literal_length(parameter->length) : -1;
}

void check_result(Checker *c, Declarator *result) {
    check_literal_length(c, result);
    if (type_is_array(result->type))
        result->type = declared_type(c, result);
}
