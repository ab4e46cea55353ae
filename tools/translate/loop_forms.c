// Loops: counted ones, those with three parts as in C, and those that test last.
#include "core/sema/check.h"
#include "tools/translate/translator.h"

void loop_to_while(Translator *t, Stmt *loop, Stmts *out) {
    put(out, loop->loop.start);
    loop->kind = STMT_WHILE;
    loop->loop.condition = loop->loop.condition ? loop->loop.condition : make_bool(t, true);
    if (loop->loop.update)
        loop->loop.update->span = (Span){0};
    loop->loop.body.first = chain(loop->loop.body.first, loop->loop.update);
    loop->loop.start = loop->loop.update = NULL;
    put(out, loop);
}

static Stmt *break_unless(Translator *t, const Expr *condition) {
    return make_if(t, make_not(t, condition), make_break(t), NULL);
}

// `while (c)` becomes `while (true) { if (not c) break;`, which gives `c` room before it.
void test_inside_loop(Translator *t, Stmt *loop) {
    loop->loop.body.first = chain(break_unless(t, loop->loop.condition), loop->loop.body.first);
    loop->loop.condition = make_bool(t, true);
}

static void rewrite_do_while(Translator *t, Stmt *loop, Stmts *out) {
    Expr *condition = loop->loop.condition;
    Stmt *again = NULL;
    loop->kind = STMT_WHILE;
    loop->loop.condition = make_bool(t, true);
    if (!target_has(t, TOKEN_BREAK) && !condition_is_always_true(condition)) {
        Symbol *flag = put_variable(t, out, "again", make_bool(t, true));
        again = make_set(t, flag, condition);
        loop->loop.condition = make_name(t, flag);
    } else if (!condition_is_always_true(condition)) {
        again = break_unless(t, condition);
    }
    loop->loop.body.first = chain(loop->loop.body.first, again);
    put(out, loop);
}

static bool needs_flag(Translator *t, Stmt *loop) {
    return !target_has(t, TOKEN_BREAK) && has_jump(t, body_of(loop)->first, STMT_BREAK);
}

// Declares a loop's own counter before it, or shares that of an earlier loop of the block.
static void declare_counter(Translator *t, Symbol *counter, Stmt *loop, Stmts *out) {
    for (const Stmt *stmt = out->first; stmt; stmt = stmt->next) {
        Symbol *spare =
            stmt->kind == STMT_DECLARE ? symbol_of(stmt->declare.first->variable) : NULL;
        if (spare && spare->is_spare_counter && type_of(spare) == type_of(counter) &&
            string_equal(spare->variable.name->text, counter->variable.name->text)) {
            counter->becomes = spare;
            rebind(t, loop);
            return;
        }
    }
    counter->is_spare_counter = true;
    put(out, make_declare(t, counter, NULL));
}

static void put_for(Translator *t, Stmt *loop, Stmts *out) {
    Stmt *start = loop->loop.start;
    bool has_form = t->forms->forms.loop && !needs_flag(t, loop);
    if (has_form && t->forms->declares_values) {
        put(out, loop);
        return;
    }
    if (start && start->kind == STMT_DECLARE && start->declare.first->value &&
        !type_is_array(start->declare.first->type)) {
        Symbol *counter = symbol_of(start->declare.first->variable);
        loop->loop.start = start = make_set(t, counter, start->declare.first->value);
        declare_counter(t, counter, loop, out);
    }
    if (has_form && start && start->kind == STMT_ASSIGN && loop->loop.condition &&
        loop->loop.update)
        put(out, loop);
    else
        loop_to_while(t, loop, out);
}

static Interval step_of(const Translator *t, const Counting *loop) {
    return loop->step ? range_of(t, expr_unconverted(loop->step)) : (Interval){1, 1};
}

// 1 or -1, or 0 if it is not known.
static int direction_of(const Translator *t, const Counting *loop) {
    return (step_of(t, loop).low > 0) - (step_of(t, loop).high < 0);
}

