// Warnings that teach: what is legal, but is hardly what the programmer meant.
//
// The checker tells the linter what it meets on its one way through the tree. "Before" and "after"
// are judged by offsets in the source, 0 standing for never. Where the facts leave a doubt, the
// linter says nothing. Its warnings are held back until the end, and dropped if the program has
// errors, since an error leaves variables unused and types unknown.
#ifndef CORE_SEMA_LINT_LINT_H
#define CORE_SEMA_LINT_LINT_H

#include "core/diag/diag.h"
#include "core/syntax/ast.h"
#include "core/syntax/language.h"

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
    Diagnostics held;
    const Language *language;
    const Rules *rules;
    const Program *program;
    FunctionFacts *functions;  // By Function.index.

    const Function *function;
    const Stmt *statement;
    uint32_t open_loops, outer_loop_start;
    uint32_t last_return, last_call, last_self_call, last_array_write;
    uint32_t last_effect;  // That may show a value to the world outside the function.
    uint32_t last_risk;    // An index or a division.

    VEC(CopyWrite) copy_writes;   // In this function.
    VEC(CopyWrite) lost_writes;   // Unless their function turns out to lend its variables.
    VEC(Expr *) indexes, guards;  // Suspects, judged when all lengths are known.
} Lint;

// lint.c
void lint_begin(Lint *lint, const Program *program, const Language *language,
                const Diagnostics *diagnostics);
void lint_end(Lint *lint, Diagnostics *diagnostics);
void lint_leave_function(Lint *lint);
void lint_call(Lint *lint, const Expr *call, const Function *callee);
void lint_write(Lint *lint, Variable *variable, const Expr *target);
void lint_output(Lint *lint, const Expr *values, bool is_conditional);  // Printed or returned.
bool lint_is_warning(Message message);  // Whether it can be silenced.

// flow.c
void lint_unreachable(Lint *lint, const Stmt *previous, const Stmt *stmt);
void lint_loop_condition(Lint *lint, const Stmt *loop);  // Of a loop that has no break.

// values.c
void lint_index(Lint *lint, Expr *element);
void lint_binary(Lint *lint, Expr *expr);
void lint_made_float(Lint *lint, Expr *value);  // An int that is stored or printed as a float.

static inline void lint_enter_loop(Lint *lint, const Stmt *loop) {
    if (lint->open_loops++ == 0)
        lint->outer_loop_start = loop->span.start;
}

static inline void lint_leave_loop(Lint *lint) {
    lint->open_loops--;
}

// For the linter's own files.
bool lint_constant(Expr *expr, RtInt *value);  // Of a small int expression made of literals.
void lint_judge_index(Lint *lint, const Expr *element);
void lint_judge_guard(Lint *lint, const Expr *expr);
void lint_shared_variables(Lint *lint, const Function *function);

static inline Diagnostic *lint_warn(Lint *lint, Span span, Say say) {
    return diag_warning(&lint->held, span, say);
}

static inline const char *lint_quote(const Lint *lint, Span span) {
    return diag_quote(&lint->held, span);
}

#endif
