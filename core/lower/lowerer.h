// What the lowering's files share.
//
// Every array variable owns its array, so an element can be stored without asking who else holds
// it. `copy` keeps that true wherever an array gains a second holder.
#ifndef CORE_LOWER_LOWERER_H
#define CORE_LOWER_LOWERER_H

#include "core/lower/lower.h"
#include "core/lower/mark.h"

typedef VEC(Instr *) Values;

typedef struct LoopExits {
    IrBlock *next, *done;  // For continue, and for break.
} LoopExits;

typedef struct Lowerer {
    Module *module;
    const Rules *rules;
    LowerOptions options;
    IrFunc **funcs;         // By Function.index.
    IrGlobal **globals;     // By Variable.index.
    IrGlobal ***handbacks;  // By Function.index and Variable.index. Null where there is none.

    const Function *function;
    IrFunc *func;
    IrBlock *block;   // Being filled.
    VEC(Slot) slots;  // The function's variables by their indexes, and then temporaries.
    LoopExits loop;
    Span scope;    // For marks: where a variable that is declared here lives.
    Values stack;  // The operands of the calls, prints and lists being lowered.
    // In `a[i] += e`: the target, which has been evaluated already, and what it held.
    const Expr *evaluated;
    Instr *evaluated_value;
} Lowerer;

// lower_instr.c
IrType lower_type(const Lowerer *l, Type type);
uint32_t site_of(Lowerer *l, Span span);
uint32_t site_naming(Lowerer *l, Span span, Span name);
Instr *emit(Lowerer *l, Op op, IrType type, uint32_t site, Instr *first, Instr *second);
Instr *emit_three(Lowerer *l, Op op, IrType type, uint32_t site, Instr *first, Instr *second,
                  Instr *third);
// The operands are the stack's values from `first` on, which it takes off.
Instr *emit_stacked(Lowerer *l, Op op, IrType type, uint32_t site, uint32_t first);
void push_value(Lowerer *l, Instr *value);
uint32_t new_slot(Lowerer *l, IrType type, const char *name);
Instr *get_slot(Lowerer *l, uint32_t slot);
void set_slot(Lowerer *l, uint32_t slot, Instr *value);
Instr *get_variable(Lowerer *l, const Variable *variable, Span span);
void set_variable(Lowerer *l, const Variable *variable, Instr *value, Span span);
void jump_to(Lowerer *l, IrBlock *target);    // What is emitted next cannot be reached.
void continue_in(Lowerer *l, IrBlock *next);  // Jumps there, and goes on there.
void check_time(Lowerer *l, Span span);

// mark.c
void mark(Lowerer *l, Mark what, Instr *first, Instr *second);
void mark_step(Lowerer *l, const char *kind, Span span);
void mark_statement(Lowerer *l, const Stmt *stmt);  // Unless it holds other statements.
void mark_head(Lowerer *l, const char *kind, Span head);
void mark_write(Lowerer *l, const Variable *variable, Instr *value);
IrBlock *mark_outcome(Lowerer *l, bool outcome, IrBlock *target);  // Returns the way to `target`.
void mark_loans(Lowerer *l, const Expr *arguments, Instr *const *values);

// lower_expr.c
Instr *lower_expr(Lowerer *l, const Expr *expr);
Instr *lower_owned(Lowerer *l, const Expr *expr);  // An array is one that nothing else holds.
Instr *lower_argument(Lowerer *l, const Expr *expr);
Instr *lower_conversion(Lowerer *l, Instr *value, Type to, Span span);
void lower_condition(Lowerer *l, const Expr *condition, IrBlock *yes, IrBlock *no);
void push_text_of(Lowerer *l, const Expr *expr);
Instr *lower_element(Lowerer *l, const Expr *element, Instr *array, Instr *index);
void check_index(Lowerer *l, uint32_t site, Instr *array, Instr *index);
Instr *fit_to_stated_length(Lowerer *l, Instr *array, const Declarator *declarator, Span span);

// lower_assign.c
Instr *lower_target_index(Lowerer *l, const Expr *target);  // Null for a plain variable.
void store_in_target(Lowerer *l, const Expr *target, Instr *extent, Instr *value);
void lower_declaration(Lowerer *l, const Stmt *stmt);
void lower_assignment(Lowerer *l, const Stmt *stmt);

// lower_handback.c
void declare_handbacks(Lowerer *l, const Function *function);
void hand_back_arrays(Lowerer *l);  // Before a function returns.
// After a call. `argument` is its first, or null for the call that starts the program.
void take_back_arrays(Lowerer *l, const Function *callee, const Expr *argument, const Instr *call);

// lower_io.c, lower_stmt.c
void lower_print(Lowerer *l, const Stmt *stmt);
void lower_read(Lowerer *l, const Stmt *stmt);
void lower_statement(Lowerer *l, const Stmt *stmt);
void lower_statements(Lowerer *l, const Stmt *first);

#endif
