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
} FunctionFacts;

// The first write to an array parameter that is a copy.
typedef struct CopyWrite {
    const Function *function;
    const Variable *parameter;
    Span span;
    uint32_t since;  // Code from here on may run after it.
} CopyWrite;

typedef struct Lint {
    Arena *arena;
    Diagnostics *diagnostics;
    const Language *language;
    const Rules *rules;
    const Program *program;

    // Where the walk is.
    const Function *function;  // Null at the top level.
    const Stmt *statement;
    uint32_t open_branches, open_loops, outer_loop_start;
    uint32_t next_dropped;  // In Program.dropped_indexes.

    // What it has met so far.
    FunctionFacts *functions;  // By Function.index.
    bool loop_has_break;       // The innermost one.
    uint32_t last_return, last_call, last_self_call, last_array_write;
    uint32_t last_effect;        // That may show a value to the world outside the function.
    uint32_t last_risk;          // An index or a division.
    VEC(CopyWrite) copy_writes;  // In this function.

    // Suspects, judged at the end.
    VEC(CopyWrite) lost_writes;
    VEC(const Expr *) and_ors;
} Lint;

// facts.c
void lint_walk(Lint *lint);

// lint.c. The walk calls each of these when it has been through all that the part holds.
void lint_expression(Lint *lint, Expr *expr);
void lint_stored_value(Lint *lint, Expr *value);  // Assigned, passed, returned or formatted.
void lint_statement(Lint *lint, const Stmt *stmt);
void lint_function(Lint *lint, const Function *function);

// comparisons.c
void warn_of_chained_comparison(Lint *lint, const Expr *expr);

// flow.c
void warn_of_unreachable_code(Lint *lint, const Stmt *previous);
void warn_of_unchanging_condition(Lint *lint, const Stmt *loop);

// shared.c
void warn_of_shared_variables(Lint *lint, const Function *function);

// unprotected.c
void suspect_unprotected_side(Lint *lint, const Expr *expr);
void warn_of_unprotected_side(Lint *lint, const Expr *expr);

// unused.c
void warn_of_unused_variable(Lint *lint, const Variable *variable);
void warn_of_unused_function(Lint *lint, const Function *function);
void suspect_lost_writes(Lint *lint, const Function *function);
void warn_of_lost_writes(Lint *lint);

// values.c
bool lint_constant(Expr *expr, RtInt *value);  // Of a small int expression made of literals.
void warn_of_index_outside(Lint *lint, const Expr *element);
void warn_of_zero_divisor(Lint *lint, const Expr *division);
void warn_of_fraction_lost_in_operand(Lint *lint, const Expr *binary);
void warn_of_fraction_lost_in_store(Lint *lint, Expr *value);

ASSERT_ENUM_ORDER(TOKEN_DIVIDE, TOKEN_QUOTIENT, TOKEN_REMAINDER);

static inline bool expr_divides(const Expr *expr) {
    return expr->kind == EXPR_BINARY && expr->op >= TOKEN_DIVIDE && expr->op <= TOKEN_REMAINDER;
}

static inline Diagnostic *lint_warn(Lint *lint, Span span, Say say) {
    return diag_warning(lint->diagnostics, span, say);
}

static inline const char *lint_quote(const Lint *lint, Span span) {
    return diag_quote(lint->diagnostics, span);
}

#endif
