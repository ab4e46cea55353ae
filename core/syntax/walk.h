// Visiting the parts of a tree, for stages that treat most nodes alike.
#ifndef CORE_SYNTAX_WALK_H
#define CORE_SYNTAX_WALK_H

#include "core/syntax/ast.h"

// Any of these may be null. A node's children are skipped if its visitor returns false.
typedef struct Walker {
    bool (*statement)(void *context, Stmt *stmt);
    bool (*expression)(void *context, Expr *expr);  // Without this, expressions are not entered.
    void (*declarator)(void *context, Declarator *declarator);
    void *context;
} Walker;

// In source order.
void walk_statements(const Walker *walker, Stmt *first);
void walk_statement(const Walker *walker, Stmt *stmt);
void walk_expression(const Walker *walker, Expr *expr);

// The same for what is inside a node, without visiting the node itself.
void walk_inside_statement(const Walker *walker, Stmt *stmt);
void walk_inside_expression(const Walker *walker, Expr *expr);

// Where an expression keeps its operands, for code that replaces them. Null where it has none.
typedef struct OperandPlaces {
    Expr **list, **first, **second;
} OperandPlaces;

OperandPlaces expr_operand_places(Expr *expr);

#endif
