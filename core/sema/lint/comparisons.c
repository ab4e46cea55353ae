// Comparisons in a chain, as in `1 < x < 10`, where the types allow it.
#include "core/sema/hints/chain.h"
#include "core/sema/lint/linter.h"

// `a > 0 & b > 0` is read as `a > (0 & b) > 0`.
static void warn_of_early_join(Lint *lint, const Expr *expr, const Expr *join) {
    Diagnostic *warning = lint_warn(
        lint, join->focus,
        SAY(MSG_JOINED_TOO_EARLY, lint_quote(lint, join->focus), lint_quote(lint, join->span)));
    diag_help(warning, SAY(MSG_BRACKET_EACH));
    diag_guess(warning, span_at(expr->left->span.start), "(");
    diag_guess(warning, span_at(join->left->span.end), ")");
    diag_guess(warning, span_at(join->right->span.start), "(");
    diag_guess(warning, span_at(expr->right->span.end), ")");
}

void warn_of_chained_comparison(Lint *lint, const Expr *expr) {
    const Expr *first = chain_first_link(expr);
    if (!first || chain_first_link(first))
        return;
    const Expr *middle = expr_unconverted(first->right);
    if (is_bare_binary(middle) && (middle->op == TOKEN_BIT_AND || middle->op == TOKEN_BIT_OR)) {
        warn_of_early_join(lint, expr, middle);
        return;
    }
    // `a < b == c < d` and `a == b == true` compare truths on purpose.
    if (is_ordering(first->op) != is_ordering(expr->op) ||
        (expr_unconverted(expr->right)->type == TYPE_BOOL && middle->type != TYPE_BOOL))
        return;
    Diagnostic *warning = lint_warn(lint, expr->focus,
                                    SAY(MSG_CHAIN_IS_LEGAL, lint_quote(lint, first->span),
                                        lint_quote(lint, expr->right->span)));
    suggest_two_comparisons(lint->language, warning, expr, false);
}
