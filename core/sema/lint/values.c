// Operations whose result is a surprise or a failure, as can be told from the source.
#include "core/sema/lint/linter.h"

#include <math.h>

// The product of two such numbers cannot overflow.
static bool is_small(RtInt value) {
    return value >= INT32_MIN && value <= INT32_MAX;
}

ASSERT_ENUM_ORDER(TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES);

bool lint_constant(Expr *expr, RtInt *value) {
    enum { TALLEST = 4 };
    expr = expr_unconverted(expr);
    if (expr->kind == EXPR_INT) {
        *value = expr_int_value(expr);
        return is_small(*value);
    }
    RtInt left, right;
    if (expr->kind != EXPR_BINARY || expr->op > TOKEN_TIMES || expr->height > TALLEST ||
        !lint_constant(expr->left, &left) || !lint_constant(expr->right, &right))
        return false;
    *value = expr->op == TOKEN_PLUS    ? left + right
             : expr->op == TOKEN_MINUS ? left - right
                                       : left * right;
    return is_small(*value);
}

// The most elements that the array can have. -1 if there is no telling.
static RtInt most_elements(const Expr *element) {
    const Variable *array = expr_variable(element);
    return array && !array->grows ? array->longest : -1;
}

static bool is_outside(const Expr *element, RtInt *index) {
    return lint_constant(element->right, index) &&
           (*index < 0 || (most_elements(element) >= 0 && *index >= most_elements(element)));
}

void warn_of_index_outside(Lint *lint, const Expr *element) {
    RtInt index, length = most_elements(element);
    if (!is_outside(element, &index))
        return;
    const char *name = lint_quote(lint, element->left->span);
    const char *number = diag_number(lint->diagnostics, index);
    Say say = length > 0
                  ? SAY(MSG_INDEX_OUTSIDE, number, name, diag_number(lint->diagnostics, length - 1))
              : length == 0 ? SAY(MSG_INDEX_OF_EMPTY, number, name)
                            : SAY(MSG_INDEX_NEGATIVE, number, name);
    Diagnostic *warning = lint_warn(lint, element->right->span, say);
    if (length >= 0)
        diag_note(warning, expr_variable(element)->span, SAY(MSG_DECLARED_HERE));
    diag_help(warning, SAY(MSG_INDEXES_START_AT_ZERO));
}

void warn_of_zero_divisor(Lint *lint, const Expr *division) {
    Expr *divisor = expr_unconverted(division->right);
    RtInt value;
    if (divisor->kind == EXPR_FLOAT ? divisor->real.value != 0
                                    : !lint_constant(divisor, &value) || value != 0)
        return;
    bool fails = division->type == TYPE_INT;
    if (!fails && expr_is_literal(expr_unconverted(division->left)))
        return;  // 1.0 / 0.0 is the way to write infinity.
    diag_help(lint_warn(lint, divisor->span, SAY(MSG_ZERO_DIVISOR)),
              SAY(fails ? MSG_DIVISION_WILL_FAIL : MSG_DIVISION_GIVES_NO_NUMBER));
}

static bool is_int_division(const Expr *expr) {
    return expr->kind == EXPR_BINARY && expr->op == TOKEN_DIVIDE && expr->type == TYPE_INT;
}

static void warn_of_lost_fraction(Lint *lint, const Expr *division, bool only_if_constant) {
    RtInt dividend, divisor;
    bool divisor_is_known = lint_constant(division->right, &divisor);
    if (divisor_is_known && divisor >= -1 && divisor <= 1)
        return;
    if (divisor_is_known && lint_constant(division->left, &dividend) ? dividend % divisor == 0
                                                                     : only_if_constant)
        return;
    Arena *arena = lint->arena;
    Diagnostic *warning = lint_warn(lint, division->span,
                                    SAY(MSG_INTEGER_DIVISION, lint_quote(lint, division->span),
                                        language_type_name(arena, lint->language, TYPE_INT),
                                        language_type_name(arena, lint->language, TYPE_FLOAT)));
    diag_help(warning,
              SAY(MSG_KEEP_THE_FRACTION, language_type_name(arena, lint->language, TYPE_FLOAT)));
    if (division->right->kind == EXPR_INT)
        diag_guess(warning, span_at(division->right->focus.end), ".0");
    else
        diag_guess(warning, span_at(division->left->span.end), " * 1.0");
}

void warn_of_fraction_lost_in_store(Lint *lint, Expr *value) {
    RtInt factor, divisor;
    // A percentage, `part / whole * 100`; but `n / 10 * 10` rounds on purpose.
    if (value->kind == EXPR_BINARY && value->op == TOKEN_TIMES && is_int_division(value->left) &&
        lint_constant(value->right, &factor) &&
        !(lint_constant(value->left->right, &divisor) && divisor == factor))
        value = value->left;
    if (is_int_division(value))
        warn_of_lost_fraction(lint, value, false);
}

// As in `9 / 5 * celsius`.
void warn_of_fraction_lost_in_operand(Lint *lint, const Expr *binary) {
    const Expr *operands[] = {binary->left, binary->right};
    for (size_t i = 0; i < COUNT_OF(operands); i++)
        if (operands[i]->kind == EXPR_CONVERT && is_int_division(operands[i]->operand))
            warn_of_lost_fraction(lint, operands[i]->operand, true);
}

void warn_of_dropped_fraction(Lint *lint, const Expr *value) {
    if (value->kind != EXPR_FLOAT || value->real.value == trunc(value->real.value))
        return;
    Say say = SAY(MSG_FRACTION_DROPPED, lint_quote(lint, value->span),
                  language_type_name(lint->arena, lint->language, TYPE_INT));
    diag_help(lint_warn(lint, value->span, say),
              SAY(MSG_USE_FLOAT_TYPE, language_type_name(lint->arena, lint->language, TYPE_FLOAT)));
}
