// Operators, by the language's table of which takes what.
#include "core/sema/checker.h"

ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);

// The first rule that takes two types decides for them.
static void tabulate_rule(Checker *c, const OperatorRule *rule, TokenKind op) {
    for (int left = TYPE_BOOL; left <= TYPE_STRING; left++) {
        for (int right = TYPE_BOOL; right <= TYPE_STRING; right++) {
            uint8_t *entry = &c->operands[op - TOKEN_PLUS][left][right];
            bool fits = (type_in(left, rule->one) && type_in(right, rule->other)) ||
                        (type_in(right, rule->one) && type_in(left, rule->other));
            if (fits && !*entry)
                *entry = (uint8_t)rule->operands;
        }
    }
}

// Spreads the language's list of `operators` into a grid, so that none is searched for later.
void tabulate_operators(Checker *c) {
    for (const OperatorRule *rule = c->rules->operators; rule->operands; rule++)
        for (size_t i = 0; i < COUNT_OF(rule->operators) && token_is_binary(rule->operators[i]);
             i++)
            tabulate_rule(c, rule, rule->operators[i]);
}

// How the language's `operators` say that `op` takes these two. 0 if it does not.
static Operands rule_for(const Checker *c, TokenKind op, Type left, Type right) {
    if (type_is_array(left) || type_is_array(right))
        return 0;
    return c->operands[op - TOKEN_PLUS][left][right];
}

Type check_unary(Checker *c, Expr *expr) {
    Type type = check_value(c, expr->operand);
    bool is_logical = expr->op == TOKEN_NOT;
    if (type == TYPE_UNKNOWN)
        return TYPE_UNKNOWN;
    if (!type_in(type, is_logical ? c->rules->negated_types : c->rules->signed_types)) {
        report_operand(c, expr);
        return TYPE_UNKNOWN;
    }
    convert(c, &expr->operand, is_logical ? TYPE_BOOL : type == TYPE_FLOAT ? TYPE_FLOAT : TYPE_INT);
    return expr->operand->type;
}

// A bare letter is a character only beside one, so the other side is checked first.
static void check_operands(Checker *c, Expr *expr) {
    bool compares = c->rules->bare_letters && token_is_comparison(expr->op);
    bool swapped = compares && is_bare_letter(c, expr->left);
    Expr *first = swapped ? expr->right : expr->left, *second = swapped ? expr->left : expr->right;
    if (!(check_value(c, first) == TYPE_CHAR && compares && take_bare_letter(c, second)))
        check_value(c, second);
}

Type check_binary(Checker *c, Expr *expr) {
    check_operands(c, expr);
    Type left = expr->left->type, right = expr->right->type;
    if (type_element(left) == TYPE_UNKNOWN || type_element(right) == TYPE_UNKNOWN)
        return TYPE_UNKNOWN;
    Operands operands = rule_for(c, expr->op, left, right);
    if (operands == AS_TEXT)
        return TYPE_STRING;
    if (operands == AS_NUMBERS || operands == AS_INTS) {
        bool floats = operands == AS_NUMBERS && (left == TYPE_FLOAT || right == TYPE_FLOAT);
        convert(c, &expr->left, floats ? TYPE_FLOAT : TYPE_INT);
        convert(c, &expr->right, floats ? TYPE_FLOAT : TYPE_INT);
    } else if (!operands ||
               !(adapt_literal(expr->right, left) || adapt_literal(expr->left, right))) {
        report_operands(c, expr);
        return TYPE_UNKNOWN;
    }
    if (token_is_comparison(expr->op))
        return TYPE_BOOL;
    return expr->op == TOKEN_QUOTIENT ? TYPE_INT : expr->left->type;
}
