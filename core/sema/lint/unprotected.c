// A test that is meant to protect the other side of an operator which always runs both, as in
// `i < n and v[i] > 0`.
//
// The test protects an index if the first value that fails it would be out of range. Nothing is
// known of a variable that serves as a bound, so a lower one is taken to be 0, and an upper one the
// array's length or, if it is used as an index itself, the last index.
#include "core/sema/lint/linter.h"
#include "core/syntax/walk.h"

// These keep the work linear, however long the expression.
enum { MOST_TESTS = 8, TALLEST = 16 };

// variable + offset, or just the offset.
typedef struct Sum {
    const Variable *variable;
    RtInt offset;
} Sum;

// `subject op bound` holds wherever the right side is meant to run.
typedef struct Test {
    Sum subject, bound;
    TokenKind op;
    const Expr *at_risk;
} Test;

static bool as_sum(Expr *expr, Sum *sum) {
    expr = expr_unconverted(expr);
    *sum = (Sum){0};
    if (lint_constant(expr, &sum->offset))
        return true;
    if (expr->kind == EXPR_BINARY && (expr->op == TOKEN_PLUS || expr->op == TOKEN_MINUS) &&
        lint_constant(expr->right, &sum->offset)) {
        sum->offset *= expr->op == TOKEN_MINUS ? -1 : 1;
        expr = expr_unconverted(expr->left);
    }
    sum->variable = expr->kind == EXPR_NAME ? expr->variable : NULL;
    return sum->variable != NULL;
}

static TokenKind negated(TokenKind op) {
    switch (op) {
    case TOKEN_EQUAL: return TOKEN_NOT_EQUAL;
    case TOKEN_NOT_EQUAL: return TOKEN_EQUAL;
    case TOKEN_LESS: return TOKEN_GREATER_EQUAL;
    case TOKEN_LESS_EQUAL: return TOKEN_GREATER;
    case TOKEN_GREATER: return TOKEN_LESS_EQUAL;
    default: return TOKEN_LESS;
    }
}

static TokenKind mirrored(TokenKind op) {
    switch (op) {
    case TOKEN_LESS: return TOKEN_GREATER;
    case TOKEN_LESS_EQUAL: return TOKEN_GREATER_EQUAL;
    case TOKEN_GREATER: return TOKEN_LESS;
    case TOKEN_GREATER_EQUAL: return TOKEN_LESS_EQUAL;
    default: return op;
    }
}

// The subject's nearest value that fails the test, counted from the bound's variable.
static RtInt first_failure(const Test *test) {
    return test->bound.offset - test->subject.offset + (test->op == TOKEN_LESS_EQUAL) -
           (test->op == TOKEN_GREATER_EQUAL);
}

static bool protects_index(const Test *test, const Expr *element) {
    const Variable *array = expr_variable(element), *bound = test->bound.variable;
    Expr *written = element->right;
    bool is_lower = test->op == TOKEN_GREATER || test->op == TOKEN_GREATER_EQUAL;
    if (is_lower && written->kind == EXPR_BINARY && written->op == TOKEN_MINUS &&
        written->right->kind == EXPR_NAME && written->right->variable == bound)
        written = written->left;  // j >= gap and v[j - gap] > x
    Sum index;
    if (test->op == TOKEN_EQUAL || !as_sum(written, &index) ||
        index.variable != test->subject.variable)
        return false;
    RtInt reached = first_failure(test) + index.offset;
    if (is_lower)
        return reached < 0 && !(bound && bound->is_an_index);
    RtInt length = array && !array->grows ? array->longest : -1;
    if (test->op == TOKEN_NOT_EQUAL)
        return !bound && (reached < 0 || reached == length);
    return bound ? reached >= bound->is_an_index : reached >= length;
}

static bool protects_divisor(const Test *test, const Expr *division) {
    Sum divisor;
    return division->type == TYPE_INT && test->op != TOKEN_EQUAL && !test->bound.variable &&
           as_sum(division->right, &divisor) && divisor.variable == test->subject.variable &&
           first_failure(test) + divisor.offset == 0;
}

static bool look_for_risk(void *context, Expr *expr) {
    Test *test = context;
    if (!test->at_risk && ((expr->kind == EXPR_INDEX && protects_index(test, expr)) ||
                           (expr_divides(expr) && protects_divisor(test, expr))))
        test->at_risk = expr;
    return !test->at_risk;
}

// The part of `right` that `comparison` is there to protect, or null.
static const Expr *protected_by(const Expr *comparison, bool must_hold, Expr *right) {
    Sum one, other;
    if (comparison->kind != EXPR_BINARY || !token_is_comparison(comparison->op) ||
        !as_sum(comparison->left, &one) || !as_sum(comparison->right, &other))
        return NULL;
    TokenKind op = must_hold ? comparison->op : negated(comparison->op);
    Test tests[] = {{one, other, op, NULL}, {other, one, mirrored(op), NULL}};
    for (size_t i = 0; i < COUNT_OF(tests); i++) {
        if (tests[i].subject.variable)
            walk_expression(&(Walker){.expression = look_for_risk, .context = &tests[i]}, right);
        if (tests[i].at_risk)
            return tests[i].at_risk;
    }
    return NULL;
}

static bool runs_both_sides(const Lint *lint, TokenKind op) {
    return op == TOKEN_BIT_AND || op == TOKEN_BIT_OR ||
           ((op == TOKEN_AND || op == TOKEN_OR) && !lint->rules->short_circuit);
}

// It is judged at the end, when it is known which variables serve as indexes.
void suspect_unprotected_side(Lint *lint, const Expr *expr) {
    if (runs_both_sides(lint, expr->op))
        VEC_PUSH(lint->arena, lint->and_ors, expr);
}

void warn_of_unprotected_side(Lint *lint, const Expr *expr) {
    bool must_hold = expr->op == TOKEN_AND || expr->op == TOKEN_BIT_AND;
    const Expr *rest = expr->right->height <= TALLEST ? expr_unconverted(expr->left) : NULL;
    for (int i = 0; rest && i < MOST_TESTS; i++) {
        bool has_more = rest->kind == EXPR_BINARY && rest->op == expr->op;
        const Expr *test = has_more ? expr_unconverted(rest->right) : rest;
        const Expr *at_risk = protected_by(test, must_hold, expr->right);
        if (at_risk) {
            Say say = SAY(MSG_NO_SHORT_CIRCUIT, lint_quote(lint, test->span),
                          lint_quote(lint, at_risk->span), lint->language->title,
                          lint_quote(lint, expr->focus));
            Diagnostic *warning = lint_warn(lint, expr->focus, say);
            diag_note(warning, at_risk->span, SAY(MSG_RUNS_ANYWAY));
            diag_help(warning, SAY(MSG_TEST_IT_FIRST, lint_quote(lint, test->span),
                                   language_spelling(lint->language, TOKEN_IF)));
            return;
        }
        rest = has_more ? expr_unconverted(rest->left) : NULL;
    }
}
