// Loops whose header is at odds with itself, or with the array that they go through.
#include "core/sema/hints/chain.h"
#include "core/sema/lint/linter.h"

static bool is_name_of(Expr *expr, const Variable *variable) {
    expr = expr_unconverted(expr);
    return expr->kind == EXPR_NAME && expr->variable == variable;
}

// Whether the expression is `variable`, `variable + 3` or `variable - 3`.
static bool is_offset_of(Expr *expr, const Variable *variable, RtInt *offset) {
    *offset = 0;
    if (expr->kind != EXPR_BINARY)
        return is_name_of(expr, variable);
    if ((expr->op != TOKEN_PLUS && expr->op != TOKEN_MINUS) || !is_name_of(expr->left, variable) ||
        !lint_constant(expr->right, offset))
        return false;
    *offset *= expr->op == TOKEN_MINUS ? -1 : 1;
    return true;
}

// As in `from n to 1`, where `n` is a number that the user or the caller chooses.
static bool looks_like_countdown(const Counting *loop, RtInt limit) {
    Expr *start = expr_unconverted(loop->start);
    if (start->kind == EXPR_BINARY && start->op == TOKEN_MINUS && start->right->kind == EXPR_INT)
        start = start->left;
    return !loop->step && (limit == 0 || limit == 1) && start->kind == EXPR_NAME &&
           (start->variable->takes_input || start->variable->storage == STORAGE_PARAMETER);
}

void warn_of_empty_range(Lint *lint, const Counting *loop) {
    RtInt start, limit, step = 1;
    if (!loop->start || !lint_constant(loop->limit, &limit) ||
        (loop->step && !lint_constant(loop->step, &step)) || step == 0)
        return;
    Span at = loop->start->span;
    if (!lint_constant(loop->start, &start)) {
        if (looks_like_countdown(loop, limit))
            diag_help(lint_warn(lint, at,
                                SAY(MSG_COUNTS_ONLY_UP, lint_quote(lint, at),
                                    lint_quote(lint, loop->limit->span))),
                      SAY(MSG_STEP_DOWN));
        return;
    }
    if (start == limit ? loop->inclusive : (start < limit) == (step > 0))
        return;
    Say say = SAY(step > 0 ? MSG_LOOP_NEVER_RUNS : MSG_DOWNWARD_NEVER_RUNS, lint_quote(lint, at));
    Message help = step > 0 ? MSG_STEP_DOWN : MSG_STEP_UP;
    diag_help(lint_warn(lint, at, say), SAY(start == limit ? MSG_STOPS_BEFORE_LIMIT : help));
}

// The `i` of a condition such as `i < n`, or null.
static const Variable *tested_counter(const Stmt *loop) {
    const Expr *test = loop->loop.condition;
    return test && is_comparison(test) && test->left->kind == EXPR_NAME ? test->left->variable
                                                                        : NULL;
}

// What a part of a for's header gives to the counter, or null.
static Expr *value_given(const Stmt *part, const Variable *counter) {
    if (part && part->kind == STMT_DECLARE && part->declare.first->variable == counter)
        return part->declare.first->value;
    return part && part->kind == STMT_ASSIGN && is_name_of(part->assign.targets, counter)
               ? part->assign.values
               : NULL;
}

// 0 if there is no telling.
static RtInt step_of(const Stmt *part, const Variable *counter) {
    Expr *update = value_given(part, counter);
    RtInt step;
    return update && is_offset_of(update, counter, &step) ? step : 0;
}

void warn_of_contrary_header(Lint *lint, const Stmt *loop) {
    const Variable *counter = tested_counter(loop);
    const Expr *test = loop->loop.condition;
    if (!counter)
        return;
    Expr *first = value_given(loop->loop.start, counter);
    RtInt start, limit, step = step_of(loop->loop.update, counter);
    if (first && lint_constant(first, &start) && lint_constant(test->right, &limit) &&
        !comparison_holds(test->op, (double)start, (double)limit)) {
        Say say = SAY(MSG_FALSE_AT_FIRST, lint_quote(lint, test->span),
                      lint_quote(lint, test->left->span), lint_quote(lint, first->span));
        diag_help(lint_warn(lint, test->span, say), SAY(MSG_CONDITION_TO_GO_ON));
        return;
    }
    const Expr *bound = test->right;
    bool is_fixed = bound->kind == EXPR_INT ||
                    (bound->kind == EXPR_NAME && bound->variable->last_write < loop->span.start &&
                     lint->last_call < loop->span.start);
    if (step == 0 || !is_fixed || !is_ordering(test->op) || lint->last_jump > loop->span.start ||
        counter->last_write > loop->loop.body.span.start ||
        !comparison_holds(test->op, (double)step, 0))
        return;
    Span update = loop->loop.update->span;
    diag_help(
        lint_warn(lint, update,
                  SAY(MSG_STEPS_AWAY, lint_quote(lint, update), lint_quote(lint, test->span))),
        SAY(MSG_STEP_OTHER_WAY));
}

