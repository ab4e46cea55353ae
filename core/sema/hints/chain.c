// Comparisons in a chain, as in `1 < x < 10`, where the types forbid it.
#include "core/sema/hints/chain.h"

#include "core/sema/checker.h"

const Expr *chain_first_link(const Expr *expr) {
    const Expr *first = expr_unconverted(expr->left);
    return token_is_comparison(expr->op) && is_bare_binary(first) && token_is_comparison(first->op)
               ? first
               : NULL;
}

// `a != b != c` is meant to say that `a` differs from `c` as well.
static void suggest_three_comparisons(Diagnostic *diagnostic, const Expr *expr, const char *join) {
    const Diagnostics *list = diagnostic->list;
    const Expr *first = chain_first_link(expr);
    const char *a = diag_quote(list, first->left->span), *b = diag_quote(list, first->right->span);
    const char *c = diag_quote(list, expr->right->span), *op = diag_quote(list, expr->focus);
    const char *pairs = string_format(list->arena, "(%s %s %s) %s (%s %s %s) %s (%s %s %s)", a, op,
                                      b, join, b, op, c, join, a, op, c);
    diag_help(diagnostic, SAY(MSG_COMPARE_EACH_PAIR, pairs));
}

// An `or` or a `not` before the chain might take only the first of the two comparisons.
static bool follows_operator(const Source *source, const Expr *chain) {
    uint32_t at = chain->span.start;
    while (at > 0 && strchr(" \t\n", source->text[at - 1]))
        at--;
    return at > 0 && !strchr("(,[=", source->text[at - 1]) && !(chain->flags & EXPR_PARENTHESISED);
}

// Only `a < b <= c`, `a > b >= c` and `a == b == c` have one reading.
static bool runs_one_way(TokenKind first, TokenKind second) {
    return is_ordering(first) && is_ordering(second)
               ? (first <= TOKEN_LESS_EQUAL) == (second <= TOKEN_LESS_EQUAL)
               : first == second;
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
    if (first->op == TOKEN_NOT_EQUAL && expr->op == TOKEN_NOT_EQUAL) {
        suggest_three_comparisons(diagnostic, expr, logical ? logical : bitwise);
        return;
    }
    diag_help(diagnostic, SAY(MSG_TWO_COMPARISONS, logical ? logical : bitwise));
    if (logical) {
        Diagnostic *(*edit)(Diagnostic *, Span, const char *) = sure ? diag_fix : diag_guess;
        edit(diagnostic, span_at(first->span.end), string_format(arena, " %s %s", logical, middle));
        if (follows_operator(diagnostic->list->source, expr))
            edit(edit(diagnostic, span_at(expr->span.start), "("), span_at(expr->span.end), ")");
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
    const char *after = c->diagnostics->source->text + expr->span.end;
    bool is_whole = !strchr("<>=!", after[strspn(after, " ")]) ||
                    !follows_operator(c->diagnostics->source, expr);
    suggest_two_comparisons(c->language, error, expr,
                            is_whole && runs_one_way(first->op, expr->op) &&
                                !(first->right->flags & EXPR_HAS_CALL));
    return true;
}
