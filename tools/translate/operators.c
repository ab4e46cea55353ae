// Operators that the target lacks, or that take other types there.
#include "tools/translate/translator.h"

static bool target_takes(const Translator *t, TokenKind op, Type type) {
    for (const OperatorRule *rule = t->to->operators; rule->operands; rule++)
        for (size_t i = 0; i < COUNT_OF(rule->operators); i++)
            if (rule->operators[i] == op && type_in(type, rule->one & rule->other))
                return rule->operands != AS_TEXT;
    return false;
}

static bool is_conversion(const Expr *expr) {
    return expr->kind == EXPR_CONVERT || expr->kind == EXPR_CAST;
}

static bool is_widened(const Expr *expr, Type from) {
    return is_conversion(expr) && expr->type == TYPE_INT && expr->operand->type == from;
}

ASSERT_ENUM_START(TYPE_UNKNOWN, TYPE_VOID, TYPE_BOOL, TYPE_CHAR);

ASSERT_ENUM_ORDER(TOKEN_BIT_AND, TOKEN_BIT_OR, TOKEN_BIT_XOR, TOKEN_SHIFT_LEFT, TOKEN_SHIFT_RIGHT);

// Where truths and characters count as ints, `(a < b) & (c < d)` still means `and`.
static void recover(Translator *t, Expr *expr) {
    if (is_conversion(expr) && expr->type <= TYPE_CHAR && is_widened(expr->operand, expr->type)) {
        replace(expr, expr->operand->operand);
        return;
    }
    if (expr->kind != EXPR_BINARY)
        return;
    bool truths = is_widened(expr->left, TYPE_BOOL) && is_widened(expr->right, TYPE_BOOL);
    bool characters = is_widened(expr->left, TYPE_CHAR) && is_widened(expr->right, TYPE_CHAR);
    TokenKind op = expr->op;
    if (token_is_comparison(op) && (truths || characters)) {
        replace(expr, make_binary(t, expr->left->operand, op, expr->right->operand));
    } else if (truths && op >= TOKEN_BIT_AND && op <= TOKEN_BIT_XOR && !t->from->short_circuit) {
        op = op == TOKEN_BIT_AND ? TOKEN_AND : op == TOKEN_BIT_OR ? TOKEN_OR : TOKEN_NOT_EQUAL;
        replace(expr,
                make_converted(t, make_binary(t, expr->left->operand, op, expr->right->operand),
                               TYPE_INT));
    }
}

void recover_logic(Translator *t) {
    rewrite_expressions(t, recover);
}

static void rewrite(Translator *t, Expr *expr, bool is_stored);

static bool is_short(const Expr *expr) {
    return expr->kind == EXPR_NAME || expr->kind == EXPR_INT ||
           (expr->kind == EXPR_INDEX && is_short(expr->left) && is_short(expr->right));
}

static Expr *call_operator(Translator *t, const char *name, const Expr *a, const Expr *b) {
    return call_helper(t, (Helper){name, .why = MSG_WHY_OPERATOR}, a, b);
}

static Expr *remainder_of(Translator *t, const Expr *a, const Expr *b) {
    if (a->type == TYPE_FLOAT)
        note(t, t->at, MSG_FLOAT_OPERATION_REBUILT, "", "");
    // The most negative int has a remainder by -1, but no quotient.
    if (a->type == TYPE_FLOAT || !is_short(a) || !is_short(b) || interval_has(range_of(t, b), -1))
        return call_operator(t, a->type == TYPE_INT ? "remainder" : "realRemainder", a, b);
    Expr *quotient = make_binary(t, duplicate(t, a), TOKEN_DIVIDE, duplicate(t, b));
    return make_binary(t, a, TOKEN_MINUS, make_binary(t, quotient, TOKEN_TIMES, b));
}

static Expr *power_of(Translator *t, const Expr *base, Expr *exponent) {
    exponent =
        base->type == TYPE_FLOAT && exponent->kind == EXPR_CONVERT ? exponent->operand : exponent;
    if (exponent->kind == EXPR_FLOAT && exponent->real.value * 2 == 1) {
        note(t, t->at, MSG_FLOAT_OPERATION_REBUILT, "", "");
        return call_operator(t, "squareRoot", base, NULL);
    }
    if (exponent->type != TYPE_INT) {
        refuse_construct(t, t->at, MSG_FRACTIONAL_POWERS);
        return take(t, base);
    }
    if (base->type == TYPE_FLOAT)
        note(t, t->at, MSG_FLOAT_OPERATION_REBUILT, "", "");
    else if (range_of(t, exponent).low < 0)
        note(t, t->at, MSG_NEGATIVE_COUNT, "", "");
    if (base->kind == EXPR_NAME && exponent->kind == EXPR_INT && expr_int_value(exponent) == 2)
        return make_binary(t, base, TOKEN_TIMES, base);
    return call_operator(t, base->type == TYPE_INT ? "power" : "realPower", base, exponent);
}

