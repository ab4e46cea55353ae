// Lowering refuses a program that needs too many phis. This tells whether that can happen, so that
// --check need not lower the rest.
//
// A local variable needs phis only where the paths of a branch or a loop that writes it meet again.
#include "core/lower/phi_bound.h"

#include "core/lower/lower.h"
#include "core/syntax/walk.h"

// Paths meet at a loop's top, at the end of its body and after it. Each jump adds a path.
enum { LOOP_JOINS = 3, LOOP_PATHS = 5 };

// What a branch or a loop holds.
typedef struct Fork {
    const Stmt *stmt;
    uint32_t writes;          // Of local variables, at any depth.
    uint32_t jumps;           // Outside its inner loops.
    uint32_t short_circuits;  // Outside its inner branches and loops.
} Fork;

typedef struct PhiCount {
    Walker walker;
    uint32_t variables;  // Of the function.
    Fork fork;           // The innermost.
    uint64_t phis, operands;
} PhiCount;

static void count_write(PhiCount *count, const Variable *variable) {
    count->fork.writes += variable && variable->storage != STORAGE_GLOBAL;
}

static void count_writes(PhiCount *count, const Expr *targets) {
    for (const Expr *target = targets; target; target = target->next)
        count_write(count, expr_variable(target));
}

static void count_declarator(void *context, Declarator *declarator) {
    count_write(context, declarator->variable);
}

// In a condition a short circuit is one more path. As a value it has a phi of its own.
static bool count_expression(void *context, Expr *expr) {
    PhiCount *count = context;
    if (expr->kind == EXPR_BINARY && (expr->op == TOKEN_AND || expr->op == TOKEN_OR)) {
        count->fork.short_circuits++;
        count->phis++;
        count->operands += 2;
    }
    return expr->height > 2 || expr->kind == EXPR_CONVERT;  // Or else it holds only leaves.
}

static uint32_t count_arms(const Stmt *branch) {
    uint32_t arms = 0;
    for (const Arm *arm = branch->branch.arms; arm; arm = arm->next)
        arms++;
    return arms;
}

static void count_fork(PhiCount *count, Stmt *stmt) {
    Fork outer = count->fork;
    count->fork = (Fork){.stmt = stmt};
    if (stmt->kind == STMT_COUNT)
        count_write(count, stmt->count->counter->variable);
    walk_statement(&count->walker, stmt);

    Fork inner = count->fork;
    bool is_branch = stmt->kind == STMT_IF || stmt->kind == STMT_SWITCH;
    uint64_t variables = inner.writes < count->variables ? inner.writes : count->variables;
    uint64_t paths = is_branch ? count_arms(stmt) + 1 : LOOP_PATHS + inner.jumps;
    count->phis += variables * (is_branch ? 1 : LOOP_JOINS);
    count->operands += variables * (paths + inner.short_circuits);
    count->fork = outer;
    count->fork.writes += inner.writes;
    count->fork.jumps += is_branch ? inner.jumps : 0;
}

static bool count_statement(void *context, Stmt *stmt) {
    PhiCount *count = context;
    switch (stmt->kind) {
    case STMT_FUNCTION: count->variables = stmt->function->variable_count; break;
    case STMT_ASSIGN: count_writes(count, stmt->assign.targets); break;
    case STMT_READ: count_writes(count, stmt->io.arguments); break;
    case STMT_BREAK:
    case STMT_CONTINUE: count->fork.jumps++; break;
    case STMT_IF:
    case STMT_SWITCH:
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR:
    case STMT_COUNT:
        if (stmt == count->fork.stmt)
            return true;  // It is count_fork that is walking it.
        count_fork(count, stmt);
        return false;
    default: break;
    }
    return true;
}

uint64_t most_phi_cost(const Program *program) {
    PhiCount count = {.walker = {count_statement, count_expression, count_declarator, &count}};
    walk_statements(&count.walker, program->top.first);
    return ir_phi_cost(count.phis, count.operands);
}

// As if each byte of the source were a loop that wrote every variable of the richest function.
static uint64_t crude_phi_cost(const Program *program, const Source *source) {
    uint64_t variables = 1;
    VEC_EACH (const Function *, function, program->functions)
        if (function->variable_count > variables)
            variables = function->variable_count;
    return source->length * variables * ir_phi_cost(LOOP_JOINS, LOOP_PATHS);
}

bool lowering_may_refuse(const Program *program, const Source *source) {
    uint64_t budget = ir_phi_budget(source);
    return crude_phi_cost(program, source) > budget && most_phi_cost(program) > budget;
}
