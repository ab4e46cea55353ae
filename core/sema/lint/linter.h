// What the linter's files share.
//
// facts.c goes once through the tree and notes what it meets, here and in each Variable. On its way
// it shows every part to lint.c, which lists the warnings. "Before" and "after" are judged by
// offsets in the source, 0 standing for never. Where the facts leave a doubt, say nothing.
#ifndef CORE_SEMA_LINT_LINTER_H
#define CORE_SEMA_LINT_LINTER_H

#include "core/sema/lint/lint.h"

typedef struct FunctionFacts {
    bool is_recursive;
    bool lends_variables;  // Another function uses a variable that this one declares.
    bool has_effect;       // A call may do more than give a result.
} FunctionFacts;

// The first write to an array parameter that is a copy.
typedef struct CopyWrite {
    const Function *function;
    const Variable *parameter;
    Span span;
    uint32_t since;  // Code from here on may run after it.
} CopyWrite;

// The greatest value that a loop's counter takes is `bound`, less `short_by`.
typedef struct Reach {
    const Variable *counter;
    Expr *bound;  // Null if there is no telling.
    RtInt short_by;
    uint32_t body_start;
} Reach;

typedef struct OpenLoop {
    const Stmt *stmt;
    uint32_t open_branches;  // Outside it.
    bool is_measured;
    Reach reach;  // Once it is measured.
} OpenLoop;

// A value that multiplies the variable that it is stored in.
typedef struct Product {
    const Variable *variable;
    const Expr *value;
} Product;

typedef struct DiscardedCall {
    const Expr *call;
    bool is_in_loop;
} DiscardedCall;

typedef struct Lint {
    Arena *arena;
    Diagnostics *diagnostics;
    const Language *language;
    const Rules *rules;
    const Program *program;

    // Where the walk is.
    const Function *function;  // Null at the top level.
    const Stmt *statement;
    OpenLoop *loop;  // The innermost, or null.
    uint32_t open_branches, open_loops, outer_loop_start;
    uint32_t next_dropped;  // In Program.dropped_indexes.

    // What it has met so far.
    FunctionFacts *functions;  // By Function.index.
    bool loop_has_break;       // The innermost one.
    uint32_t last_return, last_call, last_self_call, last_array_write, last_input;
    uint32_t last_jump;            // A break, a continue or a return.
    uint32_t last_effect;          // That may show a value to the world outside the function.
    uint32_t last_risk;            // An index or a division.
    VEC(CopyWrite) copy_writes;    // In this function.
    VEC(const Variable *) digits;  // Given a value such as `n % 10`.
    bool works_on_bits;

    // Suspects, judged at the end.
    VEC(CopyWrite) lost_writes;
    VEC(const Expr *) and_ors, xors;
    VEC(DiscardedCall) discarded_calls;
    VEC(Product) products;
} Lint;

// facts.c
void lint_walk(Lint *lint);

// lint.c. The walk calls each of these when it has been through all that the part holds.
void lint_expression(Lint *lint, Expr *expr);
void lint_stored_value(Lint *lint, Expr *value);  // Assigned, passed, returned or formatted.
void lint_statement(Lint *lint, const Stmt *stmt);
void lint_function(Lint *lint, const Function *function);

// cases.c
void warn_of_stacked_cases(Lint *lint, const Stmt *stmt);
void warn_of_breaks_in_cases(Lint *lint, const Stmt *stmt);

// comparisons.c
void warn_of_chained_comparison(Lint *lint, const Expr *expr);

// conditions.c
bool comparison_holds(TokenKind op, double left, double right);
void warn_of_constant_condition(Lint *lint, Expr *condition, bool may_be_endless);
void warn_of_settled_pair(Lint *lint, const Expr *expr);
void warn_of_merged_alternatives(Lint *lint, const Expr *test);
void warn_of_bare_alternative(Lint *lint, const Expr *either);

// flow.c
void warn_of_unreachable_code(Lint *lint, const Stmt *previous);
void warn_of_unchanging_condition(Lint *lint, const Stmt *loop);

// futile_calls.c
void warn_of_discarded_result(Lint *lint, DiscardedCall discarded);
void warn_of_endless_recursion(Lint *lint, const Expr *call);

// loop_headers.c
void warn_of_empty_range(Lint *lint, const Counting *loop);
void warn_of_contrary_header(Lint *lint, const Stmt *loop);
void warn_of_loop_past_end(Lint *lint, const Expr *element);

// operator_order.c
void warn_of_loose_power(Lint *lint, const Expr *power);
void warn_of_loose_remainder(Lint *lint, const Expr *expr);
void warn_of_loose_and(Lint *lint, const Expr *expr);
bool takes_digits(Expr *value);
void warn_of_joined_sums(Lint *lint, const Expr *chain);
void warn_of_unbracketed_mean(Lint *lint, const Expr *value);
void suspect_xor_as_power(Lint *lint, const Expr *expr);
void warn_of_xor_as_power(Lint *lint, const Expr *expr);

// shared.c
void warn_of_shared_variables(Lint *lint, const Function *function);

// texts.c
void warn_of_printed_text(Lint *lint, const Expr *value, bool is_format);
void warn_of_decimal_commas(Lint *lint, Expr *values);

// unprotected.c
void suspect_unprotected_side(Lint *lint, const Expr *expr);
void warn_of_unprotected_side(Lint *lint, const Expr *expr);

// unused.c
void warn_of_unused_variable(Lint *lint, const Variable *variable);
void warn_of_unused_function(Lint *lint, const Function *function);
void suspect_lost_writes(Lint *lint, const Function *function);
void warn_of_lost_writes(Lint *lint);

// updates.c
void note_given_value(Lint *lint, Variable *variable, Expr *value);
void warn_of_zero_product(Lint *lint, Product product);
bool warn_of_hidden_variable(Lint *lint, const Variable *inner);
void warn_of_sign_after_equals(Lint *lint, const Stmt *assignment);

// values.c
bool lint_constant(Expr *expr, RtInt *value);  // Of a small int expression made of literals.
void warn_of_index_outside(Lint *lint, const Expr *element);
void warn_of_zero_divisor(Lint *lint, const Expr *division);
void warn_of_fraction_lost_in_operand(Lint *lint, const Expr *binary);
void warn_of_fraction_lost_in_store(Lint *lint, Expr *value);
void warn_of_dropped_fraction(Lint *lint, const Expr *value);

ASSERT_ENUM_ORDER(TOKEN_DIVIDE, TOKEN_QUOTIENT, TOKEN_REMAINDER);

static inline bool expr_divides(const Expr *expr) {
    return expr->kind == EXPR_BINARY && expr->op >= TOKEN_DIVIDE && expr->op <= TOKEN_REMAINDER;
}

static inline bool expr_joins(const Expr *expr) {
    return expr->kind == EXPR_BINARY && expr->op == TOKEN_PLUS && expr->type == TYPE_STRING;
}

static inline Diagnostic *lint_warn(Lint *lint, Span span, Say say) {
    return diag_warning(lint->diagnostics, span, say);
}

static inline const char *lint_quote(const Lint *lint, Span span) {
    return diag_quote(lint->diagnostics, span);
}

static inline const char *lint_spelling(const Lint *lint, TokenKind kind) {
    return language_spelling(lint->language, kind);
}

#endif
