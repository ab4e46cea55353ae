// Comparisons in a chain, as in `1 < x < 10`: an error where the types forbid it, else a warning.
#include "core/sema/checker.h"

ASSERT_ENUM_ORDER(TOKEN_LESS, TOKEN_LESS_EQUAL, TOKEN_GREATER, TOKEN_GREATER_EQUAL);

static bool is_ordering(TokenKind op) {
    return op >= TOKEN_LESS && op <= TOKEN_GREATER_EQUAL;
}

static bool is_bare(const Expr *expr) {
    return expr->kind == EXPR_BINARY && !(expr->flags & EXPR_PARENTHESISED);
}

// The comparison whose result `expr` compares again, or null.
static const Expr *first_link(const Expr *expr) {
    const Expr *first = expr_unconverted(expr->left);
    return token_is_comparison(expr->op) && is_bare(first) && token_is_comparison(first->op) ? first
                                                                                             : NULL;
}

static void suggest_two_comparisons(Checker *c, Diagnostic *diagnostic, const Expr *expr,
                                    bool sure) {
    const Expr *first = first_link(expr);
    const char *middle = source_slice(c->diagnostics->source, first->right->span);
    const char *logical = spelling(c, TOKEN_AND), *bitwise = spelling(c, TOKEN_BIT_AND);
    if (!logical && !bitwise)
        return;
    diag_help(diagnostic, SAY(MSG_TWO_COMPARISONS, logical ? logical : bitwise));
    if (logical) {
        (sure ? diag_fix : diag_guess)(diagnostic, span_at(first->span.end),
                                       string_format(c->arena, " %s %s", logical, middle));
        return;
    }
    diag_guess(diagnostic, span_at(first->span.start), "(");
    diag_guess(diagnostic, span_at(first->span.end),
               string_format(c->arena, ") %s (%s", bitwise, middle));
    diag_guess(diagnostic, span_at(expr->right->span.end), ")");
}

bool report_chained_comparison(Checker *c, const Expr *expr) {
    const Expr *first = first_link(expr);
    if (!first)
        return false;
    Diagnostic *error =
        report(c, expr->focus,
               SAY(MSG_CHAINED_COMPARISON, quote(c, first->span), quote(c, expr->right->span)));
    suggest_two_comparisons(c, error, expr, !(first->right->flags & EXPR_HAS_CALL));
    return true;
}

// `a > 0 & b > 0` is read as `a > (0 & b) > 0`.
static void warn_of_early_join(Checker *c, const Expr *expr, const Expr *join) {
    Diagnostic *warning =
        lint_warn(&c->lint, join->focus,
                  SAY(MSG_JOINED_TOO_EARLY, quote(c, join->focus), quote(c, join->span)));
    diag_help(warning, SAY(MSG_BRACKET_EACH));
    diag_guess(warning, span_at(expr->left->span.start), "(");
    diag_guess(warning, span_at(join->left->span.end), ")");
    diag_guess(warning, span_at(join->right->span.start), "(");
    diag_guess(warning, span_at(expr->right->span.end), ")");
}

void warn_of_chained_comparison(Checker *c, const Expr *expr) {
    const Expr *first = first_link(expr);
    if (!first || first_link(first))
        return;
    const Expr *middle = expr_unconverted(first->right);
    if (is_bare(middle) && (middle->op == TOKEN_BIT_AND || middle->op == TOKEN_BIT_OR)) {
        warn_of_early_join(c, expr, middle);
        return;
    }
    // `a < b == c < d` and `a == b == true` compare truths on purpose.
    if (is_ordering(first->op) != is_ordering(expr->op) ||
        (expr_unconverted(expr->right)->type == TYPE_BOOL && middle->type != TYPE_BOOL))
        return;
    Diagnostic *warning =
        lint_warn(&c->lint, expr->focus,
                  SAY(MSG_CHAIN_IS_LEGAL, quote(c, first->span), quote(c, expr->right->span)));
    suggest_two_comparisons(c, warning, expr, false);
}
