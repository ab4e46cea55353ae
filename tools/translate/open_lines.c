// For a target whose every print ends its line: an unfinished line waits in a variable. The prints
// arrive as TOKEN_PRINT and TOKEN_PRINT_LINE. Following the flow tells which can meet such a line.
#include "core/sema/check.h"
#include "tools/translate/translator.h"

// How the line may be at some place. With none of these, the place is not reached.
typedef uint8_t LineStates;
enum { FINISHED = 1, OPEN = 2, AS_CALLED = 4 };

typedef struct LineFlow {
    Translator *t;
    LineStates now, at_break;
    Span opened;  // The latest print that left a line open.
    bool changed;
} LineFlow;

static void add_states(LineFlow *flow, LineStates *known, LineStates more) {
    flow->changed |= (*known | more) != *known;
    *known |= more;
}

static LineStates resolved(LineStates states, LineStates as_called) {
    return states & AS_CALLED ? (states & ~AS_CALLED) | as_called : states;
}

static LineStates actual(const LineFlow *flow) {
    return resolved(flow->now, flow->t->routine->line_before);
}

static void follow_expression(Translator *t, Expr *expr) {
    LineFlow *flow = t->pass;
    if ((actual(flow) & OPEN) && can_fail(t, expr))
        note(t, flow->opened, MSG_LINE_WAITS, "", "");
    if (expr->kind == EXPR_CALL && !callee_of(expr)->helper.name) {
        add_states(flow, &callee_of(expr)->line_before, actual(flow));
        flow->now = resolved(callee_of(expr)->line_after, flow->now);
    }
}

// Apart from its expressions. A read counts, since its prompt would be late in any case.
static bool statement_can_fail(Translator *t, const Stmt *stmt) {
    const Declarator *declared = stmt->kind == STMT_DECLARE ? stmt->declare.first : NULL;
    const Expr *value = declared                    ? declared->value
                        : stmt->kind == STMT_ASSIGN ? stmt->assign.values
                                                    : NULL;
    if (value && type_is_array(value->type)) {
        const Expr *target =
            declared ? make_name(t, symbol_of(declared->variable)) : stmt->assign.targets;
        return known_length(value) < 0 || known_length(value) > known_length(target);
    }
    if (stmt->kind == STMT_COUNT)
        return stmt->count->step && interval_has(range_of(t, stmt->count->step), 0);
    return stmt->kind == STMT_READ ||
           (declared && declared->length && range_of(t, declared->length).low < 0);
}

static bool runs_at_least_once(Translator *t, const Stmt *stmt) {
    const Counting *loop = counting_of(t, stmt);
    return loop && loop->start && (!loop->step || range_of(t, loop->step).low > 0) &&
           interval_compare(loop->inclusive ? OP_LE : OP_LT, range_of(t, loop->start),
                            range_of(t, loop->limit))
               .low;
}

static void follow(LineFlow *flow, Stmt *first);

static void follow_loop(LineFlow *flow, Stmt *stmt) {
    Translator *t = flow->t;
    LineStates outer = flow->at_break, skipped = runs_at_least_once(t, stmt) ? 0 : flow->now;
    LineStates before = flow->now, after = flow->at_break = 0;
    for (LineStates followed = 0; followed != before; before |= after) {
        flow->now = followed = before;
        follow(flow, body_of(stmt)->first);
        follow(flow, stmt->kind == STMT_FOR ? stmt->loop.update : NULL);
        if (stmt->kind != STMT_COUNT && stmt->loop.condition)
            rewrite_expression(t, stmt->loop.condition, follow_expression);
        after = flow->now;
    }
    bool is_endless = stmt->kind != STMT_COUNT && condition_is_always_true(stmt->loop.condition);
    flow->now = flow->at_break | (is_endless ? 0 : skipped | after);
    flow->at_break = outer;
}

