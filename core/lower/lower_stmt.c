// Statements, as blocks and the edges between them.
#include "core/lower/lowerer.h"

static void lower_test(Lowerer *l, const Expr *condition, IrBlock *yes, IrBlock *no) {
    yes = mark_outcome(l, true, yes);
    lower_condition(l, condition, yes, mark_outcome(l, false, no));
}

static void branch_on_test(Lowerer *l, Instr *test, IrBlock *yes, IrBlock *no) {
    mark(l, (Mark){.kind = MARK_OUTCOME}, test, NULL);
    ir_branch(l->func, l->block, test, yes, no);
}

static void lower_branch(Lowerer *l, const Stmt *stmt) {
    if (stmt->kind == STMT_SWITCH)
        mark_head(l, "switch", span_join(stmt->span, stmt->branch.subject->span));
    Instr *subject = stmt->kind == STMT_SWITCH ? lower_expr(l, stmt->branch.subject) : NULL;
    IrBlock *done = ir_new_block(l->func);
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        IrBlock *otherwise = arm->next ? ir_new_block(l->func) : done;
        if (arm->test) {
            IrBlock *taken = ir_new_block(l->func);
            mark_head(l, "test", span_join(arm->keyword, arm->test->span));
            if (subject) {
                Instr *value = lower_expr(l, arm->test);
                Instr *matches =
                    emit(l, OP_EQ, IR_BOOL, site_of(l, arm->test->span), subject, value);
                branch_on_test(l, matches, taken, otherwise);
            } else {
                lower_test(l, arm->test, taken, otherwise);
            }
            l->block = taken;
        }
        lower_statements(l, arm->body.first);
        ir_jump(l->func, l->block, done);
        l->block = otherwise;
    }
    if (!stmt->branch.arms)
        continue_in(l, done);
}

// Leaves off at the start of `exits.next`.
static void lower_loop_body(Lowerer *l, const Stmt *stmt, Block body, LoopExits exits) {
    LoopExits outer = l->loop;
    l->loop = exits;
    check_time(l, (Span){stmt->span.start, body.span.start});
    lower_statements(l, body.first);
    l->loop = outer;
    continue_in(l, exits.next);
}

static void lower_loop_test(Lowerer *l, const Stmt *stmt, IrBlock *body, IrBlock *done) {
    const Expr *condition = stmt->loop.condition;
    if (stmt->kind == STMT_WHILE)
        mark_head(l, "test", span_join(stmt->span, condition->span));
    else
        mark_step(l, "test",
                  condition ? condition->span
                            : (Span){stmt->span.start, stmt->loop.body.span.start});
    lower_test(l, condition, body, done);
}

static void lower_loop(Lowerer *l, const Stmt *stmt) {
    Span outer = l->scope;
    l->scope = stmt->span;
    IrBlock *top = ir_new_block(l->func);
    LoopExits exits = {ir_new_block(l->func), ir_new_block(l->func)};
    if (stmt->loop.start)
        lower_statement(l, stmt->loop.start);
    continue_in(l, top);
    if (stmt->kind != STMT_DO_WHILE) {
        IrBlock *body = ir_new_block(l->func);
        lower_loop_test(l, stmt, body, exits.done);
        l->block = body;
    }
    lower_loop_body(l, stmt, stmt->loop.body, exits);
    if (stmt->loop.update)
        lower_statement(l, stmt->loop.update);
    if (stmt->kind == STMT_DO_WHILE)
        lower_loop_test(l, stmt, top, exits.done);
    else
        ir_jump(l->func, l->block, top);
    l->scope = outer;
    l->block = exits.done;
}

static Instr *lower_step(Lowerer *l, const Counting *loop, IrType type) {
    if (loop->step)
        return lower_expr(l, loop->step);
    return ir_is_float(type) ? ir_float(l->module, type, 1) : ir_int(l->module, type, 1);
}

// A float counter's step was an int, and is checked as one.
static void check_step(Lowerer *l, const Counting *loop, Instr *step) {
    if (loop->step && !(ir_is_const(step) && step->integer != 0))
        emit(l, OP_CHECK_STEP, IR_VOID, site_of(l, loop->step->span),
             ir_is_float(step->type) ? step->args[0] : step, NULL);
}

static Instr *counter_in_range(Lowerer *l, const Counting *loop, uint32_t site, Instr *limit,
                               Instr *step) {
    Instr *counter = lower_expr(l, loop->counter);
    Op up = loop->inclusive ? OP_LE : OP_LT, down = loop->inclusive ? OP_GE : OP_GT;
    if (ir_is_const(step))
        return emit(l, step->integer > 0 ? up : down, IR_BOOL, site, counter, limit);
    Instr *rises = emit(l, OP_GT, IR_BOOL, site, step, ir_int(l->module, step->type, 0));
    Instr *below = emit(l, up, IR_BOOL, site, counter, limit);
    return emit_three(l, OP_SELECT, IR_BOOL, site, rises, below,
                      emit(l, down, IR_BOOL, site, counter, limit));
}

