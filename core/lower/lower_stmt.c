// Statements, as blocks and the edges between them.
#include "core/lower/lowerer.h"

static void lower_statement(Lowerer *l, const Stmt *stmt);

// Goes on to `yes` or to `no`. `subject` is a switch's value, and null in an if.
static void lower_arm_test(Lowerer *l, const Arm *arm, Instr *subject, IrBlock *yes, IrBlock *no) {
    mark_arm_test(l, arm, &yes, &no);
    if (!subject) {
        lower_condition(l, arm->test, yes, no);
        return;
    }
    Instr *value = lower_expr(l, arm->test);
    Instr *matches = append(l, OP_EQ, IR_BOOL, site_of(l, arm->test->span), subject, value);
    ir_branch(l->func, l->block, matches, yes, no);
}

static void lower_branch(Lowerer *l, const Stmt *stmt) {
    Instr *subject = stmt->kind == STMT_SWITCH ? lower_expr(l, stmt->branch.subject) : NULL;
    IrBlock *done = ir_new_block(l->func);
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        IrBlock *otherwise = arm->next ? ir_new_block(l->func) : done;
        if (arm->test) {
            IrBlock *taken = ir_new_block(l->func);
            lower_arm_test(l, arm, subject, taken, otherwise);
            l->block = taken;
        }
        lower_statements(l, arm->body.first);
        ir_jump(l->func, l->block, done);
        l->block = otherwise;
    }
    if (!stmt->branch.arms)
        continue_in(l, done);
}

static Span loop_heading(const Stmt *stmt, Block body) {
    return (Span){stmt->span.start, body.span.start};
}

IrBlock *new_loop_top(Lowerer *l, const Stmt *stmt, Block body) {
    IrBlock *top = ir_new_block(l->func);
    top->loop_site = site_of(l, loop_heading(stmt, body));
    return top;
}

void lower_loop_body(Lowerer *l, const Stmt *stmt, Block body, LoopExits exits) {
    LoopExits outer = l->loop;
    l->loop = exits;
    append_time_check(l, loop_heading(stmt, body));
    lower_statements(l, body.first);
    l->loop = outer;
    continue_in(l, exits.next);
}

static void lower_loop_test(Lowerer *l, const Stmt *stmt, IrBlock *body, IrBlock *done) {
    mark_loop_test(l, stmt, &body, &done);
    lower_condition(l, stmt->loop.condition, body, done);
}

// start;  top: test;  body;  next: update;  back to top;  done:
// A do-while has its test after the body instead.
static void lower_loop(Lowerer *l, const Stmt *stmt) {
    IrBlock *top = new_loop_top(l, stmt, stmt->loop.body);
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
    l->block = exits.done;
}

static void lower_return(Lowerer *l, const Stmt *stmt) {
    Instr *value = stmt->value ? lower_owned(l, stmt->value) : NULL;
    if (value) {
        value = fit_to_stated_length(l, value, &l->function->result, stmt->value->span);
        mark_result(l, value);
    }
    hand_back_arrays(l);
    append(l, OP_RETURN, IR_VOID, site_of(l, stmt->span), value, NULL);
    l->block = ir_new_block(l->func);
}

static void lower_statement(Lowerer *l, const Stmt *stmt) {
    mark_enter_statement(l, stmt);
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
    case STMT_BREAK: jump_away(l, l->loop.done); break;
    case STMT_CONTINUE: jump_away(l, l->loop.next); break;
    case STMT_RETURN: lower_return(l, stmt); break;
    }
    mark_leave(l);
}

void lower_statements(Lowerer *l, const Stmt *first) {
    mark_enter_block(l, first);
    for (const Stmt *stmt = first; stmt; stmt = stmt->next)
        lower_statement(l, stmt);
    mark_leave(l);
}
