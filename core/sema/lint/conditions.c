// Conditions whose answer is known before the program runs.
#include "core/sema/hints/chain.h"
#include "core/sema/lint/linter.h"

#include <math.h>

bool comparison_holds(TokenKind op, double left, double right) {
    switch (op) {
    case TOKEN_EQUAL: return left == right;
    case TOKEN_NOT_EQUAL: return left != right;
    case TOKEN_LESS: return left < right;
    case TOKEN_LESS_EQUAL: return left <= right;
    case TOKEN_GREATER: return left > right;
    default: return left >= right;
    }
}

// `while (1 == 1)` is a way to write a loop that something else leaves.
void warn_of_constant_condition(Lint *lint, Expr *condition, bool may_be_endless) {
    const Expr *test = expr_unconverted(condition);
    if (!is_comparison(test))
        return;
    const Expr *left = expr_unconverted(test->left), *right = expr_unconverted(test->right);
    if (expr_is_literal(left) && expr_is_literal(right) && !may_be_endless) {
        diag_help(
            lint_warn(lint, test->span, SAY(MSG_COMPARES_CONSTANTS, lint_quote(lint, test->span))),
            SAY(MSG_VARIABLE_MEANT));
    } else if (left->kind == EXPR_NAME && right->kind == EXPR_NAME &&
               left->variable == right->variable && left->type != TYPE_FLOAT) {  // nan differs.
        Message always = comparison_holds(test->op, 0, 0) ? MSG_ALWAYS_TRUE : MSG_ALWAYS_FALSE;
        diag_help(lint_warn(lint, test->span, SAY(always, lint_quote(lint, test->span))),
                  SAY(MSG_SAME_ON_BOTH_SIDES));
    }
}

// A variable compared with a literal.
typedef struct LiteralTest {
    const Variable *variable;  // Null if the expression is something else.
    TokenKind op;
    const Expr *literal;
} LiteralTest;

static LiteralTest as_test(Expr *expr) {
    expr = expr_unconverted(expr);
    if (!is_comparison(expr))
        return (LiteralTest){0};
    const Expr *name = expr_unconverted(expr->left), *literal = expr_unconverted(expr->right);
    return name->kind == EXPR_NAME && expr_is_literal(literal)
               ? (LiteralTest){name->variable, expr->op, literal}
               : (LiteralTest){0};
}

static double number_of(const Expr *literal) {
    return literal->kind == EXPR_FLOAT ? literal->real.value : (double)expr_int_value(literal);
}

// Whether some value makes both tests give `answer`. One at, between or beyond the literals will.
static bool both_can_give(LiteralTest one, LiteralTest other, bool answer) {
    double a = 0, b = 0;
    if (one.literal->kind != EXPR_STRING) {
        a = number_of(one.literal);
        b = number_of(other.literal);
    } else if (is_ordering(one.op) || is_ordering(other.op)) {
        return true;
    } else {
        b = one.literal->string.length != other.literal->string.length ||
            memcmp(one.literal->string.bytes, other.literal->string.bytes,
                   one.literal->string.length) != 0;
    }
    const double values[] = {a, b, (a + b) / 2, -HUGE_VAL, HUGE_VAL};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        if (comparison_holds(one.op, values[i], a) == answer &&
            comparison_holds(other.op, values[i], b) == answer)
            return true;
    return false;
}

// `x < 0 and x > 10`, or `x != 1 or x != 2`.
void warn_of_settled_pair(Lint *lint, const Expr *expr) {
    LiteralTest one = as_test(expr->left), other = as_test(expr->right);
    bool is_and = expr->op == TOKEN_AND || expr->op == TOKEN_BIT_AND;
    if (!one.variable || one.variable != other.variable || both_can_give(one, other, is_and))
        return;
    TokenKind opposite = expr->op == TOKEN_AND  ? TOKEN_OR
                         : expr->op == TOKEN_OR ? TOKEN_AND
                         : is_and               ? TOKEN_BIT_OR
                                                : TOKEN_BIT_AND;
    Say say = SAY(is_and ? MSG_ALWAYS_FALSE : MSG_ALWAYS_TRUE, lint_quote(lint, expr->span));
    Diagnostic *warning = lint_warn(lint, expr->focus, say);
    if (lint_spelling(lint, opposite))
        diag_help(warning, SAY(is_and ? MSG_NO_VALUE_FITS_BOTH : MSG_ANY_VALUE_FITS_ONE,
                               lint_spelling(lint, opposite)));
}

static bool is_bare_or(const Expr *expr) {
    return is_bare_binary(expr) && expr->op == TOKEN_BIT_OR;
}

static void guess_comparison(Lint *lint, Diagnostic *warning, const Expr *test, Span value) {
    const char *subject = source_slice(lint->diagnostics->source, test->left->span);
    diag_guess(warning, span_at(value.start),
               string_format(lint->arena, "(%s %s ", subject, lint_quote(lint, test->focus)));
    diag_guess(warning, span_at(value.end), ")");
}

// `day == 1 | 6 | 7`, where `|` comes before `==`.
void warn_of_merged_alternatives(Lint *lint, const Expr *test) {
    const Expr *all = expr_unconverted(test->right), *first = all;
    for (; is_bare_or(first); first = expr_unconverted(first->left))
        if (!expr_is_literal(expr_unconverted(first->right)))
            return;
    if (first == all || !expr_is_literal(first))
        return;
    const char *op = lint_quote(lint, all->focus);
    Diagnostic *warning =
        lint_warn(lint, all->focus, SAY(MSG_JOINED_TOO_EARLY, op, lint_quote(lint, all->span)));
    guess_brackets(diag_help(warning, SAY(MSG_COMPARE_EACH, op)),
                   span_join(test->left->span, first->span));
    for (const Expr *each = all; each != first; each = expr_unconverted(each->left))
        guess_comparison(lint, warning, test, each->right->span);
}

// `(day == 1) | 7`, where a number may stand for a condition.
void warn_of_bare_alternative(Lint *lint, const Expr *either) {
    const Expr *test = expr_unconverted(either->left), *value = expr_unconverted(either->right);
    if (!is_comparison(test) || test->op != TOKEN_EQUAL ||
        (value->kind != EXPR_INT && value->kind != EXPR_CHAR) || value->magnitude == 0)
        return;
    Diagnostic *warning =
        lint_warn(lint, either->focus, SAY(MSG_ALWAYS_TRUE, lint_quote(lint, either->span)));
    diag_help(warning, SAY(MSG_COMPARE_EACH, lint_quote(lint, either->focus)));
    guess_comparison(lint, warning, test, value->span);
}
