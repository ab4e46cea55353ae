// What functions and expressions can do, which decides what may be moved past them.
#include "tools/translate/translator.h"

typedef struct EffectSurvey {
    Translator *t;
    bool changed;
} EffectSurvey;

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

static void include(EffectSurvey *s, Symbols *set, Symbol *symbol) {
    if (symbols_have(*set, symbol))
        return;
    VEC_PUSH(s->t->arena, *set, symbol);
    s->changed = true;
}

static void reach(EffectSurvey *s, Routine *callee) {
    if (reaches(s->t->routine, callee))
        return;
    VEC_PUSH(s->t->arena, s->t->routine->reaches, callee);
    s->changed = true;
}

static bool is_global(const Symbol *symbol) {
    return symbol->variable.storage == STORAGE_GLOBAL;
}

static void record_write(EffectSurvey *s, Symbol *symbol) {
    Routine *routine = s->t->routine;
    symbol->is_assigned = true;
    if (!routine)
        return;
    symbol->calls_change_it |= is_global(symbol) && routine != s->t->entry;
    if (is_global(symbol) ||
        (symbol->variable.storage == STORAGE_PARAMETER && type_is_array(type_of(symbol))))
        include(s, &routine->writes, symbol);
}

static void survey_call(EffectSurvey *s, const Expr *call) {
    Routine *callee = callee_of(call), *caller = s->t->routine;
    const Declarator *parameter = callee->function.parameters;
    for (const Expr *argument = call->arguments; argument && parameter;
         argument = argument->next, parameter = parameter->next) {
        if (s->t->from->arrays == ARRAYS_BY_REFERENCE && argument->kind == EXPR_NAME &&
            symbols_have(callee->writes, symbol_of(parameter->variable))) {
            record_write(s, root_of(argument));
            root_of(argument)->calls_change_it = true;
        }
    }
    if (!caller)
        return;
    reach(s, callee);
    VEC_EACH (Routine *, further, callee->reaches)
        reach(s, further);
    VEC_EACH (Symbol *, symbol, callee->touches)
        include(s, &caller->touches, symbol);
    VEC_EACH (Symbol *, symbol, callee->writes)
        if (is_global(symbol))
            include(s, &caller->writes, symbol);
}

static bool survey_expression(void *context, Expr *expr) {
    EffectSurvey *s = context;
    if (expr->kind == EXPR_CALL)
        survey_call(s, expr);
    else if (expr->kind == EXPR_NAME && is_global(root_of(expr)) && s->t->routine)
        include(s, &s->t->routine->touches, root_of(expr));
    return true;
}

static Expr *targets_of(const Stmt *stmt) {
    if (stmt->kind == STMT_READ)
        return stmt->io.format ? stmt->io.arguments->next : stmt->io.arguments;
    if (stmt->kind == STMT_COUNT)
        return stmt->count->counter;
    return stmt->kind == STMT_ASSIGN ? stmt->assign.targets : NULL;
}

static bool survey_statement(void *context, Stmt *stmt) {
    EffectSurvey *s = context;
    for (const Expr *target = targets_of(stmt); target; target = target->next)
        record_write(s, root_of(target));
    return true;
}

void survey_effects(Translator *t) {
    EACH_ROUTINE (t, routine)
        routine->touches.count = routine->writes.count = routine->reaches.count = 0;
    EffectSurvey s = {.t = t, .changed = true};
    Walker walker = {.statement = survey_statement, .expression = survey_expression, .context = &s};
    while (s.changed) {
        s.changed = false;
        for (Stmt *stmt = t->program->top.first; stmt; stmt = stmt->next) {
            routine_enter(t, stmt);
            walk_statement(&walker, stmt);
        }
    }
    t->routine = NULL;
}

// A helper changes nothing, so it counts only as something that can fail.
static bool is_call(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_CALL && !callee_of(expr)->is_invented;
}

bool has_call(Translator *t, const Expr *expr) {
    return contains(t, expr, is_call);
}

static bool is_within(NumberRange range, double low, double high) {
    return range.low >= low && range.high <= high;
}

ASSERT_ENUM_ORDER(TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(TOKEN_DIVIDE, TOKEN_QUOTIENT, TOKEN_REMAINDER);

static bool can_do_harm(Translator *t, const Expr *expr) {
    enum { LAST_ASCII = 127 };
    switch ((ExprKind)expr->kind) {
    case EXPR_CALL: return true;
    case EXPR_INDEX:
        return !is_within(range_of(t, expr->right), 0, (double)known_length(expr->left) - 1);
    case EXPR_CAST:
    case EXPR_CONVERT:
        if (expr->type == TYPE_CHAR && expr->operand->type == TYPE_INT)
            return !is_within(range_of(t, expr->operand), 0, LAST_ASCII);
        return expr->type > TYPE_BOOL && expr->operand->type > expr->type &&
               expr->operand->type >= TYPE_FLOAT;
    case EXPR_BINARY:
        if (expr->type == TYPE_INT && expr->op >= TOKEN_DIVIDE && expr->op <= TOKEN_REMAINDER) {
            NumberRange divisor = range_of(t, expr->right);
            if (expr->left->type == TYPE_FLOAT || (divisor.low <= 0 && divisor.high >= 0))
                return true;
        }
        if (expr->op == TOKEN_SHIFT_LEFT || expr->op == TOKEN_SHIFT_RIGHT)
            return range_of(t, expr->right).low < 0;
        return can_overflow(t, expr);
    default: return can_overflow(t, expr);
    }
}

bool is_harmless(Translator *t, const Expr *expr) {
    return !contains(t, expr, can_do_harm);
}

static bool is_changed_by_calls(Translator *t, const Expr *expr) {
    (void)t;
    return expr->kind == EXPR_NAME && root_of(expr)->calls_change_it;
}

bool calls_can_change(Translator *t, const Expr *expr) {
    return contains(t, expr, is_changed_by_calls);
}

typedef struct Watch {
    const Expr *value;
    bool is_written;
} Watch;

static bool watch_statement(void *context, Stmt *stmt) {
    Watch *watch = context;
    for (const Expr *target = targets_of(stmt); target; target = target->next)
        watch->is_written |= expr_mentions(watch->value, root_of(target));
    return !watch->is_written;
}

// Whether the value is the same each time, before and while these statements run.
bool is_steady(Translator *t, const Expr *expr, Stmt *during) {
    Watch watch = {.value = expr};
    walk_statements(&(Walker){.statement = watch_statement, .context = &watch}, during);
    return !watch.is_written && !has_call(t, expr) && !calls_can_change(t, expr);
}
