// What functions and expressions can do, which decides what may be moved past them.
#include "tools/translate/translator.h"

bool symbols_have(Symbols symbols, const Symbol *symbol) {
    VEC_EACH (const Symbol *, each, symbols)
        if (each == symbol)
            return true;
    return false;
}

bool reaches(const Routine *caller, const Routine *callee) {
    VEC_EACH (const Routine *, each, caller->reaches)
        if (each == callee)
            return true;
    return false;
}

static void include(Translator *t, Symbols *set, Symbol *symbol) {
    if (!symbols_have(*set, symbol))
        VEC_PUSH(t->arena, *set, symbol);
}

static void record_write(Translator *t, Symbol *symbol) {
    symbol->is_assigned = true;
    symbol->calls_change_it |= is_global(symbol) && t->routine && t->routine != t->entry;
    bool is_lent = symbol->variable.storage == STORAGE_PARAMETER && type_is_array(type_of(symbol));
    if (t->routine && (is_global(symbol) || is_lent))
        include(t, &t->routine->writes, symbol);
}

static void survey_call(Translator *t, const Expr *call) {
    Routine *callee = callee_of(call), *caller = t->routine;
    EACH_ARGUMENT (argument, parameter, call) {
        if (t->from->arrays == ARRAYS_BY_REFERENCE && argument->kind == EXPR_NAME &&
            symbols_have(callee->writes, symbol_of(parameter->variable))) {
            record_write(t, root_of(argument));
            root_of(argument)->calls_change_it = true;
        }
    }
    if (!caller)
        return;
    if (!reaches(caller, callee))
        VEC_PUSH(t->arena, caller->reaches, callee);
    VEC_EACH (Routine *, further, callee->reaches)
        if (!reaches(caller, further))
            VEC_PUSH(t->arena, caller->reaches, further);
    VEC_EACH (Symbol *, symbol, callee->touches)
        include(t, &caller->touches, symbol);
    VEC_EACH (Symbol *, symbol, callee->writes)
        if (is_global(symbol))
            include(t, &caller->writes, symbol);
}

Expr *targets_of(const Stmt *stmt) {
    if (stmt->kind == STMT_READ)
        return stmt->io.format ? stmt->io.arguments->next : stmt->io.arguments;
    if (stmt->kind == STMT_COUNT)
        return stmt->count->counter;
    return stmt->kind == STMT_ASSIGN ? stmt->assign.targets : NULL;
}

static void survey_statements(Translator *t, Stmt *first) {
    Parts parts = parts_of(t, first);
    VEC_EACH (const Stmt *, stmt, parts.statements)
        for (const Expr *target = targets_of(stmt); target; target = target->next)
            record_write(t, root_of(target));
    VEC_EACH (const Expr *, expr, parts.expressions) {
        if (expr->kind == EXPR_CALL)
            survey_call(t, expr);
        else if (expr->kind == EXPR_NAME && is_global(root_of(expr)) && t->routine)
            include(t, &t->routine->touches, root_of(expr));
    }
}

// The sets only grow, so they are whole once their total size stays the same.
void survey_effects(Translator *t) {
    EACH_ROUTINE (t, routine)
        routine->touches.count = routine->writes.count = routine->reaches.count = 0;
    for (size_t total = 0, before = 1; total != before;) {
        before = total, total = 0;
        EACH_ROUTINE (t, routine) {
            survey_statements(t, routine->function.body.first);
            total += routine->touches.count + routine->writes.count + routine->reaches.count;
        }
    }
    survey_statements(t, top_of(t));  // For the statements outside functions.
}

// A helper changes nothing, so it counts only as something that can fail.
static bool is_call(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_CALL && !callee_of(expr)->helper.name;
}

bool has_call(Translator *t, const Expr *expr) {
    return contains(t, expr, is_call);
}

ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(TOKEN_DIVIDE, TOKEN_QUOTIENT, TOKEN_REMAINDER);

bool can_fail(Translator *t, const Expr *expr) {
    switch ((ExprKind)expr->kind) {
    case EXPR_CALL: return callee_of(expr)->helper.name && expr->type != TYPE_STRING;
    case EXPR_INDEX: return can_be_outside(t, expr);
    case EXPR_CAST:
    case EXPR_CONVERT:
        if (expr->type == TYPE_CHAR && expr->operand->type == TYPE_INT)
            return !interval_within(range_of(t, expr->operand), (Interval){0, INT8_MAX});
        return expr->type > TYPE_BOOL && expr->operand->type > expr->type &&
               expr->operand->type >= TYPE_FLOAT;
    case EXPR_BINARY:
        if (expr->type == TYPE_INT && expr->op >= TOKEN_DIVIDE && expr->op <= TOKEN_REMAINDER &&
            (expr->left->type == TYPE_FLOAT || interval_has(range_of(t, expr->right), 0)))
            return true;
        if (expr->op == TOKEN_SHIFT_LEFT || expr->op == TOKEN_SHIFT_RIGHT)
            return range_of(t, expr->right).low < 0;
        return can_overflow(t, expr);
    default: return can_overflow(t, expr);
    }
}

bool is_harmless(Translator *t, const Expr *expr) {
    return !has_call(t, expr) && !contains(t, expr, can_fail);
}

// The ranges hold only where the source evaluates it, and not where it would have been skipped.
bool is_harmless_unguarded(const Translator *t, const Expr *expr) {
    Translator without_ranges = *t;
    without_ranges.knows_ranges = false;
    return is_harmless(&without_ranges, expr);
}

static bool is_changed_by_calls(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_NAME && root_of(expr)->calls_change_it;
}

bool calls_can_change(Translator *t, const Expr *expr) {
    return contains(t, expr, is_changed_by_calls);
}

// Whether the value is the same each time, before and while these statements run.
bool is_steady(Translator *t, const Expr *expr, Stmt *during) {
    EACH_STATEMENT (stmt, t, during)
        for (const Expr *target = targets_of(stmt); target; target = target->next)
            if (expr_mentions(expr, root_of(target)))
                return false;
    return !has_call(t, expr) && !calls_can_change(t, expr);
}

// Whether the statements may read the variable before they give it a value.
bool reads_unset(Translator *t, Stmt *first, const Symbol *symbol) {
    for (Stmt *stmt = first; stmt; stmt = stmt->next) {
        bool sets = false;
        ExprList own = expressions_of(t, stmt);
        VEC_EACH (const Expr *, expr, own) {
            sets |= expr == targets_of(stmt) && root_of(expr) == symbol;
            if (expr != targets_of(stmt) || expr->kind != EXPR_NAME)
                if (expr_mentions(expr, symbol))
                    return true;
        }
        if (sets || (stmt->kind == STMT_FOR && mentions(stmt, symbol)))
            return !sets;
        Blocks blocks = blocks_of(t, stmt);
        VEC_EACH (Block *, block, blocks)
            if (reads_unset(t, block->first, symbol))
                return true;
    }
    return false;
}
