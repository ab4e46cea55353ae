// Going over the tree while it changes, and asking about its shape. Unlike core/syntax/walk.c, this
// lists a node's parts first, and in the order in which they run, so that a rewrite may move them.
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

static bool list_statement(void *context, Stmt *stmt) {
    Parts *parts = context;
    VEC_PUSH(parts->arena, parts->statements, stmt);
    return true;
}

static bool list_expression(void *context, Expr *expr) {
    Parts *parts = context;
    VEC_PUSH(parts->arena, parts->expressions, expr);
    return parts->statements.count > 0;  // Only parts_of goes deeper.
}

static void list_declarator(void *context, Declarator *declarator) {
    Parts *parts = context;
    VEC_PUSH(parts->arena, parts->declarators, declarator);
}

static bool skip_statement(void *context, Stmt *stmt) {
    (void)context, (void)stmt;
    return false;
}

Parts parts_of(Translator *t, Stmt *first) {
    Parts parts = {.arena = t->arena};
    walk_statements(&(Walker){list_statement, list_expression, list_declarator, &parts}, first);
    return parts;
}

ExprList operands_of(Translator *t, const Expr *expr) {
    Parts parts = {.arena = t->arena};
    walk_inside_expression(&(Walker){.expression = list_expression, .context = &parts},
                           (Expr *)expr);
    return parts.expressions;
}

ExprList expressions_of(Translator *t, const Stmt *stmt) {
    Parts parts = {.arena = t->arena};
    Walker walker = {.statement = skip_statement, .expression = list_expression, .context = &parts};
    if (stmt->kind == STMT_COUNT) {  // Its bounds, in the order in which they are evaluated.
        const Counting *loop = stmt->count;
        walk_expression(&walker, loop->start);
        walk_expression(&walker, loop->step_before_limit ? loop->step : loop->limit);
        walk_expression(&walker, loop->step_before_limit ? loop->limit : loop->step);
    } else if (stmt->kind != STMT_FUNCTION) {
        if (stmt->kind == STMT_ASSIGN && stmt->assign.compound)
            walk_expression(&walker, stmt->assign.targets);
        walk_inside_statement(&walker, (Stmt *)stmt);
    }
    return parts.expressions;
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

void rewrite_expressions(Translator *t, ExprRewrite *rewrite) {
    EACH_STATEMENT (stmt, t, top_of(t)) {
        ExprList own = expressions_of(t, stmt);
        VEC_EACH (Expr *, expr, own)
            rewrite_expression(t, expr, rewrite);
    }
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
