// Comparisons in a chain, as in `1 < x < 10`: what the error and the warning share.
#ifndef CORE_SEMA_HINTS_CHAIN_H
#define CORE_SEMA_HINTS_CHAIN_H

#include "core/diag/diag.h"
#include "core/syntax/ast.h"
#include "core/syntax/language.h"

static inline bool is_bare_binary(const Expr *expr) {
    return expr->kind == EXPR_BINARY && !(expr->flags & EXPR_PARENTHESISED);
}

static inline bool is_comparison(const Expr *expr) {
    return expr->kind == EXPR_BINARY && token_is_comparison(expr->op);
}

ASSERT_ENUM_ORDER(TOKEN_LESS, TOKEN_LESS_EQUAL, TOKEN_GREATER, TOKEN_GREATER_EQUAL);

static inline bool is_ordering(TokenKind op) {
    return op >= TOKEN_LESS && op <= TOKEN_GREATER_EQUAL;
}

static inline void guess_brackets(Diagnostic *diagnostic, Span span) {
    diag_guess(diag_guess(diagnostic, span_at(span.start), "("), span_at(span.end), ")");
}

// The comparison whose result `expr` compares again, or null.
const Expr *chain_first_link(const Expr *expr);
void suggest_two_comparisons(const Language *language, Diagnostic *diagnostic, const Expr *expr,
                             bool sure);

#endif
