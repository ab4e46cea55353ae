// The errors whose wording takes some work. The checker finds that a rule is broken, and these say
// so, guess what was meant and offer a repair. None of them runs on a correct program.
#ifndef CORE_SEMA_HINTS_HINTS_H
#define CORE_SEMA_HINTS_HINTS_H

#include "core/diag/diag.h"
#include "core/syntax/ast.h"

typedef struct Checker Checker;
typedef struct Destination Destination;

// mismatch.c. The expressions have been checked.
void report_mismatch(Checker *c, const Expr *value, Destination destination);
void report_too_many_elements(Checker *c, const Expr *value, RtInt length);
void report_not_a_condition(Checker *c, const Expr *condition);
void report_not_an_int(Checker *c, const Expr *expr, Message what);
void report_bad_case(Checker *c, const Expr *value, Type subject);
void report_not_an_array(Checker *c, const Expr *element);
void report_operand(Checker *c, const Expr *unary);
void report_operands(Checker *c, const Expr *expr);

// function_mistakes.c
void report_missing_entry(Checker *c);
void report_missing_return(Checker *c, const Function *function);
void report_argument_count(Checker *c, const Expr *call, const Function *callee);
// Takes the place of the errors since `mark`, if changing the order would mend them all.
void report_swapped_arguments(Checker *c, const Expr *call, const Function *callee, DiagMark mark);

// io_mistakes.c
void report_conversion(Checker *c, const Stmt *stmt, RtFormat format, const Expr *argument);
void report_refused_conversion(Checker *c, const Stmt *stmt, RtFormat format);
void report_format_count(Checker *c, const Expr *literal, uint32_t conversions);
void report_several_values(Checker *c, const Stmt *stmt);
void report_not_a_target(Checker *c, const Expr *expr);

// redeclared.c
void report_redeclaration(Checker *c, const Declarator *declarator, const Variable *earlier);

// undeclared.c
void report_undeclared_variable(Checker *c, const Expr *use);
void report_ambiguous_variable(Checker *c, const Expr *use);
void report_undeclared_function(Checker *c, const Expr *call);
void complete_undeclared(Checker *c);

// foreign_calls.c
typedef struct ForeignWord {
    const char *local;  // Null if the word is not known, or the language has nothing like it.
    bool is_sure;       // It can stand in the word's place.
} ForeignWord;

ForeignWord foreign_word(const Checker *c, const Expr *use);  // A name or a call.
void explain_foreign_call(Checker *c, Diagnostic *error, const Expr *call, const char *local);
void rewrite_foreign_call(Checker *c, Diagnostic *error, const Expr *call, const char *local);

// library_calls.c
bool is_library_call(const Expr *call);
void explain_missing_builtin(Checker *c, Diagnostic *error, const Expr *call);

// joined_values.c
typedef enum LineEnd { LINE_END_KEPT, LINE_END_ADDED, LINE_END_DROPPED } LineEnd;

bool starts_with_format(const Checker *c, const Expr *values);
// The source of one text that holds all the values, which have been checked. Null if there is none.
const char *joined_values(Checker *c, const Expr *values, const char *between, LineEnd line_end);

// new_variable.c. The statement may be null.
bool statement_starts(const Stmt *stmt, const Name *name);  // Sets it, without reading it.
void suggest_declaration(Checker *c, Diagnostic *error, const Name *name, const Stmt *first_use,
                         const Variable *similar);
void suggest_quotes(Checker *c, Diagnostic *error, const Name *name, const Stmt *first_use);

// case_breaks.c
void report_jump_outside_loop(Checker *c, const Stmt *jump);

// chain.c
bool report_chained_comparison(Checker *c, const Expr *expr);  // False if it is none.

#endif