static Reach reach_of(const Stmt *stmt) {
    if (stmt->kind == STMT_COUNT) {
        const Counting *loop = stmt->count;
        RtInt step = 1;
        if (loop->step && (!lint_constant(loop->step, &step) || step > 1))
            return (Reach){0};
        return (Reach){expr_variable(loop->counter), step < 0 ? loop->start : loop->limit,
                       step > 0 && !loop->inclusive, loop->body.span.start};
    }
    const Variable *counter = stmt->kind == STMT_DO_WHILE ? NULL : tested_counter(stmt);
    if (!counter)
        return (Reach){0};
    const Expr *test = stmt->loop.condition;
    const Stmt *last = stmt->loop.body.first;
    while (stmt->kind == STMT_WHILE && last && last->next)
        last = last->next;
    RtInt step = step_of(stmt->kind == STMT_WHILE ? last : stmt->loop.update, counter);
    Expr *bound = NULL;
    if (step < 0)
        bound = value_given(stmt->loop.start, counter);
    else if (step == 1 && (test->op == TOKEN_LESS || test->op == TOKEN_LESS_EQUAL))
        bound = test->right;
    return (Reach){counter, bound, step > 0 && test->op == TOKEN_LESS, stmt->loop.body.span.start};
}

// The `n` of `v[n]` in the array's only declaration, if it still has that value. Else null.
static const Variable *length_variable(const Lint *lint, const Variable *array) {
    Declarator *const *all = lint->program->declarators.items;
    uint32_t low = 0;
    for (uint32_t high = lint->program->declarators.count - 1; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (all[middle]->span.start < array->span.start)
            low = middle + 1;
        else
            high = middle;
    }
    const Expr *length = all[low]->length;
    if (all[low]->variable != array || array->latest.start != array->span.start || !length ||
        length->kind != EXPR_NAME || array->owner != lint->function ||
        length->variable->owner != lint->function)
        return NULL;
    return length->variable->last_write < array->span.start ? length->variable : NULL;
}

// Only an index that every pass of the innermost loop reaches is judged.
void warn_of_loop_past_end(Lint *lint, const Expr *element) {
    OpenLoop *loop = lint->loop;
    const Variable *array = expr_variable(element);
    if (!array || array->grows || lint->open_branches > loop->open_branches ||
        lint->last_jump > loop->stmt->span.start)
        return;
    if (!loop->is_measured)
        loop->reach = reach_of(loop->stmt);
    loop->is_measured = true;
    Reach reach = loop->reach;
    RtInt offset, bound, length = array->longest;
    if (!reach.bound || !reach.counter || element->span.start < reach.body_start ||
        reach.counter->last_write > reach.body_start ||
        !is_offset_of(element->right, reach.counter, &offset))
        return;
    const Variable *named = length < 0 ? length_variable(lint, array) : NULL;
    if (length < 0 ? !named || !is_offset_of(reach.bound, named, &bound)
                   : !lint_constant(reach.bound, &bound))
        return;
    RtInt last = bound - reach.short_by;
    if (last + offset < (named ? 0 : length))
        return;
    const char *value = !named      ? diag_number(lint->diagnostics, last)
                        : last == 0 ? named->name->text
                                    : string_format(lint->arena, "%s %c %lld", named->name->text,
                                                    last < 0 ? '-' : '+', last < 0 ? -last : last);
    Say say =
        SAY(MSG_LOOP_PAST_END, reach.counter->name->text, value, lint_quote(lint, element->span));
    Diagnostic *warning = lint_warn(lint, reach.bound->span, say);
    diag_note(warning, array->span, SAY(MSG_DECLARED_HERE));
    diag_help(warning, SAY(MSG_INDEXES_START_AT_ZERO));
    loop->reach.bound = NULL;  // Once is enough.
}
