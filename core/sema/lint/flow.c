// Code that never runs, and loops that never end.
#include "core/sema/lint/linter.h"
#include "core/syntax/walk.h"

static bool is_jump(const Stmt *stmt) {
    return stmt->kind == STMT_RETURN || stmt->kind == STMT_BREAK || stmt->kind == STMT_CONTINUE;
}

void warn_of_unreachable_code(Lint *lint, const Stmt *previous) {
    const Stmt *stmt = previous->next;
    // A last return "just in case", after a loop or a branch, is a habit that does no harm.
    if (stmt->kind == STMT_RETURN && !stmt->next && !is_jump(previous) &&
        (!stmt->value || expr_unconverted(stmt->value)->height == 1))
        return;
    bool has_arms = previous->kind == STMT_IF || previous->kind == STMT_SWITCH;
    Message cause = is_jump(previous) ? MSG_JUMPS_AWAY
                    : has_arms        ? MSG_EVERY_ARM_LEAVES
                                      : MSG_LOOP_NEVER_FINISHES;
    Diagnostic *warning = lint_warn(lint, stmt->span, SAY(MSG_UNREACHABLE));
    diag_help(diag_note(warning, previous->span, SAY(cause)), SAY(MSG_MOVE_OR_REMOVE));
}

typedef struct Condition {
    const Lint *lint;
    uint32_t since;  // Where the part of the loop that repeats begins.
    const Expr *first_variable;
    bool may_change;
} Condition;

static bool may_change(const Lint *lint, const Variable *variable, uint32_t since) {
    bool calls = lint->last_call > since;
    if (variable->last_write >= since || (calls && variable->storage == STORAGE_GLOBAL))
        return true;
    // Such an array may have other names.
    return type_is_array(variable->type) && lint->rules->arrays == ARRAYS_BY_REFERENCE &&
           (calls || lint->last_array_write >= since);
}

static bool look_for_change(void *context, Expr *expr) {
    Condition *condition = context;
    if (expr->kind == EXPR_NAME) {
        condition->may_change |= may_change(condition->lint, expr->variable, condition->since);
        if (!condition->first_variable)
            condition->first_variable = expr;
    }
    return !condition->may_change;
}

// A condition without variables, such as the literal true, is taken to be meant.
void warn_of_unchanging_condition(Lint *lint, const Stmt *loop) {
    Expr *test = loop->loop.condition;
    if (!test || (test->flags & EXPR_HAS_CALL) || lint->loop_has_break ||
        lint->last_return > loop->span.start)
        return;
    Condition condition = {.lint = lint,
                           .since = loop->loop.start ? test->span.start : loop->span.start};
    walk_expression(&(Walker){.expression = look_for_change, .context = &condition}, test);
    if (condition.may_change || !condition.first_variable)
        return;
    diag_help(lint_warn(lint, test->span, SAY(MSG_UNCHANGING_CONDITION)),
              SAY(MSG_CHANGE_IT, lint_quote(lint, condition.first_variable->focus)));
}
