// Going over the tree while it changes, and asking about its shape.
#include "core/sema/check.h"
#include "tools/translate/translator.h"

Routine *routine_enter(Translator *t, Stmt *stmt) {
    t->routine = stmt->kind == STMT_FUNCTION ? (Routine *)stmt->function : NULL;
    if (t->routine && t->routine->function.span.end > 0)
        t->at = t->routine->function.span;
    return t->routine;
}

ASSERT_ENUM_ORDER(STMT_WHILE, STMT_DO_WHILE, STMT_FOR, STMT_COUNT);

bool is_loop(const Stmt *stmt) {
    return stmt->kind >= STMT_WHILE && stmt->kind <= STMT_COUNT;
}

Block *body_of(Stmt *loop) {
    return loop->kind == STMT_COUNT ? &loop->count->body : &loop->loop.body;
}

Blocks blocks_of(Translator *t, Stmt *stmt) {
    Blocks blocks = {0};
    if (stmt->kind == STMT_FUNCTION)
        VEC_PUSH(t->arena, blocks, &stmt->function->body);
    else if (is_loop(stmt))
        VEC_PUSH(t->arena, blocks, body_of(stmt));
    else if (stmt->kind == STMT_IF || stmt->kind == STMT_SWITCH)
        for (Arm *arm = stmt->branch.arms; arm; arm = arm->next)
            VEC_PUSH(t->arena, blocks, &arm->body);
    return blocks;
}

static void add_all(Translator *t, ExprList *list, Expr *first) {
    for (Expr *expr = first; expr; expr = expr->next)
        VEC_PUSH(t->arena, *list, expr);
}

ExprList operands_of(Translator *t, const Expr *expr) {
    ExprList list = {0};
    switch ((ExprKind)expr->kind) {
    case EXPR_ARRAY: add_all(t, &list, expr->elements.first); break;
    case EXPR_CALL: add_all(t, &list, expr->arguments); break;
    case EXPR_INDEX:
    case EXPR_BINARY:
        VEC_PUSH(t->arena, list, expr->left);
        VEC_PUSH(t->arena, list, expr->right);
        break;
    case EXPR_UNARY:
    case EXPR_CAST:
    case EXPR_CONVERT:
    case EXPR_DECIMALS: VEC_PUSH(t->arena, list, expr->operand); break;
    default: break;
    }
    return list;
}

ExprList expressions_of(Translator *t, const Stmt *stmt) {
    ExprList list = {0};
    switch (stmt->kind) {
    case STMT_DECLARE:
        for (const Declarator *each = stmt->declare.first; each; each = each->next) {
            add_all(t, &list, each->length);
            add_all(t, &list, each->value);
        }
        break;
    case STMT_ASSIGN:
        add_all(t, &list, stmt->assign.targets);
        add_all(t, &list, stmt->assign.values);
        break;
    case STMT_CALL:
    case STMT_RETURN: add_all(t, &list, stmt->value); break;
    case STMT_PRINT:
    case STMT_READ: add_all(t, &list, stmt->io.arguments); break;
    case STMT_IF:
    case STMT_SWITCH:
        add_all(t, &list, stmt->branch.subject);
        for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next)
            add_all(t, &list, arm->test);
        break;
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR: add_all(t, &list, stmt->loop.condition); break;
    case STMT_COUNT:
        add_all(t, &list, stmt->count->start);
        add_all(t, &list, stmt->count->step_before_limit ? stmt->count->step : stmt->count->limit);
        add_all(t, &list, stmt->count->step_before_limit ? stmt->count->limit : stmt->count->step);
        break;
    default: break;
    }
    return list;
}

void rewrite_block(Translator *t, Block *block, StmtRewrite *rewrite) {
    Stmts out = {0};
    for (Stmt *stmt = block->first, *next; stmt; stmt = next) {
        next = stmt->next;
        if (stmt->kind == STMT_FUNCTION)
            routine_enter(t, stmt);
        Blocks blocks = blocks_of(t, stmt);
        VEC_EACH (Block *, inner, blocks)
            rewrite_block(t, inner, rewrite);
        Span span = stmt->span;
        t->at = span.end > span.start ? span : t->at;
        stmt->next = NULL;
        Stmt *before = out.last;
        rewrite(t, stmt, &out);
        // What now comes first takes over the comments above the statement.
        Stmt *first = before ? before->next : out.first;
        if (first && first->span.end == 0)
            first->span = first == out.last ? span : span_at(span.start);
        if (stmt->kind == STMT_FUNCTION)
            t->routine = NULL;
    }
    block->first = out.first;
}

