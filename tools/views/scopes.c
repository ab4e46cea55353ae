#include "tools/views/scopes.h"

#include "core/syntax/walk.h"

typedef struct ScopeSurvey {
    Arena *arena;
    Walker walker;
    ScopeRule rule;
    Scopes scopes;
    Scope *current;
    Scope *outer;  // The function's, or else the program's.
    Table symbols;
    const Expr *target;  // The name that is being assigned, and how.
    Access access;
} ScopeSurvey;

static ScopeEntry *symbol_of(ScopeSurvey *s, const Variable *variable, const Function *function) {
    uint32_t hash = hash_mix(0, (uintptr_t)variable | (uintptr_t)function);
    TableCursor cursor = table_find(&s->symbols, hash);
    for (ScopeEntry *symbol; (symbol = table_next(&cursor));)
        if (symbol->variable == variable && symbol->function == function)
            return symbol;
    ScopeEntry *symbol = NEW(s->arena, ScopeEntry);
    *symbol = (ScopeEntry){.variable = variable, .function = function};
    table_add(s->arena, &s->symbols, hash, symbol);
    return symbol;
}

static void add_use(ScopeSurvey *s, ScopeEntry *symbol, Access access, Span span) {
    VEC_PUSH(s->arena, symbol->uses, (Mention){access, span});
}

static void place(ScopeSurvey *s, Scope *scope, ScopeEntry *symbol) {
    symbol->is_placed = true;
    VEC_PUSH(s->arena, scope->symbols, symbol);
}

static void enter(ScopeSurvey *s, const Function *function, Span span) {
    Scope *scope = NEW(s->arena, Scope);
    *scope = (Scope){.parent = s->current, .function = function, .span = span};
    VEC_PUSH(s->arena, s->scopes, scope);
    s->current = scope;
}

static void leave(ScopeSurvey *s) {
    s->current = s->current->parent;
}

static bool visit_expression(void *context, Expr *expr) {
    ScopeSurvey *s = context;
    if (expr->kind == EXPR_NAME && expr->variable)
        add_use(s, symbol_of(s, expr->variable, NULL), expr == s->target ? s->access : ACCESS_READ,
                expr->focus);
    if (expr->kind == EXPR_CALL && expr->callee->function)
        add_use(s, symbol_of(s, NULL, expr->callee->function), ACCESS_CALL, expr->focus);
    return true;
}

static void visit_declarator(void *context, Declarator *declarator) {
    ScopeSurvey *s = context;
    if (!declarator->variable)
        return;
    ScopeEntry *symbol = symbol_of(s, declarator->variable, NULL);
    if (symbol->is_placed)
        add_use(s, symbol, ACCESS_DECLARE, declarator->span);
    else
        place(s, s->rule == SCOPE_BLOCK ? s->current : s->outer, symbol);
}

static void expect_target(ScopeSurvey *s, Expr *target, Access access) {
    target = expr_unconverted(target);
    s->target = target->kind == EXPR_INDEX ? target->left : target;
    s->access = access;
}

static void visit_targets(ScopeSurvey *s, Expr *first) {
    for (Expr *target = first; target; target = target->next) {
        expect_target(s, target, ACCESS_WRITE);
        walk_expression(&s->walker, target);
    }
}

static void visit_block(ScopeSurvey *s, Block block) {
    enter(s, NULL, block.span);
    walk_statements(&s->walker, block.first);
    leave(s);
}

static void visit_function(ScopeSurvey *s, const Stmt *stmt) {
    const Function *function = stmt->function;
    if (!function->is_implicit)
        place(s, s->current, symbol_of(s, NULL, function));
    Scope *outer = s->outer;
    enter(s, function, stmt->span);
    s->outer = s->current;
    for (Declarator *parameter = function->parameters; parameter; parameter = parameter->next) {
        visit_declarator(s, parameter);
        walk_expression(&s->walker, parameter->length);
    }
    walk_statements(&s->walker, function->body.first);
    s->outer = outer;
    leave(s);
}

static void visit_loop(ScopeSurvey *s, const Stmt *stmt) {
    bool tests_last = stmt->kind == STMT_DO_WHILE;
    enter(s, NULL, stmt->span);
    walk_statement(&s->walker, stmt->loop.start);
    walk_expression(&s->walker, tests_last ? NULL : stmt->loop.condition);
    walk_statement(&s->walker, stmt->loop.update);
    visit_block(s, stmt->loop.body);
    walk_expression(&s->walker, tests_last ? stmt->loop.condition : NULL);
    leave(s);
}

static void visit_counting(ScopeSurvey *s, const Stmt *stmt) {
    const Counting *loop = stmt->count;
    enter(s, NULL, stmt->span);
    if (loop->declared)
        visit_declarator(s, loop->declared);
    else
        visit_targets(s, loop->counter);
    walk_expression(&s->walker, loop->start);
    walk_expression(&s->walker, loop->limit);
    walk_expression(&s->walker, loop->step);
    visit_block(s, loop->body);
    leave(s);
}

static bool visit_statement(void *context, Stmt *stmt) {
    ScopeSurvey *s = context;
    switch (stmt->kind) {
    case STMT_FUNCTION: visit_function(s, stmt); return false;
    case STMT_COUNT: visit_counting(s, stmt); return false;
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR: visit_loop(s, stmt); return false;
    case STMT_READ: visit_targets(s, stmt->io.arguments); return false;
    case STMT_ASSIGN:
        if (stmt->assign.compound)  // The target is met inside the value.
            expect_target(s, stmt->assign.targets, ACCESS_UPDATE);
        else
            visit_targets(s, stmt->assign.targets);
        for (Expr *value = stmt->assign.values; value; value = value->next)
            walk_expression(&s->walker, value);
        return false;
    case STMT_IF:
    case STMT_SWITCH:
        walk_expression(&s->walker, stmt->branch.subject);
        for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
            walk_expression(&s->walker, arm->test);
            visit_block(s, arm->body);
        }
        return false;
    default: return true;
    }
}

static bool is_idle(const Scope *scope) {
    return scope->parent && !scope->function && scope->symbols.count == 0;
}

Scopes find_scopes(Compilation *compilation) {
    ScopeSurvey s = {.arena = &compilation->arena,
                     .rule = compilation->options.language->rules.scope};
    s.walker = (Walker){visit_statement, visit_expression, visit_declarator, &s};
    enter(&s, NULL, (Span){0, compilation->source->length});
    s.outer = s.current;
    walk_statements(&s.walker, compilation->program->top.first);

    Scopes kept = {0};
    VEC_EACH (Scope *, scope, s.scopes) {
        if (scope->parent && is_idle(scope->parent))
            scope->parent = scope->parent->parent;
        if (is_idle(scope))
            continue;
        scope->index = kept.count;
        scope->depth = scope->parent ? scope->parent->depth + 1 : 0;
        VEC_PUSH(s.arena, kept, scope);
    }
    return kept;
}
