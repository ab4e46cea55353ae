// The linter's one walk through the tree, in the order of the source. It warns of nothing itself:
// it notes who reads, writes and calls what, and shows each part to lint.c.
#include "core/sema/lint/linter.h"

static void visit_value(Lint *lint, Expr *expr);
static void visit_statements(Lint *lint, const Stmt *first);

static void note_use(Lint *lint, const Variable *variable) {
    if (variable->owner != lint->function && variable->owner)
        lint->functions[variable->owner->index].lends_variables = true;
}

static void note_effect(Lint *lint) {
    if (lint->function)
        lint->functions[lint->function->index].has_effect = true;
}

// `value` is null if there is no telling what is written.
static void note_write(Lint *lint, const Expr *target, Expr *value) {
    Variable *variable = expr_variable(target);
    if (!variable)
        return;
    bool is_first = !variable->varies;
    note_use(lint, variable);
    variable->varies = true;
    variable->last_write = target->span.start;
    if (value && target->kind == EXPR_NAME)
        note_given_value(lint, variable, value);
    else
        variable->leaves_zero = true;
    if (variable->owner != lint->function) {
        lint->last_effect = target->span.start;
        note_effect(lint);
    }
    if (!type_is_array(variable->type))
        return;
    if (lint->rules->arrays == ARRAYS_BY_REFERENCE)
        note_effect(lint);
    lint->last_array_write = target->span.start;
    if (is_first && variable->storage == STORAGE_PARAMETER &&
        lint->rules->arrays == ARRAYS_BY_VALUE) {
        uint32_t since = lint->open_loops ? lint->outer_loop_start : lint->statement->span.end;
        VEC_PUSH(lint->arena, lint->copy_writes,
                 (CopyWrite){lint->function, variable, target->span, since});
    }
}

// Printing or returning. A literal tells nothing, unless it depends on a test.
static void note_output(Lint *lint, Expr *values) {
    while (values && expr_is_literal(expr_unconverted(values)))
        values = values->next;
    if (values || lint->open_branches || lint->open_loops)
        lint->last_effect = lint->statement->span.end;
}

static void visit_stored(Lint *lint, Expr *value) {
    if (value->kind == EXPR_ARRAY) {
        for (Expr *element = value->elements.first; element; element = element->next)
            visit_stored(lint, element);
        lint_expression(lint, value);
    } else {
        visit_value(lint, value);
    }
    lint_stored_value(lint, value);
}

static void visit_values(Lint *lint, Expr *first) {
    for (Expr *expr = first; expr; expr = expr->next)
        visit_value(lint, expr);
}

// They never run, but the programmer did use the variables in them.
static void visit_dropped_indexes(Lint *lint, const Expr *call) {
    Expr *const *dropped = lint->program->dropped_indexes.items;
    while (lint->next_dropped < lint->program->dropped_indexes.count &&
           dropped[lint->next_dropped]->span.start < call->span.end)
        visit_value(lint, dropped[lint->next_dropped++]);
}

static void visit_call(Lint *lint, const Expr *call) {
    lint->last_call = call->span.end;
    const Function *callee = call->callee->function;
    if (callee == lint->function) {
        if (!lint->functions[callee->index].is_recursive)
            warn_of_endless_recursion(lint, call);
        lint->last_self_call = call->span.end;
        lint->functions[lint->function->index].is_recursive = true;
    } else {
        lint->last_effect = call->span.end;
        // Of a function further down, or one whose variables others may read, too little is known.
        if (callee->span.start > call->span.start || lint->functions[callee->index].has_effect ||
            lint->rules->scope == SCOPE_PROGRAM)
            note_effect(lint);
    }
    for (Expr *argument = call->arguments; argument; argument = argument->next)
        visit_stored(lint, argument);
    visit_dropped_indexes(lint, call);
}

