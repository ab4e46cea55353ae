// Statements, as blocks and the edges between them.
#include "core/lower/lowerer.h"

static void lower_branch(Lowerer *l, const Stmt *stmt) {
    Instr *subject = stmt->kind == STMT_SWITCH ? lower_expr(l, stmt->branch.subject) : NULL;
    IrBlock *done = ir_new_block(l->func);
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        IrBlock *otherwise = arm->next ? ir_new_block(l->func) : done;
        if (arm->test) {
            IrBlock *taken = ir_new_block(l->func);
            if (subject) {
                Instr *value = lower_expr(l, arm->test);
                Instr *matches =
                    emit(l, OP_EQ, IR_BOOL, site_of(l, arm->test->span), subject, value);
                ir_branch(l->func, l->block, matches, taken, otherwise);
            } else {
                lower_condition(l, arm->test, taken, otherwise);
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

static void lower_loop(Lowerer *l, const Stmt *stmt) {
    IrBlock *top = ir_new_block(l->func);
    LoopExits exits = {ir_new_block(l->func), ir_new_block(l->func)};
    if (stmt->loop.start)
        lower_statement(l, stmt->loop.start);
    continue_in(l, top);
    if (stmt->kind != STMT_DO_WHILE) {
        IrBlock *body = ir_new_block(l->func);
        lower_condition(l, stmt->loop.condition, body, exits.done);
        l->block = body;
    }
    lower_loop_body(l, stmt, stmt->loop.body, exits);
    if (stmt->loop.update)
        lower_statement(l, stmt->loop.update);
    lower_condition(l, stmt->kind == STMT_DO_WHILE ? stmt->loop.condition : NULL, top, exits.done);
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

// specs/common.md, G10.
static void lower_counting(Lowerer *l, const Stmt *stmt) {
    const Counting *loop = stmt->count;
    const Variable *counter = loop->counter->variable;
    IrType type = lower_type(l, counter->type);
    Instr *start = lower_expr(l, loop->start ? loop->start : loop->counter);
    Instr *step = loop->step_before_limit ? lower_step(l, loop, type) : NULL;
    Instr *limit = lower_expr(l, loop->limit);
    step = step ? step : lower_step(l, loop, type);
    check_step(l, loop, step);
    set_variable(l, counter, start, loop->counter->span);

    uint32_t site = site_of(l, loop->counter->span);
    IrBlock *top = ir_new_block(l->func), *body = ir_new_block(l->func);
    LoopExits exits = {ir_new_block(l->func), ir_new_block(l->func)};
    continue_in(l, top);
    ir_branch(l->func, top, counter_in_range(l, loop, site, limit, step), body, exits.done);
    l->block = body;
    lower_loop_body(l, stmt, loop->body, exits);

    Instr *value = lower_expr(l, loop->counter);
    if (ir_is_int(type)) {
        IrBlock *advance = ir_new_block(l->func);
        ir_branch(l->func, l->block, emit(l, OP_ADD_OVERFLOWS, IR_BOOL, site, value, step),
                  exits.done, advance);
        l->block = advance;
    }
    value = emit(l, OP_ADD, type, site, value, step);
    value->mode = ir_is_int(type) ? MODE_EXACT : MODE_PLAIN;
    set_variable(l, counter, value, loop->counter->span);
    ir_jump(l->func, l->block, top);
    l->block = exits.done;
}

static void lower_return(Lowerer *l, const Stmt *stmt) {
    Instr *value = stmt->value ? lower_owned(l, stmt->value) : NULL;
    if (value)
        value = fit_to_stated_length(l, value, &l->function->result, stmt->value->span);
    emit(l, OP_RETURN, IR_VOID, site_of(l, stmt->span), value, NULL);
    l->block = ir_new_block(l->func);
}

void lower_statement(Lowerer *l, const Stmt *stmt) {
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
    for (const Stmt *stmt = first; stmt; stmt = stmt->next)
        lower_statement(l, stmt);
}
