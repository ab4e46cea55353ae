// The list of warnings, by the part of the program that each looks at.
//
// To add one, write a function that judges a part, and call it below. Its message goes with the
// others that lint_is_warning names. If it needs a new fact, note that in facts.c.
#include "core/sema/lint/linter.h"

static void lint_bit_operator(Lint *lint, const Expr *expr) {
    if (expr_unconverted(expr->left)->type != TYPE_BOOL) {
        lint->works_on_bits = true;
        return;
    }
    warn_of_settled_pair(lint, expr);
    if (expr->op == TOKEN_BIT_OR)
        warn_of_bare_alternative(lint, expr);
}

static void lint_operator(Lint *lint, const Expr *expr) {
    switch (expr->op) {
    case TOKEN_PLUS:
        if (expr->type != TYPE_STRING)
            warn_of_unbracketed_mean(lint, expr);
        else
            warn_of_joined_sums(lint, expr);
        break;
    case TOKEN_POWER: warn_of_loose_power(lint, expr); break;
    case TOKEN_REMAINDER: warn_of_loose_remainder(lint, expr); break;
    case TOKEN_EQUAL: warn_of_merged_alternatives(lint, expr); break;
    case TOKEN_AND:
        warn_of_loose_and(lint, expr);
        warn_of_settled_pair(lint, expr);
        break;
    case TOKEN_OR: warn_of_settled_pair(lint, expr); break;
    case TOKEN_BIT_XOR: suspect_xor_as_power(lint, expr); break;
    case TOKEN_BIT_AND:
    case TOKEN_BIT_OR: lint_bit_operator(lint, expr); break;
    case TOKEN_SHIFT_LEFT:
    case TOKEN_SHIFT_RIGHT: lint->works_on_bits = true; break;
    default: break;
    }
}

// Any but a literal or a name.
void lint_expression(Lint *lint, Expr *expr) {
    if (expr->kind != EXPR_BINARY) {
        if (expr->kind == EXPR_INDEX)
            warn_of_index_outside(lint, expr);
        if (expr->kind == EXPR_INDEX && lint->loop)
            warn_of_loop_past_end(lint, expr);
        if (expr->kind == EXPR_DECIMALS && expr->decimals > 0)
            lint_stored_value(lint, expr->operand);
        if (expr->kind == EXPR_ARRAY && type_element(expr->type) == TYPE_FLOAT)
            warn_of_decimal_commas(lint, expr->elements.first);
        return;
    }
    if (expr->type == TYPE_FLOAT)
        warn_of_fraction_lost_in_operand(lint, expr);
    if (expr_divides(expr))
        warn_of_zero_divisor(lint, expr);
    if (token_is_comparison(expr->op))
        warn_of_chained_comparison(lint, expr);
    if (lint->last_risk > expr->focus.end)
        suspect_unprotected_side(lint, expr);
    lint_operator(lint, expr);
}

void lint_stored_value(Lint *lint, Expr *value) {
    if (value->kind == EXPR_CONVERT && value->type == TYPE_FLOAT)
        warn_of_fraction_lost_in_store(lint, value->operand);
    else if (value->kind == EXPR_CONVERT && value->type == TYPE_INT)
        warn_of_dropped_fraction(lint, value->operand);
}

static void lint_print(Lint *lint, const Stmt *stmt) {
    Expr *first = stmt->io.arguments;
    for (const Expr *value = first; value; value = value->next)
        if (value->type == TYPE_STRING && (value == first || !stmt->io.format))
            warn_of_printed_text(lint, value, stmt->io.format != NULL);
    if (first && first->next && !stmt->io.format)
        warn_of_decimal_commas(lint, first);
}

static void lint_tested_loop(Lint *lint, const Stmt *stmt) {
    warn_of_unchanging_condition(lint, stmt);
    if (stmt->loop.condition)
        warn_of_constant_condition(lint, stmt->loop.condition,
                                   lint->loop_has_break || lint->last_return > stmt->span.start);
    if (stmt->kind == STMT_FOR)
        warn_of_contrary_header(lint, stmt);
}