static void visit_index(Lint *lint, const Expr *element) {
    visit_value(lint, element->right);
    lint->last_risk = element->span.end;
    if (element->right->kind == EXPR_NAME)
        element->right->variable->is_an_index = true;
}

// A chain of joins is shown to lint.c once, whole.
static void visit_joins(Lint *lint, const Expr *join) {
    if (expr_joins(join->left))
        visit_joins(lint, join->left);
    else
        visit_value(lint, join->left);
    visit_value(lint, join->right);
}

static void visit_sides(Lint *lint, const Expr *binary) {
    bool is_guarded = binary->op == TOKEN_AND || binary->op == TOKEN_OR;
    visit_value(lint, binary->left);
    lint->open_branches += is_guarded;
    visit_value(lint, binary->right);
    lint->open_branches -= is_guarded;
    if (expr_divides(binary))
        lint->last_risk = binary->span.end;
}

static void visit_operands(Lint *lint, Expr *expr) {
    switch ((ExprKind)expr->kind) {
    case EXPR_ARRAY: visit_values(lint, expr->elements.first); break;
    case EXPR_CALL: visit_call(lint, expr); break;
    case EXPR_INDEX:
        visit_value(lint, expr->left);
        visit_index(lint, expr);
        break;
    case EXPR_BINARY: (expr_joins(expr) ? visit_joins : visit_sides)(lint, expr); break;
    default: visit_value(lint, expr->operand); break;
    }
    lint_expression(lint, expr);
}

static inline void visit_value(Lint *lint, Expr *expr) {
    if (!expr || expr_is_literal(expr))
        return;
    if (expr->kind != EXPR_NAME) {
        visit_operands(lint, expr);
        return;
    }
    note_use(lint, expr->variable);
    expr->variable->last_read = expr->span.end;
}

static void visit_target(Lint *lint, Expr *target, Expr *value) {
    if (target->kind == EXPR_INDEX) {
        if (target->left->kind != EXPR_NAME)
            visit_value(lint, target->left);
        visit_index(lint, target);
        lint_expression(lint, target);
    }
    note_write(lint, target, value);
}

static bool is_constant(Expr *value) {
    if (value->kind != EXPR_ARRAY)
        return expr_is_literal(expr_unconverted(value));
    for (Expr *element = value->elements.first; element; element = element->next)
        if (!expr_is_literal(expr_unconverted(element)))
            return false;
    return true;
}

static void visit_declarators(Lint *lint, const Declarator *first) {
    for (const Declarator *each = first; each; each = each->next) {
        Variable *variable = each->variable;
        visit_value(lint, each->length);
        if (each->value && each->type != TYPE_UNKNOWN)
            visit_stored(lint, each->value);
        else
            visit_value(lint, each->value);
        note_given_value(lint, variable, each->value);
        variable->last_write = each->span.start;
        variable->starts_differently |=
            each->span.start != variable->span.start || (each->value && !is_constant(each->value));
    }
}

static void visit_assignment(Lint *lint, const Stmt *stmt) {
    if (stmt->assign.compound) {
        visit_value(lint, stmt->assign.values);
        note_write(lint, stmt->assign.targets, stmt->assign.values);
        return;
    }
    for (Expr *target = stmt->assign.targets; target; target = target->next)
        visit_target(lint, target, stmt->assign.targets->next ? NULL : stmt->assign.values);
    for (Expr *value = stmt->assign.values; value; value = value->next)
        visit_stored(lint, value);
}

static void visit_print(Lint *lint, const Stmt *stmt) {
    visit_values(lint, stmt->io.arguments);
    note_output(lint, stmt->io.arguments);
    note_effect(lint);
    for (const FormatPiece *piece = stmt->io.format; piece && piece->argument; piece = piece->next)
        lint_stored_value(lint, piece->argument);
}

static void visit_read(Lint *lint, const Stmt *stmt) {
    Expr *first = stmt->io.format ? stmt->io.arguments->next : stmt->io.arguments;
    note_effect(lint);
    lint->last_input = stmt->span.end;
    for (Expr *target = first; target; target = target->next) {
        visit_target(lint, target, NULL);
        expr_variable(target)->takes_input = true;
    }
}

