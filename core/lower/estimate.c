// Whether a program could pass MAX_PHI_OPERANDS, told without lowering it. At worst, every variable
// of a function has a phi wherever two paths meet.
#include "core/base/limits.h"
#include "core/lower/lower.h"
#include "core/syntax/walk.h"

// What one phi counts for (see ssa.c), and the fewest bytes of source that can make paths meet.
enum { PHI = 2 + sizeof(Instr) / sizeof(Instr *), JOIN_BYTES = 2, JOINS_IN_A_LOOP = 3 };

static bool count_in_expression(void *context, Expr *expr) {
    uint64_t *joins = context;
    *joins += expr->kind == EXPR_BINARY && (expr->op == TOKEN_AND || expr->op == TOKEN_OR);
    return true;
}

static bool count_in_statement(void *context, Stmt *stmt) {
    uint64_t *joins = context;
    switch (stmt->kind) {
    case STMT_IF:
    case STMT_SWITCH:
        for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next)
            ++*joins;
        break;
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR:
    case STMT_COUNT: *joins += JOINS_IN_A_LOOP; break;
    case STMT_BREAK:
    case STMT_CONTINUE: ++*joins; break;
    default: break;
    }
    return true;
}

static uint64_t count_joins(const Function *function) {
    uint64_t joins = 0;
    Walker walker = {
        .context = &joins, .statement = count_in_statement, .expression = count_in_expression};
    walk_statements(&walker, function->body.first);
    return joins;
}

static uint64_t guess_joins(const Function *function) {
    return (function->body.span.end - function->body.span.start) / JOIN_BYTES;
}

// The one more variable stands for the results of `and` and `or`.
static uint64_t most_operands(const Program *program, uint64_t (*joins)(const Function *function)) {
    uint64_t phis = 0;
    VEC_EACH (const Function *, function, program->functions)
        phis += (function->variable_count + 1) * joins(function);
    return phis * PHI;
}

bool lowering_may_refuse(const Program *program, const Source *source) {
    uint64_t limit = MAX_PHI_OPERANDS + source->length;
    return most_operands(program, guess_joins) > limit &&
           most_operands(program, count_joins) > limit;
}
