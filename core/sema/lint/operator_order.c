// Operators that group otherwise than in mathematics, or mean something else.
//
// The tree shows how the language grouped them, so no table of precedence is needed here.
#include "core/sema/hints/chain.h"
#include "core/sema/lint/linter.h"

static bool is_bare(const Expr *expr, TokenKind op) {
    return is_bare_binary(expr) && expr->op == op;
}

static bool is_bare_product(const Expr *expr) {
    return is_bare(expr, TOKEN_TIMES) || is_bare(expr, TOKEN_DIVIDE);
}

// The operands that stand next to an operator in the source.
static Expr *last_operand(Expr *expr) {
    expr = expr_unconverted(expr);
    return is_bare_binary(expr) ? last_operand(expr->right) : expr;
}

static Expr *first_operand(Expr *expr) {
    for (expr = expr_unconverted(expr); is_bare_binary(expr);)
        expr = expr_unconverted(expr->left);
    return expr;
}

static void warn_of_order(Lint *lint, const Expr *expr, const Expr *early, Span meant) {
    Say say = SAY(MSG_SURPRISING_ORDER, lint->language->title, lint_quote(lint, early->focus),
                  lint_quote(lint, expr->focus), lint_quote(lint, early->span));
    guess_brackets(diag_help(lint_warn(lint, expr->focus, say), SAY(MSG_BRACKET_FIRST)), meant);
}

// `3.14 * r ^ 2`, `r ^ 2 * 3.14` and `-x ^ 2`; but `x ^ 1.0 / 3` is a root.
void warn_of_loose_power(Lint *lint, const Expr *power) {
    const Expr *base = expr_unconverted(power->left), *exponent = expr_unconverted(power->right);
    const Expr *first = first_operand(power->right);
    bool is_root = is_bare(exponent, TOKEN_DIVIDE) &&
                   (first->kind == EXPR_FLOAT ? first->real.value == 1
                                              : first->kind == EXPR_INT && first->magnitude == 1);
    Span meant = span_join(last_operand(power->left)->span, is_root ? exponent->span : first->span);
    if (is_bare_product(base))
        warn_of_order(lint, power, base, meant);
    else if (is_bare_product(exponent) && !is_root)
        warn_of_order(lint, power, exponent, meant);
    else if (base->kind == EXPR_UNARY && base->op == TOKEN_MINUS &&
             !(base->flags & EXPR_PARENTHESISED) && exponent->kind == EXPR_INT &&
             exponent->magnitude % 2 == 0)
        warn_of_order(lint, power, base, span_join(base->operand->span, exponent->span));
}

// `n % 100 / 10`
void warn_of_loose_remainder(Lint *lint, const Expr *expr) {
    const Expr *divisor = expr_unconverted(expr->right);
    if (is_bare_product(divisor))
        warn_of_order(lint, expr, divisor,
                      span_join(expr->left->span, first_operand(expr->right)->span));
}

// `a or b and c`
void warn_of_loose_and(Lint *lint, const Expr *expr) {
    const Expr *either = expr_unconverted(expr->left);
    if (is_bare(either, TOKEN_OR))
        warn_of_order(lint, expr, either, span_join(either->right->span, expr->right->span));
}

static bool is_number(Expr *expr) {
    return type_in(expr_unconverted(expr)->type, NUMBERS);
}

// `n % 10` and `n / 100`.
bool takes_digits(Expr *value) {
    value = expr_unconverted(value);
    if (value->type != TYPE_INT || !expr_divides(value))
        return false;
    const Expr *divisor = expr_unconverted(value->right);
    RtBits power = divisor->kind == EXPR_INT ? divisor->magnitude : 0;
    while (power > 10 && power % 10 == 0)
        power /= 10;
    return power == 10;
}

static bool is_digit(const Lint *lint, Expr *value) {
    if (value->kind != EXPR_NAME)
        return takes_digits(value);
    VEC_EACH (const Variable *, digit, lint->digits)
        if (digit == value->variable)
            return true;
    return false;
}

static bool is_int_input(const Expr *value) {
    return value->kind == EXPR_NAME && value->type == TYPE_INT && value->variable->takes_input;
}

// Digits that were taken from a number, or ints that were read and are shown in reverse: a sum
// has no reason to turn them round.
static bool belong_side_by_side(const Lint *lint, Expr *one, Expr *next) {
    if (is_int_input(one) && is_int_input(next))
        return one->variable->last_write > next->variable->last_write;
    return is_digit(lint, one) && is_digit(lint, next);
}