// Notes a loop that may leave the ints when its counter, or else its limit, takes one more step.
// Not if that is a billion turns away and no jump cuts them short (docs/translation.md).
static void note_last_value(Translator *t, const Counting *loop, bool moves_limit) {
    const Interval modest = {-(1 << 30), 1 << 30}, few = {-10, 10};
    int direction = direction_of(t, loop);
    Interval limit = range_of(t, loop->limit), beyond = step_of(t, loop);
    if (moves_limit)
        beyond.low = beyond.high = loop->inclusive ? direction : -direction;
    else if (!loop->inclusive)
        beyond = (Interval){beyond.low - direction, beyond.high - direction};
    bool is_cut_short =
        moves_limit && loop->inclusive &&
        (has_jump(t, loop->body.first, STMT_BREAK) || has_jump(t, loop->body.first, STMT_RETURN));
    bool starts_far = (moves_limit && !loop->inclusive) ||
                      (loop->start && interval_within(range_of(t, loop->start), modest));
    bool is_far = starts_far && limit.low < modest.high && limit.high > modest.low &&
                  interval_within(beyond, few);
    if (loop->counter->type == TYPE_INT && !fits_both(t, limit, OP_ADD, beyond) &&
        (!is_far || is_cut_short))
        note(t, loop->limit->span, MSG_LOOP_AT_THE_END, "", "");
}

ASSERT_ENUM_ORDER(TOKEN_LESS, TOKEN_LESS_EQUAL, TOKEN_GREATER, TOKEN_GREATER_EQUAL);

static Expr *bound_test(Translator *t, const Counting *loop, int direction) {
    TokenKind op = (direction > 0 ? TOKEN_LESS : TOKEN_GREATER) + loop->inclusive;
    return make_binary(t, make_name(t, root_of(loop->counter)), op, duplicate(t, loop->limit));
}

static void settle_bounds(Translator *t, Stmt *stmt, Stmts *out) {
    Counting *loop = stmt->count;
    ExprList bounds = expressions_of(t, stmt);
    bool calls = false;
    VEC_EACH (const Expr *, bound, bounds)
        calls |= has_call(t, bound);
    VEC_EACH (Expr *, bound, bounds) {
        bool is_start = bound == loop->start;
        if (is_start
                ? calls &&
                      (has_call(t, loop->limit) || (loop->step && has_call(t, loop->step)) ||
                       !is_steady(t, loop->limit, stmt) ||
                       (loop->step && !is_steady(t, loop->step, stmt))) &&
                      (has_call(t, bound) || calls_can_change(t, bound) || !is_harmless(t, bound))
                : !is_steady(t, bound, stmt) || (bound == loop->step && !is_harmless(t, bound)))
            spill(t, bound, is_start ? "first" : bound == loop->limit ? "limit" : "stride", out);
    }
}

void count_to_for(Translator *t, Stmt *stmt, Stmts *out) {
    Counting *loop = stmt->count;
    Symbol *counter = root_of(loop->counter);
    Type type = type_of(counter);
    int direction = direction_of(t, loop);
    note_last_value(t, loop, false);
    if (type == TYPE_INT && !is_steady(t, loop->counter, loop->body.first))
        note(t, loop->counter->span, MSG_LOOP_AT_THE_END, "", "");
    settle_bounds(t, stmt, out);
    Expr *by = loop->step ? loop->step : make_converted(t, make_int(t, 1), type);
    Expr *test = bound_test(t, loop, direction);
    if (direction == 0) {
        note(t, by->span, MSG_ZERO_STEP, "", "");
        Expr *zero = make_literal(t, type, 0);
        Expr *up = make_binary(t, duplicate(t, by), TOKEN_GREATER, zero);
        Expr *down = make_binary(t, duplicate(t, by), TOKEN_LESS, zero);
        test = make_binary(t, make_binary(t, up, TOKEN_AND, bound_test(t, loop, 1)), TOKEN_OR,
                           make_binary(t, down, TOKEN_AND, test));
    }
    Expr *next = by->kind == EXPR_INT && by->magnitude <= INT16_MAX
                     ? make_offset(t, make_name(t, counter), expr_int_value(by))
                     : make_binary(t, make_name(t, counter), TOKEN_PLUS, by);
    Stmt *start = loop->declared ? make_declare(t, counter, loop->start)
                  : loop->start  ? make_assign(t, loop->counter, loop->start)
                                 : NULL;
    stmt->kind = STMT_FOR;
    stmt->loop.start = start;
    stmt->loop.condition = test;
    stmt->loop.update = make_assign(t, loop->counter, next);
    stmt->loop.body = loop->body;
}