static Expr *without_operator(Translator *t, Expr *expr) {
    Expr *a = expr->left, *b = expr->right;
    TokenKind op = expr->op;
    if (token_is_comparison(op) && a->type != TYPE_STRING)
        return make_binary(t, convert_to(t, a, TYPE_INT, false), op,
                           convert_to(t, b, TYPE_INT, false));
    switch (op) {
    case TOKEN_AND:
    case TOKEN_OR: return make_binary(t, a, op == TOKEN_AND ? TOKEN_BIT_AND : TOKEN_BIT_OR, b);
    case TOKEN_QUOTIENT: return convert_to(t, make_binary(t, a, TOKEN_DIVIDE, b), TYPE_INT, false);
    case TOKEN_REMAINDER: return remainder_of(t, a, b);
    case TOKEN_POWER: return power_of(t, a, b);
    default: break;
    }
    if (token_is_comparison(op)) {
        refuse_construct(t, expr->span, MSG_TEXT_COMPARISON);
        return expr;
    }
    if (op >= TOKEN_SHIFT_LEFT && range_of(t, b).low < 0)
        note(t, t->at, MSG_NEGATIVE_COUNT, "", "");
    static const char *const names[] = {"bitAnd", "bitOr", "bitXor", "shiftLeft", "shiftRight"};
    return call_operator(t, names[op - TOKEN_BIT_AND], a, b);
}

static bool is_int_as_float(const Expr *expr) {
    return expr->kind == EXPR_CONVERT && expr->type == TYPE_FLOAT;
}

static void rewrite_binary(Translator *t, Expr *expr) {
    if (expr->type == TYPE_STRING) {
        rewrite(t, expr->left, false);
        rewrite(t, expr->right, false);
        t->at = expr->span;
        if (!language_has_type(t->target, TYPE_STRING))
            refuse_construct(t, expr->span, MSG_TEXT_VALUES);
        replace(expr, join_text(t, text_of(t, expr->left), text_of(t, expr->right)));
        return;
    }
    // Beside a float, an int becomes one in every language.
    bool left_follows = is_int_as_float(expr->left) && !is_int_as_float(expr->right);
    bool right_follows = is_int_as_float(expr->right);
    Expr *sides[] = {expr->left, expr->right};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        if (i == 0 ? left_follows : right_follows) {
            rewrite(t, sides[i]->operand, false);
            replace(sides[i]->operand, convert_to(t, sides[i]->operand, TYPE_INT, false));
        } else {
            rewrite(t, sides[i], false);
        }
    }
    t->at = expr->span;
    if (!target_takes(t, expr->op, expr->left->type))
        restate(expr, without_operator(t, expr));
}

static void rewrite(Translator *t, Expr *expr, bool is_stored) {
    if (expr->kind == EXPR_BINARY) {
        rewrite_binary(t, expr);
        return;
    }
    ExprList operands = operands_of(t, expr);
    // A literal's elements convert as they are stored only if the literal is.
    bool stores = expr->kind == EXPR_CALL || (expr->kind == EXPR_ARRAY && is_stored);
    bool negates_number =
        expr->kind == EXPR_UNARY && expr->op == TOKEN_NOT && is_conversion(expr->operand);
    VEC_EACH (Expr *, operand, operands)
        rewrite(t, operand, stores);
    Span span = t->at = expr->span;
    if (is_conversion(expr))
        replace(expr, convert_to(t, expr->operand, expr->type, is_stored));
    else if (expr->kind == EXPR_DECIMALS && !language_has_type(t->target, TYPE_STRING))
        refuse_construct(t, span, MSG_TEXT_VALUES);
    else if (expr->kind == EXPR_DECIMALS)
        replace(expr,
                rounded_text(t, expr->operand, (RtFormat){.precision = (short)expr->decimals}));
    else if (negates_number)
        replace(expr, make_not(t, expr->operand));
    else if (expr->kind == EXPR_UNARY && expr->op == TOKEN_PLUS)
        replace(expr, expr->operand);
    expr->span = span;
}

// A target without strings can still print the parts of one.
static void rewrite_printed(Translator *t, Expr *expr) {
    if (expr->type != TYPE_STRING || language_has_type(t->target, TYPE_STRING) ||
        expr->kind == EXPR_NAME) {
        rewrite(t, expr, false);
        return;
    }
    ExprList operands = operands_of(t, expr);
    VEC_EACH (Expr *, operand, operands)
        rewrite_printed(t, operand);
}

static void rewrite_statement(Translator *t, Stmt *stmt, Stmts *out) {
    if (stmt->kind == STMT_FOR && stmt->loop.start)
        rewrite_statement(t, stmt->loop.start, &(Stmts){0});
    if (stmt->kind == STMT_FOR && stmt->loop.update)
        rewrite_statement(t, stmt->loop.update, &(Stmts){0});
    ExprList own = expressions_of(t, stmt);
    VEC_EACH (Expr *, expr, own) {
        bool is_stored = stmt->kind == STMT_ASSIGN || stmt->kind == STMT_RETURN ||
                         (stmt->kind == STMT_DECLARE && expr == stmt->declare.first->value);
        if (stmt->kind == STMT_PRINT)
            rewrite_printed(t, expr);
        else
            rewrite(t, expr, is_stored);
    }
    put(out, stmt);
}

void rewrite_operators(Translator *t) {
    rewrite_statements(t, rewrite_statement);
}
