// Inlining a function into itself. A small one that calls itself twice, as Fibonacci does, spends
// most of its time calling, and half its calls return at once. So it takes in a level or two of its
// own body, and the calls that are left are made only after testing for the base case.
//
//     f(n) = n < 2 ? n : f(n - 1) + f(n - 2)
//     a call f(k) in that body   ->  k < 2 ? k : f(k - 1) + f(k - 2)
//     a call f(k) that is left   ->  k < 2 ? k : f(k)
//
// It needs a function without loops. It runs as part of the pass in inline.c.
#include "core/ir/loops.h"
#include "core/opt/calls/inline.h"
#include "core/opt/clone.h"

enum { SMALL_FUNCTION = 48, UNROLLED_SIZE = 120 };  // In instructions.

// Zero if it has a loop, beside which a call costs little.
static uint32_t count_calls_to_itself(const IrFunc *func) {
    uint32_t count = 0;
    EACH_BLOCK (block, func) {
        for (uint32_t edge = 0; edge < block->out_count; edge++)
            if (ir_is_back_edge(block, block->out[edge].to))
                return 0;
        for (const Instr *instr = block->first; instr; instr = instr->next)
            count += instr->op == OP_CALL && instr->callee == func;
    }
    return count;
}

static IrFunc copy_function(const IrFunc *func) {
    IrFunc copy = {.module = func->module};
    Copies copies = new_copies(func);
    clone_blocks(&copy, func->blocks.items, func->blocks.count, copies);
    VEC_EACH (Instr *, param, func->params)
        VEC_PUSH(&func->module->scratch, copy.params, copy_of(copies, param));
    return copy;
}

static bool can_be_repeated(const IrBlock *block) {
    for (const Instr *instr = ir_first_after_phis(block); instr != block->last; instr = instr->next)
        if (instr->op != OP_PARAM && !ir_may_run_early(instr))
            return false;
    return true;
}

static IrBlock *add_real_call(IrFunc *body, IrFunc *func) {
    IrBlock *block = ir_new_block(body);
    Instr *call = ir_new_instr(body, OP_CALL, func->result, body->params.count);
    Instr *end = ir_new_instr(body, OP_RETURN, IR_VOID, func->result != IR_VOID);
    call->callee = func;
    VEC_EACH (Instr *, param, body->params)
        call->args[param_index] = param;
    if (end->count)
        end->args[0] = call;
    ir_append(block, call);
    ir_append(block, end);
    return block;
}

// Cuts a copy of `func` down to its base cases. Wherever there is more to do, it calls the real
// one. Returns false if there are none.
static bool keep_base_cases(IrFunc *body, IrFunc *func) {
    if (!can_be_repeated(body->blocks.items[0]))
        return false;
    IrBlock *real_call = add_real_call(body, func);
    EACH_BLOCK (block, body) {
        for (uint32_t edge = 0; edge < block->out_count; edge++) {
            if (!can_be_repeated(block->out[edge].to)) {
                ir_unlink(block, edge);
                ir_link(body, block, edge, real_call, 0);
            }
        }
    }
    ir_order_blocks(body);
    EACH_BLOCK (block, body)
        if (block != real_call && block->out_count == 0)
            return true;
    return false;
}

bool unroll_recursion(IrFunc *func) {
    if (!func->is_recursive || func->next_id > SMALL_FUNCTION || count_calls_to_itself(func) < 2)
        return false;
    IrFunc whole = copy_function(func), base_cases = copy_function(func);
    bool changed = false;
    while (func->next_id + count_calls_to_itself(func) * whole.next_id <= UNROLLED_SIZE &&
           inline_into(func, &whole))
        changed = true;
    return (keep_base_cases(&base_cases, func) && inline_into(func, &base_cases)) || changed;
}
