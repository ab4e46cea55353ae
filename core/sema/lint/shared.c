// Under SCOPE_PROGRAM a function's variables have one storage for all its calls, so a recursive
// call overwrites them. This follows a recursive function in the order in which it runs, and
// warns of a variable that is read after such a call without having been set again.
#include "core/sema/lint/linter.h"
#include "core/syntax/walk.h"

typedef struct RecursiveCall {
    const Expr *expr;  // Null if no recursive call can have run.
    uint32_t time;
} RecursiveCall;

typedef struct Tracer {
    Lint *lint;
    const Function *function;
    uint32_t clock;
    RecursiveCall latest;
    uint32_t open_loops;
} Tracer;

// A loop is followed twice, to see what one turn leaves to the next. That doubles at each level.
enum { DEEPEST_REPEAT = 4, WARNED = INT32_MAX };

static void trace_statements(Tracer *tracer, Stmt *first);

static void trace_read(Tracer *tracer, const Expr *name) {
    Variable *variable = name->variable;
    if (!tracer->latest.expr || variable->owner != tracer->function ||
        variable->storage != STORAGE_GLOBAL || variable->set_at > tracer->latest.time ||
        !(variable->varies || variable->starts_differently))
        return;
    variable->set_at = WARNED;
    Lint *lint = tracer->lint;
    Diagnostic *warning =
        lint_warn(lint, name->focus,
                  SAY(MSG_SHARED_VARIABLE, variable->name->text, tracer->function->name->text));
    diag_note(warning, tracer->latest.expr->span, SAY(MSG_CALL_OVERWRITES, variable->name->text));
    diag_help(warning, SAY(MSG_ONLY_PARAMETERS_ARE_OWN, lint->language->title));
}

static void trace_write(Tracer *tracer, Variable *variable) {
    if (variable->owner == tracer->function && variable->set_at != WARNED)
        variable->set_at = ++tracer->clock;
}

static void trace_value(Tracer *tracer, Expr *expr);

static void trace_values(Tracer *tracer, Expr *first) {
    for (Expr *expr = first; expr; expr = expr->next)
        trace_value(tracer, expr);
}

static bool trace_part(void *context, Expr *expr) {
    Tracer *tracer = context;
    if (expr->kind == EXPR_NAME)
        trace_read(tracer, expr);
    if (expr->kind != EXPR_CALL)
        return true;
    trace_values(tracer, expr->arguments);
    if (expr->callee->function == tracer->function)
        tracer->latest = (RecursiveCall){expr, ++tracer->clock};
    return false;
}

static void trace_value(Tracer *tracer, Expr *expr) {
    walk_expression(&(Walker){.expression = trace_part, .context = tracer}, expr);
}

static void trace_stores(Tracer *tracer, Expr *targets, Expr *values) {
    for (const Expr *target = targets; target; target = target->next)
        if (target->kind == EXPR_INDEX)
            trace_value(tracer, target->right);
    trace_values(tracer, values);
    for (const Expr *target = targets; target; target = target->next)
        if (expr_variable(target))
            trace_write(tracer, expr_variable(target));
}

static RecursiveCall later(RecursiveCall one, RecursiveCall other) {
    return one.time > other.time ? one : other;
}

static void trace_branch(Tracer *tracer, const Stmt *stmt) {
    RecursiveCall after = {0};
    bool exhaustive = false;
    trace_value(tracer, stmt->branch.subject);
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        exhaustive = !arm->test;
        trace_value(tracer, arm->test);
        RecursiveCall before = tracer->latest;
        trace_statements(tracer, arm->body.first);
        after = later(after, tracer->latest);
        tracer->latest = before;
    }
    tracer->latest = exhaustive ? after : later(after, tracer->latest);
}

static void trace_turn(Tracer *tracer, const Stmt *stmt) {
    if (stmt->kind == STMT_COUNT) {
        trace_statements(tracer, stmt->count->body.first);
        trace_value(tracer, stmt->count->counter);
        return;
    }
    trace_statements(tracer, stmt->loop.body.first);
    trace_statements(tracer, stmt->loop.update);
    trace_value(tracer, stmt->loop.condition);
}

static void trace_loop(Tracer *tracer, const Stmt *stmt) {
    if (stmt->kind == STMT_COUNT) {
        trace_value(tracer, stmt->count->start);
        trace_value(tracer, stmt->count->limit);
        trace_stores(tracer, stmt->count->counter, stmt->count->step);
    } else if (stmt->kind != STMT_DO_WHILE) {
        trace_statements(tracer, stmt->loop.start);
        trace_value(tracer, stmt->loop.condition);
    }
    RecursiveCall before = tracer->latest;
    tracer->open_loops++;
    trace_turn(tracer, stmt);
    if (tracer->latest.time > before.time && tracer->open_loops <= DEEPEST_REPEAT)
        trace_turn(tracer, stmt);
    tracer->open_loops--;
    tracer->latest = later(before, tracer->latest);
}

static void trace_statement(Tracer *tracer, const Stmt *stmt) {
    switch (stmt->kind) {
    case STMT_DECLARE:
        for (const Declarator *each = stmt->declare.first; each; each = each->next) {
            trace_value(tracer, each->length);
            trace_value(tracer, each->value);
            trace_write(tracer, each->variable);
        }
        break;
    case STMT_ASSIGN: trace_stores(tracer, stmt->assign.targets, stmt->assign.values); break;
    case STMT_READ: trace_stores(tracer, stmt->io.arguments, NULL); break;
    case STMT_PRINT: trace_values(tracer, stmt->io.arguments); break;
    case STMT_CALL: trace_value(tracer, stmt->value); break;
    case STMT_RETURN:
        trace_value(tracer, stmt->value);
        tracer->latest = (RecursiveCall){0};
        break;
    case STMT_IF:
    case STMT_SWITCH: trace_branch(tracer, stmt); break;
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR:
    case STMT_COUNT: trace_loop(tracer, stmt); break;
    case STMT_BREAK:
    case STMT_CONTINUE: tracer->latest = (RecursiveCall){0}; break;
    case STMT_FUNCTION: break;
    }
}

static void trace_statements(Tracer *tracer, Stmt *first) {
    for (const Stmt *stmt = first; stmt && !stmt->is_unreachable; stmt = stmt->next)
        trace_statement(tracer, stmt);
}

void warn_of_shared_variables(Lint *lint, const Function *function) {
    trace_statements(&(Tracer){.lint = lint, .function = function}, function->body.first);
}