static void mark_counting(Lowerer *l, const Stmt *stmt) {
    const Counting *loop = stmt->count;
    bool ends_with_step = loop->step && loop->step->span.end > loop->limit->span.end;
    mark_head(l, "count", span_join(stmt->span, (ends_with_step ? loop->step : loop->limit)->span));
}

static void set_counter(Lowerer *l, const Stmt *stmt, Instr *value) {
    const Expr *counter = stmt->count->counter;
    set_variable(l, counter->variable, value, counter->span);
    mark(l, (Mark){MARK_WRITE, .span = stmt->span, .variable = counter->variable}, value, NULL);
}

// specs/common.md, G10.
static void lower_counting(Lowerer *l, const Stmt *stmt) {
    const Counting *loop = stmt->count;
    IrType type = lower_type(l, loop->counter->variable->type);
    mark_counting(l, stmt);
    Instr *start = lower_expr(l, loop->start ? loop->start : loop->counter);
    Instr *step = loop->step_before_limit ? lower_step(l, loop, type) : NULL;
    Instr *limit = lower_expr(l, loop->limit);
    step = step ? step : lower_step(l, loop, type);
    check_step(l, loop, step);
    set_counter(l, stmt, start);

    uint32_t site = site_of(l, loop->counter->span);
    IrBlock *top = ir_new_block(l->func), *body = ir_new_block(l->func);
    LoopExits exits = {ir_new_block(l->func), ir_new_block(l->func)};
    continue_in(l, top);
    branch_on_test(l, counter_in_range(l, loop, site, limit, step), body, exits.done);
    l->block = body;
    lower_loop_body(l, stmt, loop->body, exits);

    mark_counting(l, stmt);
    Instr *value = lower_expr(l, loop->counter);
    if (ir_is_int(type)) {
        IrBlock *advance = ir_new_block(l->func), *done = mark_outcome(l, false, exits.done);
        ir_branch(l->func, l->block, emit(l, OP_ADD_OVERFLOWS, IR_BOOL, site, value, step), done,
                  advance);
        l->block = advance;
    }
    value = emit(l, OP_ADD, type, site, value, step);
    value->mode = ir_is_int(type) ? MODE_EXACT : MODE_PLAIN;
    set_counter(l, stmt, value);
    ir_jump(l->func, l->block, top);
    l->block = exits.done;
}

static void lower_return(Lowerer *l, const Stmt *stmt) {
    Instr *value = stmt->value ? lower_owned(l, stmt->value) : NULL;
    if (value) {
        value = fit_to_stated_length(l, value, &l->function->result, stmt->value->span);
        mark(l, (Mark){.kind = MARK_RESULT}, value, NULL);
    }
    hand_back_arrays(l);
    emit(l, OP_RETURN, IR_VOID, site_of(l, stmt->span), value, NULL);
    l->block = ir_new_block(l->func);
}

void lower_statement(Lowerer *l, const Stmt *stmt) {
    mark_statement(l, stmt);
    switch (stmt->kind) {
    case STMT_FUNCTION: break;
    case STMT_DECLARE: lower_declaration(l, stmt); break;
    case STMT_ASSIGN: lower_assignment(l, stmt); break;
    case STMT_CALL: lower_expr(l, stmt->value); break;
    case STMT_PRINT: lower_print(l, stmt); break;
    case STMT_READ: lower_read(l, stmt); break;
    case STMT_IF:
    case STMT_SWITCH: lower_branch(l, stmt); break;
    case STMT_WHILE:
    case STMT_DO_WHILE:
    case STMT_FOR: lower_loop(l, stmt); break;
    case STMT_COUNT: lower_counting(l, stmt); break;
    case STMT_BREAK: jump_to(l, l->loop.done); break;
    case STMT_CONTINUE: jump_to(l, l->loop.next); break;
    case STMT_RETURN: lower_return(l, stmt); break;
    }
}

void lower_statements(Lowerer *l, const Stmt *first) {
    Span outer = l->scope;
    for (const Stmt *stmt = first; stmt && l->options.marks; stmt = stmt->next)
        l->scope = span_join(first->span, stmt->span);
    for (const Stmt *stmt = first; stmt; stmt = stmt->next)
        lower_statement(l, stmt);
    l->scope = outer;
}