void lint_statement(Lint *lint, const Stmt *stmt) {
    switch (stmt->kind) {
    case STMT_ASSIGN: warn_of_sign_after_equals(lint, stmt); break;
    case STMT_PRINT: lint_print(lint, stmt); break;
    case STMT_CALL:
        if (stmt->value->type != TYPE_VOID)
            VEC_PUSH(lint->arena, lint->discarded_calls,
                     (DiscardedCall){stmt->value, lint->loop != NULL});
        break;
    case STMT_IF:
        for (const Arm *arm = stmt->branch.arms; arm && arm->test; arm = arm->next)
            warn_of_constant_condition(lint, arm->test, false);
        break;
    case STMT_SWITCH:
        warn_of_stacked_cases(lint, stmt);
        warn_of_breaks_in_cases(lint, stmt);
        break;
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR: lint_tested_loop(lint, stmt); break;
    case STMT_COUNT: warn_of_empty_range(lint, stmt->count); break;
    default: break;
    }
    if (!stmt->is_unreachable && stmt->next && stmt->next->is_unreachable)
        warn_of_unreachable_code(lint, stmt);
}

void lint_function(Lint *lint, const Function *function) {
    suspect_lost_writes(lint, function);
}

// These need the facts of the whole program.
static void lint_at_end(Lint *lint) {
    VEC_EACH (const Variable *, variable, lint->program->variables)
        if (!warn_of_hidden_variable(lint, variable))
            warn_of_unused_variable(lint, variable);
    VEC_EACH (const Function *, function, lint->program->functions) {
        warn_of_unused_function(lint, function);
        if (lint->rules->scope == SCOPE_PROGRAM && lint->functions[function->index].is_recursive)
            warn_of_shared_variables(lint, function);
    }
    warn_of_lost_writes(lint);
    VEC_EACH (const Expr *, and_or, lint->and_ors)
        warn_of_unprotected_side(lint, and_or);
    VEC_EACH (const Expr *, expr, lint->xors)
        warn_of_xor_as_power(lint, expr);
    VEC_EACH (DiscardedCall, call, lint->discarded_calls)
        warn_of_discarded_result(lint, call);
    VEC_EACH (Product, product, lint->products)
        warn_of_zero_product(lint, product);
}

static bool is_nonstandard(Message message) {
    static const char prefix[] = "nonstandard";
    return strncmp(message_code(message), prefix, sizeof prefix - 1) == 0;
}

ASSERT_ENUM_ORDER(MSG_NEVER_USED, MSG_NEVER_READ, MSG_NEVER_CALLED, MSG_UNREACHABLE,
                  MSG_INTEGER_DIVISION, MSG_INDEX_OUTSIDE, MSG_INDEX_OF_EMPTY, MSG_INDEX_NEGATIVE,
                  MSG_ZERO_DIVISOR, MSG_UNCHANGING_CONDITION, MSG_NO_SHORT_CIRCUIT,
                  MSG_CHAIN_IS_LEGAL, MSG_JOINED_TOO_EARLY, MSG_LOST_WRITE);
ASSERT_ENUM_ORDER(MSG_LOST_WRITE, MSG_LOOP_NEVER_RUNS, MSG_DOWNWARD_NEVER_RUNS, MSG_COUNTS_ONLY_UP,
                  MSG_FALSE_AT_FIRST, MSG_STEPS_AWAY, MSG_LOOP_PAST_END, MSG_ENDLESS_RECURSION,
                  MSG_ZERO_PRODUCT, MSG_HIDES_VARIABLE, MSG_RESULT_DISCARDED, MSG_SIGN_AFTER_EQUALS,
                  MSG_JOINED_SUM);
ASSERT_ENUM_ORDER(MSG_JOINED_SUM, MSG_SURPRISING_ORDER, MSG_ONLY_LAST_DIVIDED, MSG_XOR_AS_POWER,
                  MSG_ALWAYS_TRUE, MSG_ALWAYS_FALSE, MSG_COMPARES_CONSTANTS, MSG_BREAK_LEAVES_LOOP,
                  MSG_EMPTY_CASE, MSG_FORMAT_UNFILLED, MSG_SLASH_N, MSG_FRACTION_DROPPED,
                  MSG_COMMA_SPLITS_LIST, MSG_SHARED_VARIABLE);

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
