// The list of warnings, by the part of the program that each looks at.
//
// To add one, write a function that judges a part, and call it below. Its message goes with the
// others that lint_is_warning names. If it needs a new fact, note that in facts.c.
#include "core/sema/lint/linter.h"

// Any but a literal or a name.
void lint_expression(Lint *lint, Expr *expr) {
    if (expr->kind == EXPR_INDEX)
        warn_of_index_outside(lint, expr);
    if (expr->kind != EXPR_BINARY)
        return;
    if (expr->type == TYPE_FLOAT)
        warn_of_fraction_lost_in_operand(lint, expr);
    if (expr_divides(expr))
        warn_of_zero_divisor(lint, expr);
    if (token_is_comparison(expr->op))
        warn_of_chained_comparison(lint, expr);
    if (lint->last_risk > expr->focus.end)
        suspect_unprotected_side(lint, expr);
}

void lint_stored_value(Lint *lint, Expr *value) {
    if (value->kind == EXPR_CONVERT && value->type == TYPE_FLOAT)
        warn_of_fraction_lost_in_store(lint, value->operand);
}

void lint_statement(Lint *lint, const Stmt *stmt) {
    if (stmt->kind == STMT_WHILE || stmt->kind == STMT_DO_WHILE || stmt->kind == STMT_FOR)
        warn_of_unchanging_condition(lint, stmt);
    if (!stmt->is_unreachable && stmt->next && stmt->next->is_unreachable)
        warn_of_unreachable_code(lint, stmt);
}

void lint_function(Lint *lint, const Function *function) {
    suspect_lost_writes(lint, function);
}

// These need the facts of the whole program.
static void lint_at_end(Lint *lint) {
    VEC_EACH (const Variable *, variable, lint->program->variables)
        warn_of_unused_variable(lint, variable);
    VEC_EACH (const Function *, function, lint->program->functions) {
        warn_of_unused_function(lint, function);
        if (lint->rules->scope == SCOPE_PROGRAM && lint->functions[function->index].is_recursive)
            warn_of_shared_variables(lint, function);
    }
    warn_of_lost_writes(lint);
    VEC_EACH (const Expr *, and_or, lint->and_ors)
        warn_of_unprotected_side(lint, and_or);
}

static bool is_nonstandard(Message message) {
    static const char prefix[] = "nonstandard";
    return strncmp(message_code(message), prefix, sizeof prefix - 1) == 0;
}

ASSERT_ENUM_ORDER(MSG_NEVER_USED, MSG_NEVER_READ, MSG_NEVER_CALLED, MSG_UNREACHABLE,
                  MSG_INTEGER_DIVISION, MSG_INDEX_OUTSIDE, MSG_INDEX_OF_EMPTY, MSG_INDEX_NEGATIVE,
                  MSG_ZERO_DIVISOR, MSG_UNCHANGING_CONDITION, MSG_NO_SHORT_CIRCUIT,
                  MSG_CHAIN_IS_LEGAL, MSG_JOINED_TOO_EARLY, MSG_LOST_WRITE, MSG_SHARED_VARIABLE);

bool lint_is_warning(Message message) {
    return is_nonstandard(message) ||
           (message >= MSG_NEVER_USED && message <= MSG_SHARED_VARIABLE && *message_code(message));
}

// A nonstandard form leaves the tree whole, even where it counts as an error.
static bool is_understood(const Diagnostics *diagnostics) {
    VEC_EACH (const Diagnostic *, diagnostic, diagnostics->all)
        if (diagnostic->severity == SEVERITY_ERROR && !is_nonstandard(diagnostic->message))
            return false;
    return !diag_is_full(diagnostics);
}

void lint_program(const Program *program, const Language *language, Diagnostics *diagnostics) {
    if (!is_understood(diagnostics))
        return;
    Lint lint = {.arena = diagnostics->arena,
                 .diagnostics = diagnostics,
                 .language = language,
                 .rules = &language->rules,
                 .program = program};
    lint.functions = NEW_ARRAY(lint.arena, FunctionFacts, program->functions.count);
    lint_walk(&lint);
    lint_at_end(&lint);
}
