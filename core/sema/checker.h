// What the checker's files share.
//
// An expression that is wrong gets TYPE_UNKNOWN, which fits anywhere, so that one mistake makes
// one error. Functions take an expression's place (`Expr **`) where they may wrap it in a
// conversion.
#ifndef CORE_SEMA_CHECKER_H
#define CORE_SEMA_CHECKER_H

#include "core/base/table.h"
#include "core/sema/check.h"
#include "core/sema/hints/hints.h"

typedef struct LoopContext {
    bool has_break, has_continue;
} LoopContext;

// An array literal assigned to a variable, all of whose declarations may not have been seen yet.
typedef struct PendingLength {
    const Expr *literal;
    const Variable *variable;
} PendingLength;

_Static_assert(TOKEN_OR + 1 == TOKEN_NOT, "the binary operators end before `not`");

struct Checker {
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
    VEC(struct Missing *) missing;   // See hints/undeclared.c.
    const Stmt *switch_with_breaks;  // See hints/case_breaks.c.
};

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

static inline uint32_t count_values(const Expr *first) {
    uint32_t count = 0;
    for (const Expr *expr = first; expr; expr = expr->next)
        count++;
    return count;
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

// convert.c
struct Destination {
    Type type;
    Message mismatch;  // Its arguments are the name, this type, and the value's.
    Span name;
    Span declared;  // May be empty.
};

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

// check_expr.c, check_operator.c, check_call.c
Type check_value(Checker *c, Expr *expr);
void tabulate_operators(Checker *c);
Type check_unary(Checker *c, Expr *expr);
Type check_binary(Checker *c, Expr *expr);
Type check_call(Checker *c, Expr *call);

// check_stmt.c. These return whether the end can be reached.
bool check_statement(Checker *c, Stmt *stmt);
bool check_statements(Checker *c, Stmt *first);

// check_assignment.c
Type check_target(Checker *c, Expr *target);
void check_assignment(Checker *c, Stmt *stmt);
void check_pending_lengths(Checker *c);  // When all declarations have been seen.

// check_switch.c
Type check_subject(Checker *c, Expr *subject);
void check_case(Checker *c, Expr *value, Type subject, Table *seen);

// check_declaration.c, array_result.c
void check_declaration(Checker *c, Stmt *stmt);
void check_parameter(Checker *c, Declarator *parameter);
void check_result(Checker *c, Declarator *result);
Type inferred_result(const Checker *c, const Function *function);

// check_io.c
void check_print(Checker *c, Stmt *stmt);
void check_read(Checker *c, Stmt *stmt);
TypeSet format_types(const Checker *c, const Stmt *stmt, RtFormat format);  // That it takes.

#endif
