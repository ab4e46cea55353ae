// The types of expressions. Each function checks the operands first, and returns the type of the
// whole: TYPE_UNKNOWN if something is wrong, which has then been reported.
#include "core/sema/checker.h"
#include "runtime/arith.h"

#include <math.h>

static Type check_int_literal(Checker *c, const Expr *literal) {
    int bits = c->rules->int_bits;
    if (literal->magnitude <= (RtBits)RT_MAX(bits) + ((literal->flags & EXPR_NEGATIVE) != 0))
        return TYPE_INT;
    report(c, literal->focus,
           SAY(MSG_INT_TOO_LARGE, quote(c, literal->focus), type_name(c, TYPE_INT),
               diag_number(c->diagnostics, RT_MIN(bits)),
               diag_number(c->diagnostics, RT_MAX(bits))));
    return TYPE_UNKNOWN;
}

static Type check_float_literal(Checker *c, const Expr *literal) {
    if (isinf(literal->real.value))
        report(c, literal->focus, SAY(MSG_FLOAT_TOO_LARGE, type_name(c, TYPE_FLOAT)));
    return TYPE_FLOAT;
}

static Type check_name(Checker *c, Expr *name) {
    name->variable = scope_resolve(c, name);
    return name->variable ? name->variable->type : TYPE_UNKNOWN;
}

static Type check_index(Checker *c, Expr *expr) {
    Type type = check_value(c, expr->left);
    check_int(c, expr->right, MSG_AN_INDEX);
    if (type_is_array(type) || type == TYPE_UNKNOWN)
        return type_element(type);
    report_not_an_array(c, expr);
    return TYPE_UNKNOWN;
}

static Type check_cast(Checker *c, Expr *cast) {
    Type from = check_value(c, cast->operand);
    if (from == cast->type || from == TYPE_UNKNOWN || type_in(from, c->rules->casts[cast->type]))
        return cast->type == TYPE_VOID ? TYPE_UNKNOWN : cast->type;
    report(c, cast->span, SAY(MSG_BAD_CAST, type_name(c, from), type_name(c, cast->type)));
    return TYPE_UNKNOWN;
}

static Type check_decimals(Checker *c, Expr *expr) {
    Type type = check_value(c, expr->operand);
    if (type != TYPE_UNKNOWN && !type_in(type, NUMBERS))
        report(c, expr->span, SAY(MSG_BAD_OPERAND, quote(c, expr->focus), type_name(c, type)));
    convert(c, &expr->operand, TYPE_FLOAT);
    return TYPE_STRING;
}

static Type check_used_call(Checker *c, Expr *call) {
    Type type = check_call(c, call);
    if (type != TYPE_VOID)
        return type;
    diag_note(report(c, call->span, SAY(MSG_NO_RESULT, quote(c, call->focus))),
              call->callee->function->span, SAY(MSG_DEFINED_HERE));
    return TYPE_UNKNOWN;
}

static Type type_of(Checker *c, Expr *expr) {
    switch ((ExprKind)expr->kind) {
    case EXPR_INVALID: return TYPE_UNKNOWN;
    case EXPR_INT: return check_int_literal(c, expr);
    case EXPR_FLOAT: return check_float_literal(c, expr);
    case EXPR_ARRAY: return check_array_literal(c, expr);
    case EXPR_NAME: return check_name(c, expr);
    case EXPR_INDEX: return check_index(c, expr);
    case EXPR_CALL: return check_used_call(c, expr);
    case EXPR_UNARY: return check_unary(c, expr);
    case EXPR_BINARY: return check_binary(c, expr);
    case EXPR_CAST: return check_cast(c, expr);
    case EXPR_DECIMALS: return check_decimals(c, expr);
    default: return expr->type;  // The other literals come with theirs.
    }
}

Type check_value(Checker *c, Expr *expr) {
    expr->type = type_of(c, expr);
    return expr->type;
}
