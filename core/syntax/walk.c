#include "core/syntax/walk.h"

static void walk_expressions(const Walker *walker, Expr *first) {
    for (Expr *expr = first; expr && walker->expression; expr = expr->next)
        walk_expression(walker, expr);
}

OperandPlaces expr_operand_places(Expr *expr) {
    switch ((ExprKind)expr->kind) {
    case EXPR_ARRAY: return (OperandPlaces){.list = &expr->elements.first};
    case EXPR_CALL: return (OperandPlaces){.list = &expr->arguments};
    case EXPR_INDEX:
    case EXPR_BINARY: return (OperandPlaces){.first = &expr->left, .second = &expr->right};
    case EXPR_UNARY:
    case EXPR_CAST:
    case EXPR_CONVERT:
    case EXPR_DECIMALS: return (OperandPlaces){.first = &expr->operand};
    default: return (OperandPlaces){0};
    }
}

void walk_inside_expression(const Walker *walker, Expr *expr) {
    OperandPlaces places = expr_operand_places(expr);
    if (places.list)
        walk_expressions(walker, *places.list);
    if (places.first)
        walk_expression(walker, *places.first);
    if (places.second)
        walk_expression(walker, *places.second);
}

void walk_expression(const Walker *walker, Expr *expr) {
    if (expr && walker->expression && walker->expression(walker->context, expr))
        walk_inside_expression(walker, expr);
}

static void walk_declarators(const Walker *walker, Declarator *first) {
    for (Declarator *declarator = first; declarator; declarator = declarator->next) {
        if (walker->declarator)
            walker->declarator(walker->context, declarator);
        walk_expression(walker, declarator->length);
        walk_expression(walker, declarator->value);
    }
}

static void walk_counting(const Walker *walker, const Counting *loop) {
    walk_declarators(walker, loop->declared);
    walk_expression(walker, loop->counter);
    walk_expression(walker, loop->start);
    walk_expression(walker, loop->limit);
    walk_expression(walker, loop->step);
    walk_statements(walker, loop->body.first);
}

void walk_inside_statement(const Walker *walker, Stmt *stmt) {
    switch (stmt->kind) {
    case STMT_FUNCTION:
        walk_declarators(walker, stmt->function->parameters);
        walk_statements(walker, stmt->function->body.first);
        break;
    case STMT_DECLARE: walk_declarators(walker, stmt->declare.first); break;
    case STMT_ASSIGN:
        if (!stmt->assign.compound)
            walk_expressions(walker, stmt->assign.targets);
        walk_expressions(walker, stmt->assign.values);
        break;
    case STMT_CALL:
    case STMT_RETURN: walk_expression(walker, stmt->value); break;
    case STMT_PRINT:
    case STMT_READ: walk_expressions(walker, stmt->io.arguments); break;
    case STMT_IF:
    case STMT_SWITCH:
        walk_expression(walker, stmt->branch.subject);
        for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
            walk_expression(walker, arm->test);
            walk_statements(walker, arm->body.first);
        }
        break;
    case STMT_DO_WHILE:
        walk_statements(walker, stmt->loop.body.first);
        walk_expression(walker, stmt->loop.condition);
        break;
    case STMT_WHILE:
    case STMT_FOR:
        walk_statement(walker, stmt->loop.start);
        walk_expression(walker, stmt->loop.condition);
        walk_statement(walker, stmt->loop.update);
        walk_statements(walker, stmt->loop.body.first);
        break;
    case STMT_COUNT: walk_counting(walker, stmt->count); break;
    case STMT_BREAK:
    case STMT_CONTINUE: break;
    }
}

void walk_statement(const Walker *walker, Stmt *stmt) {
    if (stmt && (!walker->statement || walker->statement(walker->context, stmt)))
        walk_inside_statement(walker, stmt);
}

void walk_statements(const Walker *walker, Stmt *first) {
    for (Stmt *stmt = first; stmt; stmt = stmt->next)
        walk_statement(walker, stmt);
}
