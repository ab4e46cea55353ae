// Lowering refuses a program that needs too many phis. This tells whether that can happen, so that
// --check need not lower the rest.
//
// A local variable needs phis only where the paths of a branch or a loop that writes it meet again.
// The walk is written out, since a Walker costs more and every large program pays for this one.
#include "core/sema/phi_bound.h"

// Paths meet at a loop's top, at the end of its body and after it. Each jump adds a path.
enum { LOOP_JOINS = 3, LOOP_PATHS = 5 };

// What a branch or a loop holds.
typedef struct Fork {
    uint32_t writes;          // Of local variables, at any depth.
    uint32_t jumps;           // Outside its inner loops.
    uint32_t short_circuits;  // Outside its inner branches and loops.
} Fork;

typedef struct PhiCount {
    uint32_t variables;  // Of the function.
    Fork fork;           // The innermost.
    uint64_t phis, operands;
} PhiCount;

static void count_inside(PhiCount *count, const Expr *expr);
static void count_statements(PhiCount *count, const Stmt *first);

// In a condition a short circuit is one more path. As a value it has a phi of its own.
static inline void count_value(PhiCount *count, const Expr *expr) {
    if (!expr)
        return;
    if (expr->kind == EXPR_BINARY && (expr->op == TOKEN_AND || expr->op == TOKEN_OR)) {
        count->fork.short_circuits++;
        count->phis++;
        count->operands += 2;
    }
    // One that is two high holds only leaves. A conversion has no height of its own.
    if (expr->height > 2 || expr->kind == EXPR_CONVERT)
        count_inside(count, expr);
}

static void count_each(PhiCount *count, const Expr *first) {
    for (const Expr *expr = first; expr; expr = expr->next)
        count_value(count, expr);
}

static void count_inside(PhiCount *count, const Expr *expr) {
    switch ((ExprKind)expr->kind) {
    case EXPR_ARRAY: count_each(count, expr->elements.first); break;
    case EXPR_CALL: count_each(count, expr->arguments); break;
    case EXPR_INDEX:
    case EXPR_BINARY:
        count_value(count, expr->left);
        count_value(count, expr->right);
        break;
    case EXPR_UNARY:
    case EXPR_CAST:
    case EXPR_CONVERT:
    case EXPR_DECIMALS: count_value(count, expr->operand); break;
    default: break;
    }
}

static void count_write(PhiCount *count, const Variable *variable) {
    count->fork.writes += variable && variable->storage != STORAGE_GLOBAL;
}

static void count_targets(PhiCount *count, const Expr *first) {
    for (const Expr *target = first; target; target = target->next) {
        count_write(count, expr_variable(target));
        count_value(count, target);
    }
}

static void count_declarators(PhiCount *count, const Declarator *first) {
    for (const Declarator *each = first; each; each = each->next) {
        count_write(count, each->variable);
        count_value(count, each->length);
        count_value(count, each->value);
    }
}

// Returns the one round it.
static Fork begin_fork(PhiCount *count) {
    Fork outer = count->fork;
    count->fork = (Fork){0};
    return outer;
}

// The statement has `joins` places where paths meet, and `paths` into them in all.
static void end_fork(PhiCount *count, Fork outer, uint32_t joins, uint32_t paths) {
    Fork inner = count->fork;
    uint64_t variables = inner.writes < count->variables ? inner.writes : count->variables;
    count->phis += variables * joins;
    count->operands += variables * (paths + inner.short_circuits);
    count->fork = outer;
    count->fork.writes += inner.writes;
}

static void count_branch(PhiCount *count, const Stmt *stmt) {
    count_value(count, stmt->branch.subject);
    Fork outer = begin_fork(count);
    uint32_t arms = 0;
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next, arms++) {
        count_value(count, arm->test);
        count_statements(count, arm->body.first);
    }
    outer.jumps += count->fork.jumps;
    end_fork(count, outer, 1, arms + 1);
}

static void count_loop(PhiCount *count, const Stmt *stmt) {
    Fork outer = begin_fork(count);
    if (stmt->kind == STMT_COUNT) {
        count_targets(count, stmt->count->counter);
        count_value(count, stmt->count->start);
        count_value(count, stmt->count->limit);
        count_value(count, stmt->count->step);
        count_statements(count, stmt->count->body.first);
    } else {
        count_statements(count, stmt->loop.start);
        count_value(count, stmt->loop.condition);
        count_statements(count, stmt->loop.update);
        count_statements(count, stmt->loop.body.first);
    }
    end_fork(count, outer, LOOP_JOINS, LOOP_PATHS + count->fork.jumps);
}

static void count_statements(PhiCount *count, const Stmt *first) {
    for (const Stmt *stmt = first; stmt; stmt = stmt->next) {
        switch (stmt->kind) {
        case STMT_FUNCTION:
            count->variables = stmt->function->variable_count;
            count_statements(count, stmt->function->body.first);
            break;
        case STMT_DECLARE: count_declarators(count, stmt->declare.first); break;
        case STMT_ASSIGN:
            count_targets(count, stmt->assign.targets);
            count_each(count, stmt->assign.values);
            break;
        case STMT_CALL:
        case STMT_RETURN: count_value(count, stmt->value); break;
        case STMT_PRINT: count_each(count, stmt->io.arguments); break;
        case STMT_READ: count_targets(count, stmt->io.arguments); break;
        case STMT_IF:
        case STMT_SWITCH: count_branch(count, stmt); break;
        case STMT_WHILE:
        case STMT_DO_WHILE:
        case STMT_FOR:
        case STMT_COUNT: count_loop(count, stmt); break;
        case STMT_BREAK:
        case STMT_CONTINUE: count->fork.jumps++; break;
        }
    }
}

void bound_phis(Program *program) {
    PhiCount count = {0};
    count_statements(&count, program->top.first);
    program->most_phis = count.phis;
    program->most_phi_operands = count.operands;
}
