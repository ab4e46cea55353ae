// Loops with a counter, a limit and a step (specs/common.md, G10).
#include "core/lower/lowerer.h"
#include "runtime/arith.h"

static Instr *lower_step(Lowerer *l, const Counting *loop, IrType type) {
    if (loop->step)
        return lower_expr(l, loop->step);
    return ir_is_float(type) ? ir_float(l->module, type, 1) : ir_int(l->module, type, 1);
}

// A float counter's step was an int, and is checked as one.
static void append_step_check(Lowerer *l, const Counting *loop, Instr *step) {
    if (loop->step && !(ir_is_const(step) && step->integer != 0))
        append(l, OP_CHECK_STEP, IR_VOID, site_of(l, loop->step->span),
               ir_is_float(step->type) ? step->args[0] : step, NULL);
}

static Instr *counter_in_range(Lowerer *l, const Counting *loop, uint32_t site, Instr *limit,
                               Instr *step) {
    Instr *counter = lower_expr(l, loop->counter);
    Op up = loop->inclusive ? OP_LE : OP_LT, down = loop->inclusive ? OP_GE : OP_GT;
    if (ir_is_const(step))
        return append(l, step->integer > 0 ? up : down, IR_BOOL, site, counter, limit);
    Instr *rises = append(l, OP_GT, IR_BOOL, site, step, ir_int(l->module, step->type, 0));
    Instr *below = append(l, up, IR_BOOL, site, counter, limit);
    return append_three(l, OP_SELECT, IR_BOOL, site, rises, below,
                        append(l, down, IR_BOOL, site, counter, limit));
}

// Whether anything in the blocks from `first` on, which are the loop's, may assign the counter.
static bool may_assign(const Lowerer *l, uint32_t first, const Variable *counter) {
    for (uint32_t i = first; i < l->func->blocks.count; i++)
        for (const Instr *instr = l->func->blocks.items[i]->first; instr; instr = instr->next)
            if (instr->op == OP_SET && instr->index == counter->index)
                return true;
    return counter->storage == STORAGE_GLOBAL;
}

// Whether a counter that has passed the loop's test can take a step and stay an int.
static bool has_room_for_step(const Lowerer *l, const Counting *loop, const Instr *limit,
                              const Instr *step) {
    if (!ir_is_const(step))
        return false;
    if (!loop->inclusive && (step->integer == 1 || step->integer == -1))
        return true;
    return ir_is_const(limit) &&
           (step->integer > 0 ? limit->integer <= RT_MAX(l->rules->int_bits) - step->integer
                              : limit->integer >= RT_MIN(l->rules->int_bits) - step->integer);
}

// Goes to `done` instead if the counter would overflow: it has passed any limit then. `done` is
// null if it cannot.
static void advance_counter(Lowerer *l, const Expr *counter, uint32_t site, Instr *step,
                            IrBlock *done) {
    Instr *value = lower_expr(l, counter);
    if (done) {
        IrBlock *fits = ir_new_block(l->func);
        Instr *overflows = append(l, OP_ADD_OVERFLOWS, IR_BOOL, site, value, step);
        ir_branch(l->func, l->block, overflows, done, fits);
        l->block = fits;
    }
    value = append(l, OP_ADD, value->type, site, value, step);
    value->mode = ir_is_int(value->type) ? MODE_EXACT : MODE_PLAIN;
    set_variable(l, counter->variable, value, counter->span);
}

void lower_counting(Lowerer *l, const Stmt *stmt) {
    const Counting *loop = stmt->count;
    const Expr *counter = loop->counter;
    IrType type = lower_type(l, counter->variable->type);
    Instr *start = lower_expr(l, loop->start ? loop->start : counter);
    Instr *step = loop->step_before_limit ? lower_step(l, loop, type) : NULL;
    Instr *limit = lower_expr(l, loop->limit);
    step = step ? step : lower_step(l, loop, type);
    append_step_check(l, loop, step);
    set_variable(l, counter->variable, start, counter->span);

    uint32_t site = site_of(l, counter->span);
    uint32_t first_block = l->func->blocks.count;
    IrBlock *top = new_loop_top(l, stmt, loop->body), *body = ir_new_block(l->func);
    LoopExits exits = {ir_new_block(l->func), ir_new_block(l->func)};
    IrBlock *yes = body, *no = exits.done;
    continue_in(l, top);
    mark_outcomes(l, &yes, &no);
    ir_branch(l->func, l->block, counter_in_range(l, loop, site, limit, step), yes, no);

    l->block = body;
    lower_loop_body(l, stmt, loop->body, exits);
    mark_counting(l, stmt);
    bool may_overflow = ir_is_int(type) && (!has_room_for_step(l, loop, limit, step) ||
                                            may_assign(l, first_block, counter->variable));
    advance_counter(l, counter, site, step, may_overflow ? no : NULL);
    ir_jump(l->func, l->block, top);
    l->block = exits.done;
}
