// What the checker's files share.
//
// An expression that is wrong gets TYPE_UNKNOWN, which fits anywhere, so that one mistake makes
// one error. Functions take an expression's place (`Expr **`) where they may wrap it in a
// conversion.
#ifndef CORE_SEMA_CHECKER_H
#define CORE_SEMA_CHECKER_H

#include "core/sema/check.h"

typedef struct LoopContext {
    uint32_t breaks, continues;
} LoopContext;

// An array literal assigned to a variable, all of whose declarations may not have been seen yet.
typedef struct PendingLength {
    const Expr *literal;
    const Variable *variable;
} PendingLength;

_Static_assert(TOKEN_OR + 1 == TOKEN_NOT, "the binary operators end before `not`");

typedef struct Checker {
    Arena *arena;
    Diagnostics *diagnostics;
    const Language *language;
    const Rules *rules;
    Program *program;
    uint8_t operands[TOKEN_NOT - TOKEN_PLUS][TYPE_SCALAR_COUNT][TYPE_SCALAR_COUNT];

    Function *function;          // Null at the top level.
    uint32_t functions_defined;  // So far.
    LoopContext *loop;
    const Stmt *statement;
    uint32_t depth;             // Of blocks. The top level is 1.
    VEC(Variable *) visible;    // In the order in which their names were bound.
    VEC(Variable *) open;       // Those whose declaring block has not ended.
    uint32_t next_predeclared;  // In Program.variables.
    VEC(PendingLength) pending;
    VEC(struct Missing *) missing;  // See undeclared.c.
} Checker;

static inline const char *quote(const Checker *c, Span span) {
    return diag_quote(c->diagnostics, span);
}

static inline const char *type_name(const Checker *c, Type type) {
    return language_type_name(c->arena, c->language, type);
}

static inline const char *spelling(const Checker *c, TokenKind kind) {
    return language_spelling(c->language, kind);
}

static inline Diagnostic *report(const Checker *c, Span span, Say say) {
    return diag_error(c->diagnostics, span, say);
}

static inline const char *text_joiner(const Checker *c) {
    return spelling(c, spelling(c, TOKEN_CONCAT) ? TOKEN_CONCAT : TOKEN_PLUS);
}

static inline bool is_statement(const Checker *c, const Expr *call) {
    return c->statement && c->statement->kind == STMT_CALL && c->statement->value == call;
}

// scope.c
void scope_predeclare(Checker *c);
void scope_enter_function(Checker *c, Function *function);
void scope_leave_function(Checker *c);
void scope_enter_block(Checker *c);
void scope_leave_block(Checker *c);
Variable *scope_declare(Checker *c, Declarator *declarator, Type type, Storage storage);
Variable *scope_find(const Name *name);  // Reports nothing.
Variable *scope_resolve(Checker *c, const Expr *name);

// hints/undeclared.c
void report_undeclared_variable(Checker *c, const Expr *use);
void report_ambiguous_variable(Checker *c, const Expr *use);
void report_undeclared_function(Checker *c, const Expr *call);
void complete_undeclared(Checker *c);

// hints/foreign_calls.c
typedef struct ForeignWord {
    const char *local;  // Null if the word is not known, or the language has nothing like it.
    bool is_sure;       // It can stand in the word's place.
} ForeignWord;

ForeignWord foreign_word(const Checker *c, const Expr *use);  // A name or a call.
void explain_foreign_call(Checker *c, Diagnostic *error, const Expr *call, const char *local);
void explain_missing_builtin(Checker *c, Diagnostic *error, const Expr *call);

// hints/chain.c
bool report_chained_comparison(Checker *c, const Expr *expr);  // False if it is none.

// convert.c
typedef struct Destination {
    Type type;
    Message mismatch;  // Its arguments are the name, this type, and the value's.
    Span name;
    Span declared;  // May be empty.
} Destination;

void convert(Checker *c, Expr **place, Type type);  // Asks no rule.
bool adapt_literal(Expr *literal, Type type);       // See EXPR_FLEXIBLE.
bool take_bare_letter(Checker *c, Expr *expr);
bool is_bare_letter(const Checker *c, const Expr *expr);
bool can_store(const Checker *c, Type from, Type to);
void check_stored(Checker *c, Expr **place, Destination destination);
void check_literal_fits(Checker *c, const Expr *value, RtInt length);
RtInt literal_length(const Expr *length);  // -1 if it is not a literal.
void check_condition(Checker *c, Expr **place);
void check_int(Checker *c, Expr *expr, Message what);
Type check_array_literal(Checker *c, Expr *literal);  // With nowhere to be stored.
void suggest_other_quotes(Checker *c, Diagnostic *error, const Expr *literal, Type wanted);

// check_expr.c, check_operator.c, check_call.c
Type check_value(Checker *c, Expr *expr);
Type check_target(Checker *c, Expr *target);
void note_written(const Expr *target);
void tabulate_operators(Checker *c);
Type check_unary(Checker *c, Expr *expr);
Type check_binary(Checker *c, Expr *expr);
Type check_call(Checker *c, Expr *call);

// check_declaration.c, check_io.c, check_stmt.c, array_result.c
void check_declaration(Checker *c, Stmt *stmt);
void check_parameter(Checker *c, Declarator *parameter);
void check_result(Checker *c, Declarator *result);
void check_print(Checker *c, Stmt *stmt);
void check_read(Checker *c, Stmt *stmt);
bool check_statement(Checker *c, Stmt *stmt);  // These return whether the end can be reached.
bool check_statements(Checker *c, Stmt *first);
Type inferred_result(const Checker *c, const Function *function);

#endif
