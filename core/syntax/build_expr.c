// Constructors for expressions.
#include "core/base/limits.h"
#include "core/syntax/build.h"

Expr *ast_new_expr(Arena *arena, ExprKind kind, Span span) {
    Expr *expr = arena_take(arena, sizeof(Expr));
    *expr = (Expr){.kind = kind, .height = 1, .span = span, .focus = span};
    return expr;
}

// Every later stage recurses over expressions, so a tree that is too tall ends the parse.
static Expr *adopt(Parser *p, Expr *parent, const Expr *child) {
    parent->flags |= child->flags & EXPR_HAS_CALL;
    if (child->height >= parent->height)
        parent->height = child->height + 1;
    if (parent->height > MAX_EXPRESSION_HEIGHT)
        p->overflowed = true;
    return parent;
}

Expr *ast_literal(Parser *p, Token literal) {
    return literal.literal ? literal.literal : ast_new_expr(p->arena, EXPR_INVALID, literal.span);
}

Expr *ast_array(Parser *p, Token open, Exprs elements, Token close) {
    Expr *expr = ast_new_expr(p->arena, EXPR_ARRAY, span_join(open.span, close.span));
    expr->elements.first = elements.first;
    for (const Expr *element = elements.first; element; element = element->next) {
        expr->elements.count++;
        adopt(p, expr, element);
    }
    return expr;
}

Expr *ast_name(Parser *p, Token name) {
    Expr *expr = ast_new_expr(p->arena, name.name ? EXPR_NAME : EXPR_INVALID, name.span);
    expr->name = name.name;
    return expr;
}

Expr *ast_index(Parser *p, Expr *array, Expr *index, Token close) {
    Expr *expr = ast_new_expr(p->arena, EXPR_INDEX, span_join(array->span, close.span));
    expr->left = array;
    expr->right = index;
    return adopt(p, adopt(p, expr, array), index);
}

Expr *ast_call(Parser *p, Token name, Exprs arguments, Token close) {
    Expr *expr = ast_new_expr(p->arena, name.name ? EXPR_CALL : EXPR_INVALID, name.span);
    expr->span.end = close.span.end;
    expr->flags = EXPR_HAS_CALL;
    expr->callee = name.name;
    expr->arguments = arguments.first;
    for (const Expr *argument = arguments.first; argument; argument = argument->next)
        adopt(p, expr, argument);
    return expr;
}

Expr *ast_group(Token open, Expr *inner, Token close) {
    inner->flags |= EXPR_PARENTHESISED;
    inner->span = span_join(open.span, close.span);
    return inner;
}

static Expr *with_operand(Parser *p, ExprKind kind, Span focus, Expr *operand, Span last) {
    Expr *expr = ast_new_expr(p->arena, kind, focus);
    expr->span.end = last.end;
    expr->operand = operand;
    return adopt(p, expr, operand);
}

Expr *ast_unary(Parser *p, Token op, Expr *operand) {
    // The most negative int can be written only because its minus is part of it.
    if (op.kind == TOKEN_MINUS && operand->kind == EXPR_INT && operand->flags == 0) {
        operand->flags = EXPR_NEGATIVE;
        operand->span = operand->focus = span_join(op.span, operand->span);
        return operand;
    }
    Expr *expr = with_operand(p, EXPR_UNARY, op.span, operand, operand->span);
    expr->op = op.kind;
    return expr;
}

Expr *ast_binary(Parser *p, Expr *left, Token op, Expr *right) {
    Expr *expr = ast_new_expr(p->arena, EXPR_BINARY, op.span);
    expr->span = span_join(left->span, right->span);
    expr->op = op.kind;
    expr->left = left;
    expr->right = right;
    return adopt(p, adopt(p, expr, left), right);
}

ASSERT_ENUM_ORDER(TYPE_VOID, TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING);

Expr *ast_cast(Parser *p, Token open, Token type, Expr *operand) {
    Expr *expr = with_operand(p, EXPR_CAST, type.span, operand, operand->span);
    expr->span.start = open.span.start;
    expr->type = TYPE_VOID + type.kind - TOKEN_VOID;
    return expr;
}

ASSERT_ENUM_ORDER(TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING);

Expr *ast_conversion(Parser *p, Token function, Expr *operand, Token close) {
    Expr *expr = with_operand(p, EXPR_CAST, function.span, operand, close.span);
    expr->type = TYPE_BOOL + function.kind - TOKEN_TO_BOOL;
    return expr;
}

Expr *ast_decimals(Parser *p, Token format, Expr *operand, Token close) {
    Expr *expr = with_operand(p, EXPR_DECIMALS, format.span, operand, close.span);
    expr->decimals = format.literal ? (int)format.literal->magnitude : 0;
    return expr;
}
