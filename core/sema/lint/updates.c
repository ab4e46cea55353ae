// Totals and products that do not build up as they were meant to.
#include "core/sema/lint/linter.h"

static bool is_zero(Expr *value) {
    value = expr_unconverted(value);
    return value->kind == EXPR_FLOAT ? value->real.value == 0
                                     : value->kind == EXPR_INT && value->magnitude == 0;
}

static bool has_factor(Expr *value, const Variable *variable) {
    for (value = expr_unconverted(value); value->kind == EXPR_BINARY;
         value = expr_unconverted(value->left)) {
        if (value->op != TOKEN_TIMES && value->op != TOKEN_DIVIDE)
            return false;
        if (value->op == TOKEN_TIMES && has_factor(value->right, variable))
            return true;
    }
    return value->kind == EXPR_NAME && value->variable == variable;
}

// `value` is null if the variable gets its default.
void note_given_value(Lint *lint, Variable *variable, Expr *value) {
    if (value && takes_digits(value))
        VEC_PUSH(lint->arena, lint->digits, variable);
    if (variable->leaves_zero || (value ? is_zero(value) : variable->storage != STORAGE_PARAMETER))
        return;
    const Expr *product = value ? expr_unconverted(value) : NULL;
    if (product && product->kind == EXPR_BINARY && product->op == TOKEN_TIMES &&
        has_factor(value, variable))
        VEC_PUSH(lint->arena, lint->products, (Product){variable, product});
    else
        variable->leaves_zero = true;
}

void warn_of_zero_product(Lint *lint, Product product) {
    if (product.variable->leaves_zero)
        return;
    const char *name = product.variable->name->text;
    Diagnostic *warning = lint_warn(lint, product.value->span, SAY(MSG_ZERO_PRODUCT, name));
    diag_note(warning, product.variable->span, SAY(MSG_DECLARED_HERE));
    diag_help(warning, SAY(MSG_START_AT_ONE, name));
}

// The outer one is read afterwards, and either the inner one is never read, or it is updated while
// the outer one can only be 0.
bool warn_of_hidden_variable(Lint *lint, const Variable *inner) {
    const Variable *outer = inner->shadowed;
    if (!outer || inner->storage == STORAGE_PARAMETER || !inner->leaves_zero ||
        outer->type != inner->type || outer->last_read <= inner->last_read ||
        outer->last_read < inner->span.start ||
        (inner->last_read && (outer->leaves_zero || !inner->varies)))
        return false;
    const char *name = inner->name->text;
    Diagnostic *warning = lint_warn(lint, inner->span, SAY(MSG_HIDES_VARIABLE, name));
    diag_help(diag_note(warning, outer->span, SAY(MSG_OUTER_ONE)), SAY(MSG_ASSIGN_TO_OUTER, name));
    return true;
}

// `total =+ x` and `total =- x`; but `x=-1` and `x =-1` store a negative number.
void warn_of_sign_after_equals(Lint *lint, const Stmt *assignment) {
    const Source *source = lint->diagnostics->source;
    const Expr *target = assignment->assign.targets;
    const Expr *value = expr_unconverted(assignment->assign.values);
    const char *sign = source->text + value->span.start;
    if ((*sign != '+' && *sign != '-') || value->span.start < 2 || sign[-1] != '=' ||
        target->next || (*sign == '-' && (sign[-2] != ' ' || sign[1] != ' ')))
        return;
    Span marks = {value->span.start - 1, value->span.start + 1};
    Say say = SAY(MSG_SIGN_AFTER_EQUALS, *sign == '+' ? "+" : "-", lint_quote(lint, target->span),
                  lint_quote(lint, value->span));
    const char *rest = source_slice(source, (Span){marks.end, value->span.end});
    bool is_bracketed = *sign == '-' && value->kind == EXPR_BINARY;
    diag_guess(diag_help(lint_warn(lint, marks, say), SAY(MSG_UPDATE_IN_FULL)),
               (Span){marks.start, value->span.end},
               string_format(lint->arena, is_bracketed ? "= %s %c (%s)" : "= %s %c %s",
                             source_slice(source, target->span), *sign, rest + strspn(rest, " ")));
}
