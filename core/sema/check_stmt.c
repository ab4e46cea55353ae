// Statements, and whether their ends can be reached (specs/common.md, G11).
//
// A function here that returns a bool tells whether the program can go on after the statement.
// That is how a missing return is found.
#include "core/sema/checker.h"

static bool check_block(Checker *c, Block block) {
    scope_enter_block(c);
    bool completes = check_statements(c, block.first);
    scope_leave_block(c);
    return completes;
}

static bool check_branch(Checker *c, Stmt *stmt) {
    Type subject =
        stmt->kind == STMT_SWITCH ? check_subject(c, stmt->branch.subject) : TYPE_UNKNOWN;
    Table cases = {0};
    bool completes = false, exhaustive = false;
    for (Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        if (!arm->test)
            exhaustive = true;
        else if (stmt->kind == STMT_SWITCH)
            check_case(c, arm->test, subject, &cases);
        else
            check_condition(c, &arm->test);
        completes |= check_block(c, arm->body);
    }
    return completes || !exhaustive;
}

// The caller has entered the loop's block, to which a declaration in its header belongs.
static bool check_loop_body(Checker *c, Block body, LoopContext *loop) {
    LoopContext *outer = c->loop;
    c->loop = loop;
    bool completes = check_statements(c, body.first);
    c->loop = outer;
    scope_leave_block(c);
    return completes;
}

static bool can_be_false(Expr *condition) {
    return condition && condition->type != TYPE_UNKNOWN && !condition_is_always_true(condition);
}

static bool check_loop(Checker *c, Stmt *stmt) {
    LoopContext loop = {0};
    scope_enter_block(c);
    if (stmt->loop.start)
        check_statement(c, stmt->loop.start);
    if (stmt->loop.condition && stmt->kind != STMT_DO_WHILE)
        check_condition(c, &stmt->loop.condition);
    if (stmt->loop.update)
        check_statement(c, stmt->loop.update);
    bool tests_again = check_loop_body(c, stmt->loop.body, &loop) || loop.has_continue;
    if (stmt->kind == STMT_DO_WHILE)
        check_condition(c, &stmt->loop.condition);
    bool reaches_test = tests_again || stmt->kind != STMT_DO_WHILE;
    return loop.has_break || (reaches_test && can_be_false(stmt->loop.condition));
}

static Type check_counter_type(Checker *c, Span span, Type type) {
    if (type == TYPE_UNKNOWN || type_in(type, c->rules->counters))
        return type;
    report(c, span,
           SAY(MSG_MUST_BE_INT, diag_phrase(c->diagnostics, SAY(MSG_A_COUNTER)),
               type_name(c, TYPE_INT), type_name(c, type)));
    return TYPE_UNKNOWN;
}

// `type` is the counter's. A loop that goes by fractions is one mistake, reported at the last.
static void check_bounds(Checker *c, Counting *loop, Type type) {
    Expr **bounds[] = {&loop->step, &loop->limit, &loop->start};
    size_t count = COUNT_OF(bounds);
    if (loop->start && c->rules->counters != INTS) {
        check_stored(c, &loop->start,
                     (Destination){type, MSG_CANNOT_STORE, .name = loop->counter->span});
        count--;
    }
    bool is_refused = false;
    for (size_t i = 0; i < count; i++) {
        Expr **bound = bounds[i];
        if (!*bound)
            continue;
        if (is_refused || (bound == &loop->start && type != TYPE_INT)) {
            check_value(c, *bound);
            continue;
        }
        check_int(c, *bound, MSG_A_BOUND);
        is_refused = (*bound)->type == TYPE_FLOAT;
        convert(c, bound, type == TYPE_FLOAT ? TYPE_FLOAT : TYPE_INT);
    }
}

static void check_counting(Checker *c, Counting *loop) {
    Declarator *declared = loop->declared;
    Type type = declared ? declared->type : check_value(c, loop->counter);
    if (declared && type == TYPE_UNKNOWN)
        type = TYPE_INT;
    type = check_counter_type(c, loop->counter->span, type);
    check_bounds(c, loop, type);
    scope_enter_block(c);
    if (declared) {
        scope_declare(c, declared, type, STORAGE_LOCAL);
        check_value(c, loop->counter);
    }
    LoopContext jumps = {0};
    check_loop_body(c, loop->body, &jumps);
}

static void check_jump(Checker *c, const Stmt *stmt) {
    if (!c->loop)
        report_jump_outside_loop(c, stmt);
    else if (stmt->kind == STMT_BREAK)
        c->loop->has_break = true;
    else
        c->loop->has_continue = true;
}

// The value is still checked, for the other mistakes that it may hold.
static void refuse_returned_value(Checker *c, Stmt *stmt) {
    Span name = c->function->span;
    if (stmt->value->kind != EXPR_INVALID)
        diag_note(report(c, stmt->value->span, SAY(MSG_RETURN_HAS_VALUE, quote(c, name))), name,
                  SAY(MSG_DEFINED_HERE));
    if (stmt->value->kind == EXPR_CALL)
        check_call(c, stmt->value);
    else
        check_stored(c, &stmt->value, (Destination){.type = TYPE_UNKNOWN});
}

static void check_return(Checker *c, Stmt *stmt) {
    const Function *function = c->function;
    Type type = function->result.type;
    if (!stmt->value) {
        if (type != TYPE_VOID && type != TYPE_UNKNOWN)
            report(c, stmt->span,
                   SAY(MSG_RETURN_NEEDS_VALUE, quote(c, function->span), type_name(c, type)));
        return;
    }
    if (type == TYPE_VOID)
        refuse_returned_value(c, stmt);
    else
        check_stored(c, &stmt->value,
                     (Destination){type, MSG_CANNOT_RETURN, .name = function->span});
    check_literal_fits(c, stmt->value, literal_length(function->result.length));
}

// A call to nothing may be a misspelt return, so no other is asked for after it.
static bool check_call_statement(Checker *c, Expr *call) {
    return call->kind == EXPR_CALL && check_call(c, call) != TYPE_UNKNOWN;
}

bool check_statement(Checker *c, Stmt *stmt) {
    c->statement = stmt;
    switch (stmt->kind) {
    case STMT_FUNCTION: break;  // Only at the top level: see check.c.
    case STMT_DECLARE: check_declaration(c, stmt); break;
    case STMT_ASSIGN: check_assignment(c, stmt); break;
    case STMT_CALL: return check_call_statement(c, stmt->value);
    case STMT_PRINT: check_print(c, stmt); break;
    case STMT_READ: check_read(c, stmt); break;
    case STMT_IF:
    case STMT_SWITCH: return check_branch(c, stmt);
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR: return check_loop(c, stmt);
    case STMT_COUNT: check_counting(c, stmt->count); break;
    case STMT_BREAK:
    case STMT_CONTINUE: check_jump(c, stmt); return false;
    case STMT_RETURN: check_return(c, stmt); return false;
    }
    return true;
}

bool check_statements(Checker *c, Stmt *first) {
    bool completes = true;
    for (Stmt *stmt = first; stmt && !diag_is_full(c->diagnostics); stmt = stmt->next) {
        stmt->is_unreachable = !completes;
        completes &= check_statement(c, stmt);
    }
    return completes;
}