void rewrite_statements(Translator *t, StmtRewrite *rewrite) {
    t->routine = NULL;
    rewrite_block(t, &t->program->top, rewrite);
}

void rewrite_expression(Translator *t, Expr *expr, ExprRewrite *rewrite) {
    ExprList operands = operands_of(t, expr);
    VEC_EACH (Expr *, operand, operands)
        rewrite_expression(t, operand, rewrite);
    t->at = expr->span.end > 0 ? expr->span : t->at;
    rewrite(t, expr);
}

void rewrite_expressions_in(Translator *t, Stmt *first, ExprRewrite *rewrite) {
    for (Stmt *stmt = first; stmt; stmt = stmt->next) {
        if (stmt->kind == STMT_FUNCTION)
            routine_enter(t, stmt);
        if (stmt->kind == STMT_FOR) {
            rewrite_expressions_in(t, stmt->loop.start, rewrite);
            rewrite_expressions_in(t, stmt->loop.update, rewrite);
        }
        if (stmt->kind == STMT_COUNT)
            rewrite_expression(t, stmt->count->counter, rewrite);
        ExprList own = expressions_of(t, stmt);
        VEC_EACH (Expr *, expr, own)
            rewrite_expression(t, expr, rewrite);
        Blocks blocks = blocks_of(t, stmt);
        VEC_EACH (Block *, block, blocks)
            rewrite_expressions_in(t, block->first, rewrite);
        if (stmt->kind == STMT_FUNCTION)
            t->routine = NULL;
    }
}

void rewrite_expressions(Translator *t, ExprRewrite *rewrite) {
    t->routine = NULL;
    rewrite_expressions_in(t, t->program->top.first, rewrite);
}

typedef struct ExprSearch {
    Translator *t;
    ExprTest *test;
    const Symbol *symbol;
    bool found;
} ExprSearch;

static bool look_at(void *context, Expr *expr) {
    ExprSearch *search = context;
    search->found |= search->test ? search->test(search->t, expr)
                                  : expr->kind == EXPR_NAME && root_of(expr) == search->symbol;
    return !search->found;
}

bool contains(Translator *t, const Expr *expr, ExprTest *test) {
    ExprSearch search = {.t = t, .test = test};
    walk_expression(&(Walker){.expression = look_at, .context = &search}, (Expr *)expr);
    return search.found;
}

bool mentions(Stmt *stmt, const Symbol *symbol) {
    ExprSearch search = {.symbol = symbol};
    walk_statement(&(Walker){.expression = look_at, .context = &search}, stmt);
    return search.found;
}

bool expr_mentions(const Expr *expr, const Symbol *symbol) {
    ExprSearch search = {.symbol = symbol};
    walk_expression(&(Walker){.expression = look_at, .context = &search}, (Expr *)expr);
    return search.found;
}

bool has_jump(Translator *t, Stmt *first, StmtKind kind) {
    for (Stmt *stmt = first; stmt; stmt = stmt->next) {
        if (stmt->kind == kind)
            return true;
        Blocks blocks = is_loop(stmt) && kind != STMT_RETURN ? (Blocks){0} : blocks_of(t, stmt);
        VEC_EACH (Block *, block, blocks)
            if (has_jump(t, block->first, kind))
                return true;
    }
    return false;
}

ASSERT_ENUM_ORDER(STMT_BREAK, STMT_CONTINUE, STMT_RETURN);

static bool statement_completes(Translator *t, Stmt *stmt) {
    if (stmt->kind == STMT_IF || stmt->kind == STMT_SWITCH) {
        for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
            if (completes(t, arm->body.first))
                return true;
            if (!arm->test)
                return false;
        }
        return true;
    }
    if (is_loop(stmt) && stmt->kind != STMT_COUNT)
        return !condition_is_always_true(stmt->loop.condition) ||
               has_jump(t, stmt->loop.body.first, STMT_BREAK);
    return stmt->kind < STMT_BREAK;
}

bool completes(Translator *t, Stmt *first) {
    for (Stmt *stmt = first; stmt; stmt = stmt->next)
        if (!statement_completes(t, stmt))
            return false;
    return true;
}