// `"Sum: " + a + b`; but `"" + a + b` asks for digits side by side. The numbers end with `last`.
static void warn_of_joined_sum(Lint *lint, const Expr *join, const Expr *last) {
    const Expr *before = join->left;
    if (!is_bare(before, TOKEN_PLUS) || !is_number(before->right))
        return;
    const Expr *label = is_bare(before->left, TOKEN_PLUS) ? before->left->right : before->left;
    if (label->kind != EXPR_STRING || label->string.length == 0 ||
        belong_side_by_side(lint, expr_unconverted(before->right), expr_unconverted(join->right)))
        return;
    Say say = SAY(MSG_JOINED_SUM, lint_quote(lint, before->right->span),
                  lint_quote(lint, join->right->span));
    guess_brackets(diag_help(lint_warn(lint, join->focus, say), SAY(MSG_BRACKET_THE_SUM)),
                   span_join(before->right->span, last->span));
}

// Goes from right to left, and so meets the end of each run of numbers first.
void warn_of_joined_sums(Lint *lint, const Expr *chain) {
    const Expr *last = NULL;
    for (const Expr *join = chain; expr_joins(join); join = join->left) {
        if (!is_number(join->right)) {
            last = NULL;
            continue;
        }
        if (!last || !is_bare_binary(join))
            last = join->right;
        warn_of_joined_sum(lint, join, last);
    }
}

// `a` and `b`, or `nota1` and `nota2`.
static bool are_consecutive(const Expr *one, const Expr *next) {
    if (one->kind != EXPR_NAME || next->kind != EXPR_NAME)
        return false;
    uint32_t last = one->name->length - 1;
    return next->name->length == last + 1 && memcmp(one->name->text, next->name->text, last) == 0 &&
           next->name->text[last] == one->name->text[last] + 1;
}

// `nota1 + nota2 / 2`: a series of names, and as many of them as the divisor says.
// In parentheses, `(a + b / 2) / b` rounds a quotient.
void warn_of_unbracketed_mean(Lint *lint, const Expr *value) {
    const Expr *share = expr_unconverted(value->right);
    if (!is_bare(share, TOKEN_DIVIDE) || !is_bare_binary(value))
        return;
    const Expr *divisor = expr_unconverted(share->right), *term = expr_unconverted(share->left);
    const Expr *rest = expr_unconverted(value->left);
    uint32_t terms = 2;
    for (; is_bare(rest, TOKEN_PLUS); rest = expr_unconverted(rest->left), terms++) {
        if (!are_consecutive(expr_unconverted(rest->right), term))
            return;
        term = expr_unconverted(rest->right);
    }
    if (!are_consecutive(rest, term) ||
        (divisor->kind == EXPR_FLOAT ? divisor->real.value != terms
                                     : divisor->kind != EXPR_INT || divisor->magnitude != terms))
        return;
    Say say = SAY(MSG_ONLY_LAST_DIVIDED, lint_quote(lint, share->left->span),
                  lint_quote(lint, divisor->span));
    guess_brackets(diag_help(lint_warn(lint, share->focus, say), SAY(MSG_BRACKET_THE_SUM)),
                   span_join(rest->span, share->left->span));
}

// `side ^ 2` and `10 ^ n`; but `x = x ^ 2` toggles a bit.
void suspect_xor_as_power(Lint *lint, const Expr *expr) {
    const Expr *base = last_operand(expr->left), *exponent = first_operand(expr->right);
    const Stmt *stmt = lint->statement;
    bool toggles = stmt->kind == STMT_ASSIGN && base->kind == EXPR_NAME &&
                   expr_variable(stmt->assign.targets) == base->variable;
    bool is_usual_exponent =
        exponent->kind == EXPR_INT && (exponent->magnitude == 2 || exponent->magnitude == 3);
    bool is_usual_base = base->kind == EXPR_INT && (base->magnitude == 2 || base->magnitude == 10);
    if (exponent->kind == EXPR_FLOAT || (!toggles && (is_usual_exponent || is_usual_base)))
        VEC_PUSH(lint->arena, lint->xors, expr);
    else
        lint->works_on_bits = true;
}

void warn_of_xor_as_power(Lint *lint, const Expr *expr) {
    if (lint->works_on_bits)
        return;
    const Expr *base = last_operand(expr->left), *exponent = first_operand(expr->right);
    Diagnostic *warning =
        lint_warn(lint, expr->focus,
                  SAY(MSG_XOR_AS_POWER, lint->language->title, lint_quote(lint, expr->focus)));
    diag_help(warning, SAY(MSG_POWER_BY_HAND));
    if (base->kind != EXPR_NAME || exponent->kind != EXPR_INT || expr_int_value(exponent) != 2)
        return;
    const char *name = base->name->text;
    bool is_alone = base == expr_unconverted(expr->left);
    diag_guess(warning, span_join(base->span, exponent->span),
               string_format(lint->arena, is_alone ? "%s * %s" : "(%s * %s)", name, name));
}