static void visit_return(Lint *lint, const Stmt *stmt) {
    if (stmt->value) {
        note_output(lint, stmt->value);
        visit_stored(lint, stmt->value);
    }
    lint->last_return = lint->last_jump = stmt->span.end;
}

static void visit_branch(Lint *lint, const Stmt *stmt) {
    visit_value(lint, stmt->branch.subject);
    uint32_t outside = lint->open_branches;
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        visit_value(lint, arm->test);
        lint->open_branches = outside + 1;  // Only the first test always runs.
        visit_statements(lint, arm->body.first);
    }
    lint->open_branches = outside;
}

static void visit_counting(Lint *lint, const Counting *loop) {
    if (loop->start)
        visit_stored(lint, loop->start);
    visit_value(lint, loop->limit);
    visit_value(lint, loop->step);
    visit_declarators(lint, loop->declared);
    visit_value(lint, loop->counter);
    note_write(lint, loop->counter, NULL);
    visit_statements(lint, loop->body.first);
}

static void visit_tested_loop(Lint *lint, const Stmt *stmt) {
    visit_statements(lint, stmt->loop.start);
    if (stmt->kind != STMT_DO_WHILE)
        visit_value(lint, stmt->loop.condition);
    visit_statements(lint, stmt->loop.update);
    visit_statements(lint, stmt->loop.body.first);
    if (stmt->kind == STMT_DO_WHILE)
        visit_value(lint, stmt->loop.condition);
}

static void visit_loop(Lint *lint, const Stmt *stmt) {
    bool outer_has_break = lint->loop_has_break;
    OpenLoop loop = {.stmt = stmt, .open_branches = lint->open_branches}, *outer = lint->loop;
    lint->loop = &loop;
    lint->loop_has_break = false;
    if (lint->open_loops++ == 0)
        lint->outer_loop_start = stmt->span.start;
    if (stmt->kind == STMT_COUNT)
        visit_counting(lint, stmt->count);
    else
        visit_tested_loop(lint, stmt);
    lint->open_loops--;
    lint->loop = outer;
    lint_statement(lint, stmt);
    lint->loop_has_break = outer_has_break;
}

static void visit_function(Lint *lint, const Function *function) {
    lint->function = function;
    visit_declarators(lint, function->parameters);
    visit_statements(lint, function->body.first);
    lint_function(lint, function);
    lint->copy_writes.count = 0;
    lint->function = NULL;
}

static void visit_statement(Lint *lint, const Stmt *stmt) {
    lint->statement = stmt;
    switch (stmt->kind) {
    case STMT_FUNCTION: visit_function(lint, stmt->function); return;
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR:
    case STMT_COUNT: visit_loop(lint, stmt); return;
    case STMT_DECLARE: visit_declarators(lint, stmt->declare.first); break;
    case STMT_ASSIGN: visit_assignment(lint, stmt); break;
    case STMT_CALL: visit_value(lint, stmt->value); break;
    case STMT_PRINT: visit_print(lint, stmt); break;
    case STMT_READ: visit_read(lint, stmt); break;
    case STMT_IF:
    case STMT_SWITCH: visit_branch(lint, stmt); break;
    case STMT_BREAK:
    case STMT_CONTINUE:
        lint->loop_has_break |= stmt->kind == STMT_BREAK;
        lint->last_jump = stmt->span.end;
        break;
    case STMT_RETURN: visit_return(lint, stmt); break;
    }
    lint_statement(lint, stmt);
}

static void visit_statements(Lint *lint, const Stmt *first) {
    for (const Stmt *stmt = first; stmt; stmt = stmt->next)
        visit_statement(lint, stmt);
}

void lint_walk(Lint *lint) {
    visit_statements(lint, lint->program->top.first);
}