static void rewrite_count(Translator *t, Stmt *stmt, Stmts *out) {
    Counting *loop = stmt->count;
    int direction = direction_of(t, loop);
    bool shifts = loop->inclusive != t->forms->count_includes_limit;
    if (!t->forms->forms.count || !type_in(loop->counter->type, t->to->counters) ||
        needs_flag(t, stmt) || (shifts && direction == 0)) {
        count_to_for(t, stmt, out);
        put_for(t, stmt, out);
        return;
    }
    if (loop->step_before_limit && (has_call(t, loop->step) || has_call(t, loop->limit)))
        settle_bounds(t, stmt, out);
    loop->step_before_limit = false;
    if (t->from->int_bits != t->to->int_bits || (shifts && loop->inclusive))
        note_last_value(t, loop, false);
    if (shifts) {
        if (t->from->int_bits >= t->to->int_bits)
            note_last_value(t, loop, true);
        loop->limit = make_offset(t, loop->limit, loop->inclusive ? direction : -direction);
        loop->inclusive = !loop->inclusive;
    }
    loop->start = loop->start ? loop->start : take(t, loop->counter);
    if (loop->declared && !t->forms->forms.declaring_count) {
        loop->declared = NULL;
        declare_counter(t, root_of(loop->counter), stmt, out);
    }
    put(out, stmt);
}

// The counted loop that `for (i = a; i < b; i = i + 1)` is, or null.
static Counting *as_counting(Translator *t, const Stmt *stmt) {
    Stmt *start = stmt->loop.start, *update = stmt->loop.update;
    const Expr *test = stmt->loop.condition;
    if (!start || !update || !test || test->kind != EXPR_BINARY || test->op < TOKEN_LESS ||
        test->op > TOKEN_GREATER_EQUAL || test->left->kind != EXPR_NAME ||
        test->left->type != TYPE_INT)
        return NULL;
    const Symbol *counter = root_of(test->left);
    bool declares = start->kind == STMT_DECLARE;
    Variable *started =
        declares ? start->declare.first->variable : expr_variable(start->assign.targets);
    Expr *first = declares ? start->declare.first->value : start->assign.values;
    const Expr *next = update->assign.values;
    int direction = test->op <= TOKEN_LESS_EQUAL ? 1 : -1;
    if (symbol_of(started) != counter || root_of(update->assign.targets) != counter || !first ||
        next->kind != EXPR_BINARY || next->op != (direction > 0 ? TOKEN_PLUS : TOKEN_MINUS) ||
        next->left->kind != EXPR_NAME || root_of(next->left) != counter ||
        next->right->kind != EXPR_INT || expr_int_value(next->right) < 1 ||
        !is_steady(t, test->right, (Stmt *)stmt) ||
        !is_steady(t, test->left, stmt->loop.body.first))
        return NULL;
    RtInt step = direction * expr_int_value(next->right);
    Counting *loop = NEW(t->arena, Counting);
    *loop = (Counting){.counter = make_name(t, root_of(test->left)),
                       .declared = declares ? make_declarator(t, symbol_of(started)) : NULL,
                       .start = first,
                       .limit = test->right,
                       .step = step == 1 ? NULL : make_int(t, step),
                       .inclusive = test->op == TOKEN_LESS_EQUAL || test->op == TOKEN_GREATER_EQUAL,
                       .body = stmt->loop.body};
    return loop;
}

const Counting *counting_of(Translator *t, const Stmt *stmt) {
    return stmt->kind == STMT_FOR     ? as_counting(t, stmt)
           : stmt->kind == STMT_COUNT ? stmt->count
                                      : NULL;
}

static void rewrite_loop(Translator *t, Stmt *stmt, Stmts *out) {
    Counting *counting = stmt->kind == STMT_FOR && !t->forms->forms.loop && t->forms->forms.count &&
                                 !needs_flag(t, stmt)
                             ? as_counting(t, stmt)
                             : NULL;
    if (counting) {
        note_last_value(t, counting, false);
        stmt->kind = STMT_COUNT;
        stmt->count = counting;
    }
    if (stmt->kind == STMT_COUNT)
        rewrite_count(t, stmt, out);
    else if (stmt->kind == STMT_FOR)
        put_for(t, stmt, out);
    else if (stmt->kind == STMT_DO_WHILE)
        rewrite_do_while(t, stmt, out);
    else
        put(out, stmt);
}

void rewrite_loops(Translator *t) {
    rewrite_statements(t, rewrite_loop);
}
