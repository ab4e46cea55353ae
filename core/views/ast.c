#include "core/views/ast.h"

typedef struct Viewer {
    Arena *arena;
    const Language *language;
    const Source *source;
} Viewer;

static const char *const expression_kinds[] = {
    [EXPR_INVALID] = "invalid", [EXPR_BOOL] = "bool",       [EXPR_CHAR] = "char",
    [EXPR_INT] = "int",         [EXPR_FLOAT] = "float",     [EXPR_STRING] = "string",
    [EXPR_ARRAY] = "array",     [EXPR_NAME] = "name",       [EXPR_INDEX] = "index",
    [EXPR_CALL] = "call",       [EXPR_UNARY] = "unary",     [EXPR_BINARY] = "binary",
    [EXPR_CAST] = "cast",       [EXPR_CONVERT] = "convert", [EXPR_DECIMALS] = "decimals",
};

static const char *const statement_kinds[] = {
    [STMT_FUNCTION] = "function",
    [STMT_DECLARE] = "declare",
    [STMT_ASSIGN] = "assign",
    [STMT_CALL] = "evaluate",
    [STMT_PRINT] = "print",
    [STMT_READ] = "read",
    [STMT_IF] = "if",
    [STMT_SWITCH] = "switch",
    [STMT_WHILE] = "while",
    [STMT_DO_WHILE] = "do-while",
    [STMT_FOR] = "for",
    [STMT_COUNT] = "count",
    [STMT_BREAK] = "break",
    [STMT_CONTINUE] = "continue",
    [STMT_RETURN] = "return",
};

static void add_expression(const Viewer *v, TreeNode *parent, const char *role, const Expr *expr);
static void add_statement(const Viewer *v, TreeNode *parent, const char *role, const Stmt *stmt);

static const char *type_name(const Viewer *v, Type type) {
    return type == TYPE_UNKNOWN ? NULL : language_type_name(v->arena, v->language, type);
}

static void add_expressions(const Viewer *v, TreeNode *parent, const char *role,
                            const Expr *first) {
    for (const Expr *expr = first; expr; expr = expr->next)
        add_expression(v, parent, role, expr);
}

static const char *expression_text(const Viewer *v, const Expr *expr) {
    switch ((ExprKind)expr->kind) {
    case EXPR_NAME: return expr->name->text;
    case EXPR_CALL: return expr->callee->text;
    case EXPR_UNARY:
    case EXPR_BINARY: return language_spelling(v->language, expr->op);
    case EXPR_DECIMALS: return string_format(v->arena, "%d", expr->decimals);
    case EXPR_INT: return string_format(v->arena, "%lld", expr_int_value(expr));
    default: return expr_is_literal(expr) ? source_slice(v->source, expr->focus) : NULL;
    }
}

static void add_expression(const Viewer *v, TreeNode *parent, const char *role, const Expr *expr) {
    if (!expr)
        return;
    TreeNode *node = tree_add(v->arena, parent, role, expression_kinds[expr->kind], expr->span);
    node->text = expression_text(v, expr);
    node->type = type_name(v, expr->type);
    switch ((ExprKind)expr->kind) {
    case EXPR_ARRAY: add_expressions(v, node, NULL, expr->elements.first); break;
    case EXPR_CALL: add_expressions(v, node, NULL, expr->arguments); break;
    case EXPR_INDEX:
    case EXPR_BINARY:
        add_expression(v, node, NULL, expr->left);
        add_expression(v, node, NULL, expr->right);
        break;
    case EXPR_UNARY:
    case EXPR_CAST:
    case EXPR_CONVERT:
    case EXPR_DECIMALS: add_expression(v, node, NULL, expr->operand); break;
    default: break;
    }
}

static void add_declarators(const Viewer *v, TreeNode *parent, const char *role, const char *kind,
                            const Declarator *first) {
    for (const Declarator *each = first; each; each = each->next) {
        TreeNode *node = tree_add(v->arena, parent, role, kind, each->span);
        node->text = each->name ? each->name->text : NULL;
        node->type = type_name(v, each->variable ? each->variable->type : each->type);
        add_expression(v, node, "length", each->length);
        add_expression(v, node, "value", each->value);
    }
}