static void follow(LineFlow *flow, Stmt *first) {
    Translator *t = flow->t;
    for (Stmt *stmt = first; stmt; stmt = stmt->next) {
        LineStates ends = 0;
        for (Arm *arm = stmt->kind == STMT_IF ? stmt->branch.arms : NULL; arm; arm = arm->next) {
            if (arm->test)
                rewrite_expression(t, arm->test, follow_expression);
            LineStates otherwise = arm->test ? flow->now : 0;
            follow(flow, arm->body.first);
            ends |= flow->now;
            flow->now = otherwise;
        }
        flow->now |= ends;
        follow(flow, stmt->kind == STMT_FOR ? stmt->loop.start : NULL);
        ExprList own = stmt->kind == STMT_IF ? (ExprList){0} : expressions_of(t, stmt);
        VEC_EACH (Expr *, expr, own)
            rewrite_expression(t, expr, follow_expression);
        if ((actual(flow) & OPEN) && statement_can_fail(t, stmt))
            note(t, flow->opened, MSG_LINE_WAITS, "", "");
        if (stmt->kind == STMT_PRINT) {
            stmt->io.arguments->flags |= actual(flow) & OPEN ? EXPR_MARKED : 0;
            flow->now = stmt->io.keyword == TOKEN_PRINT ? OPEN : FINISHED;
            flow->opened = flow->now == OPEN ? stmt->span : flow->opened;
        }
        if (is_loop(stmt))
            follow_loop(flow, stmt);
        flow->at_break |= stmt->kind == STMT_BREAK ? flow->now : 0;
        add_states(flow, &t->routine->line_after, stmt->kind == STMT_RETURN ? flow->now : 0);
        flow->now = stmt->kind == STMT_BREAK || stmt->kind == STMT_RETURN ? 0 : flow->now;
    }
}

static Expr *append_text(Translator *t, Expr *start, const Expr *text) {
    if (text->kind == EXPR_BINARY && text->type == TYPE_STRING)
        return join_text(t, append_text(t, start, text->left), text->right);
    return is_empty_text(text) ? start : join_text(t, start, text);
}

static void use_buffer(Translator *t, Stmt *stmt, Stmts *out) {
    Symbol *line = t->pass;
    if (stmt->kind != STMT_PRINT) {
        put(out, stmt);
        return;
    }
    Expr *text = stmt->io.arguments;
    bool continues = text->flags & EXPR_MARKED, ends = stmt->io.keyword == TOKEN_PRINT_LINE;
    text->flags &= ~EXPR_MARKED;
    if (continues && has_call(t, text))  // Which may print.
        spill(t, text, "text", out);
    if (continues || !ends)
        text = append_text(t, continues ? make_name(t, line) : make_text(t, ""), text);
    put(out, ends ? make_print(t, TOKEN_PRINT, text) : make_set(t, line, text));
    if (continues && ends)
        put(out, make_set(t, line, make_text(t, "")));
}

void buffer_open_lines(Translator *t) {
    LineFlow flow = {t, .changed = true};
    uint32_t caveats = t->caveats.count;
    t->pass = &flow;
    for (bool is_last = false; !is_last;) {
        is_last = !flow.changed;
        flow.changed = false;
        t->caveats.count = caveats;
        EACH_ROUTINE (t, routine) {
            flow.now = routine == t->entry ? FINISHED : AS_CALLED;
            follow(&flow, routine->function.body.first);
            add_states(&flow, &routine->line_after, flow.now);
        }
    }
    Symbol *line = t->pass = make_symbol(t, "line", TYPE_STRING);
    line->why = MSG_WHY_LINE;
    put(&t->unplaced, make_declare(t, line, NULL));
    rewrite_statements(t, use_buffer);
    Block *body = &(t->routine = t->entry)->function.body;
    if (!(t->entry->line_after & OPEN)) {
        for (Stmt *stmt = body->first; stmt && stmt->next; stmt = stmt->next)
            if (!stmt->next->next && targets_of(stmt->next) &&
                root_of(targets_of(stmt->next)) == line)
                stmt->next = NULL;  // Nothing is left to read the emptied line.
        return;
    }
    note(t, flow.opened, MSG_EXTRA_LINE_END, "", "");
    remove_returns(t, body, NULL);
    Expr *is_open = make_binary(t, make_name(t, line), TOKEN_NOT_EQUAL, make_text(t, ""));
    body->first = chain(body->first,
                        make_if(t, is_open, make_print(t, TOKEN_PRINT, make_name(t, line)), NULL));
}
