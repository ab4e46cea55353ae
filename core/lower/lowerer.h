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
    Values stack;  // The operands of the calls, prints and lists being lowered.
    // In `a[i] += e`: the target, which has been evaluated already, and what it held.
    const Expr *evaluated;
    Instr *evaluated_value;
    VEC(Span) scopes;  // Only for mark.c.
} Lowerer;

// lower_instr.c. An instruction is appended to the block being filled. Its site is the place in the
// source that a run-time error there points at.
IrType lower_type(const Lowerer *l, Type type);
uint32_t site_of(Lowerer *l, Span span);
uint32_t site_naming(Lowerer *l, Span span, Span name);
Instr *append(Lowerer *l, Op op, IrType type, uint32_t site, Instr *first, Instr *second);
Instr *append_three(Lowerer *l, Op op, IrType type, uint32_t site, Instr *first, Instr *second,
                    Instr *third);
// The operands are the stack's values from `first` on, which it takes off.
Instr *append_stacked(Lowerer *l, Op op, IrType type, uint32_t site, uint32_t first);
void push_value(Lowerer *l, Instr *value);
uint32_t new_slot(Lowerer *l, IrType type, const char *name);
Instr *get_slot(Lowerer *l, uint32_t slot);
void set_slot(Lowerer *l, uint32_t slot, Instr *value);
Instr *get_variable(Lowerer *l, const Variable *variable, Span span);
void set_variable(Lowerer *l, const Variable *variable, Instr *value, Span span);
// As when its array grows: a trace shows no write.
void set_variable_unmarked(Lowerer *l, const Variable *variable, Instr *value, Span span);
void jump_away(Lowerer *l, IrBlock *target);  // What is appended next cannot be reached.
void continue_in(Lowerer *l, IrBlock *next);  // Jumps there, and goes on there.
void append_time_check(Lowerer *l, Span span);

// lower_expr.c
Instr *lower_expr(Lowerer *l, const Expr *expr);
Instr *lower_owned(Lowerer *l, const Expr *expr);  // An array is one that nothing else holds.
Instr *lower_argument(Lowerer *l, const Expr *expr);
Instr *lower_conversion(Lowerer *l, Instr *value, Type to, Span span);
void lower_condition(Lowerer *l, const Expr *condition, IrBlock *yes, IrBlock *no);
void push_text_of(Lowerer *l, const Expr *expr);
Instr *lower_element(Lowerer *l, const Expr *element, Instr *array, Instr *index);
void append_index_check(Lowerer *l, uint32_t site, Instr *array, Instr *index);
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

// lower_io.c, lower_counting.c, lower_stmt.c
void lower_print(Lowerer *l, const Stmt *stmt);
void lower_read(Lowerer *l, const Stmt *stmt);
void lower_counting(Lowerer *l, const Stmt *stmt);
void lower_statements(Lowerer *l, const Stmt *first);
IrBlock *new_loop_top(Lowerer *l, const Stmt *stmt, Block body);
// Leaves off at the start of `exits.next`.
void lower_loop_body(Lowerer *l, const Stmt *stmt, Block body, LoopExits exits);

// mark.c. These do nothing unless the program is to be traced.
void mark_enter_block(Lowerer *l, const Stmt *first);
void mark_enter_statement(Lowerer *l, const Stmt *stmt);
void mark_leave(Lowerer *l);  // The block or the statement.
// Before a test. They may put a detour in the place of each target.
void mark_arm_test(Lowerer *l, const Arm *arm, IrBlock **yes, IrBlock **no);
void mark_loop_test(Lowerer *l, const Stmt *stmt, IrBlock **yes, IrBlock **no);
void mark_outcomes(Lowerer *l, IrBlock **yes, IrBlock **no);
void mark_counting(Lowerer *l, const Stmt *stmt);
void mark_write(Lowerer *l, const Variable *variable, Instr *value);
// Without an index, all the elements have been written.
void mark_store(Lowerer *l, const Variable *variable, Instr *array, Instr *index);
void mark_read(Lowerer *l, Instr *value);
void mark_start(Lowerer *l);
void mark_function(Lowerer *l);
void mark_result(Lowerer *l, Instr *value);
void mark_call(Lowerer *l, const Expr *arguments, Instr *call);

#endif
