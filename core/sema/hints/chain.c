// Comparisons in a chain, as in `1 < x < 10`, where the types forbid it.
#include "core/sema/hints/chain.h"

#include "core/sema/checker.h"

const Expr *chain_first_link(const Expr *expr) {
    const Expr *first = expr_unconverted(expr->left);
    return token_is_comparison(expr->op) && is_bare_binary(first) && token_is_comparison(first->op)
               ? first
               : NULL;
}

void suggest_two_comparisons(const Language *language, Diagnostic *diagnostic, const Expr *expr,
                             bool sure) {
    if (!diagnostic)
        return;
    Arena *arena = diagnostic->list->arena;
    const Expr *first = chain_first_link(expr);
    const char *middle = source_slice(diagnostic->list->source, first->right->span);
    const char *logical = language_spelling(language, TOKEN_AND);
    const char *bitwise = language_spelling(language, TOKEN_BIT_AND);
    if (!logical && !bitwise)
        return;
    diag_help(diagnostic, SAY(MSG_TWO_COMPARISONS, logical ? logical : bitwise));
    if (logical) {
        (sure ? diag_fix : diag_guess)(diagnostic, span_at(first->span.end),
                                       string_format(arena, " %s %s", logical, middle));
        return;
    }
    diag_guess(diagnostic, span_at(first->span.start), "(");
    diag_guess(diagnostic, span_at(first->span.end),
               string_format(arena, ") %s (%s", bitwise, middle));
    diag_guess(diagnostic, span_at(expr->right->span.end), ")");
}

bool report_chained_comparison(Checker *c, const Expr *expr) {
    const Expr *first = chain_first_link(expr);
    if (!first)
        return false;
    Diagnostic *error =
        report(c, expr->focus,
               SAY(MSG_CHAINED_COMPARISON, quote(c, first->span), quote(c, expr->right->span)));
    suggest_two_comparisons(c->language, error, expr, !(first->right->flags & EXPR_HAS_CALL));
    return true;
}