static void add_statements(const Viewer *v, TreeNode *parent, const Stmt *first) {
    for (const Stmt *stmt = first; stmt; stmt = stmt->next)
        add_statement(v, parent, NULL, stmt);
}

static void add_body(const Viewer *v, TreeNode *parent, Block body) {
    add_statements(v, tree_add(v->arena, parent, "body", "block", body.span), body.first);
}

static void fill_function(const Viewer *v, TreeNode *node, const Function *function) {
    if (function->is_entry)
        node->kind = "entry";
    if (function->name && !function->is_implicit)
        node->text = function->name->text;
    node->type = type_name(v, function->result.type);
    add_declarators(v, node, NULL, "parameter", function->parameters);
    add_body(v, node, function->body);
}

static void fill_branch(const Viewer *v, TreeNode *node, const Stmt *stmt) {
    bool is_switch = stmt->kind == STMT_SWITCH;
    add_expression(v, node, "subject", stmt->branch.subject);
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        const char *tested = is_switch ? "case" : "branch", *last = is_switch ? "default" : "else";
        TreeNode *child = tree_add(v->arena, node, NULL, arm->test ? tested : last,
                                   span_join(arm->keyword, arm->body.span));
        add_expression(v, child, is_switch ? "value" : "condition", arm->test);
        add_body(v, child, arm->body);
    }
}

static void fill_counting(const Viewer *v, TreeNode *node, const Counting *loop) {
    node->text = loop->inclusive ? "inclusive" : "exclusive";
    if (loop->declared)
        add_declarators(v, node, "counter", "variable", loop->declared);
    else
        add_expression(v, node, "counter", loop->counter);
    add_expression(v, node, "start", loop->start);
    add_expression(v, node, "limit", loop->limit);
    add_expression(v, node, "step", loop->step);
    add_body(v, node, loop->body);
}

static void add_statement(const Viewer *v, TreeNode *parent, const char *role, const Stmt *stmt) {
    if (!stmt)
        return;
    TreeNode *node = tree_add(v->arena, parent, role, statement_kinds[stmt->kind], stmt->span);
    switch (stmt->kind) {
    case STMT_FUNCTION: fill_function(v, node, stmt->function); break;
    case STMT_DECLARE: add_declarators(v, node, NULL, "variable", stmt->declare.first); break;
    case STMT_ASSIGN:
        node->text = stmt->assign.compound ? "compound" : NULL;
        add_expressions(v, node, "target", stmt->assign.targets);
        add_expressions(v, node, "value", stmt->assign.values);
        break;
    case STMT_CALL:
    case STMT_RETURN: add_expression(v, node, NULL, stmt->value); break;
    case STMT_PRINT:
    case STMT_READ:
        node->text = language_spelling(v->language, stmt->io.keyword);
        node->type = type_name(v, stmt->io.stated_type);
        add_expressions(v, node, NULL, stmt->io.arguments);
        break;
    case STMT_IF:
    case STMT_SWITCH: fill_branch(v, node, stmt); break;
    case STMT_DO_WHILE:
        add_body(v, node, stmt->loop.body);
        add_expression(v, node, "condition", stmt->loop.condition);
        break;
    case STMT_WHILE:
    case STMT_FOR:
        add_statement(v, node, "start", stmt->loop.start);
        add_expression(v, node, "condition", stmt->loop.condition);
        add_statement(v, node, "update", stmt->loop.update);
        add_body(v, node, stmt->loop.body);
        break;
    case STMT_COUNT: fill_counting(v, node, stmt->count); break;
    case STMT_BREAK:
    case STMT_CONTINUE: break;
    }
}

TreeNode *ast_view(const Program *program, const Language *language, Source *source) {
    Viewer viewer = {source->arena, language, source};
    TreeNode *root = tree_add(source->arena, NULL, NULL, "program", (Span){0, source->length});
    add_statements(&viewer, root, program->top.first);
    return root;
}
