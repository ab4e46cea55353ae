// Putting && and || back together. Lowering made a branch of each part; two branches that share a
// target become one.
//
//     b1: branch a, b2, no;  b2: branch b, yes, no    ->    b1: branch a && b, yes, no
#include "backends/c/c_tree.h"
#include "core/ir/loops.h"

enum { MOST_BRANCHES = 40, MOST_STATEMENTS = 4 };

static void redirect(IrFunc *func, IrBlock *from, uint32_t edge, IrBlock *to) {
    ir_unlink(from, edge);
    ir_link(func, from, edge, to, 0);
}

static void skip_empty_blocks(IrFunc *func) {
    for (uint32_t index = func->blocks.count; index-- > 1;) {
        IrBlock *block = func->blocks.items[index];
        if (block->first->op != OP_JUMP || ir_is_loop_header(block))
            continue;
        while (block->preds.count > 0)
            redirect(func, VEC_LAST(block->preds), ir_edge_into(block, block->preds.count - 1),
                     block->out[0].to);
        ir_unlink(block, 0);
        block->out_count = 0;
    }
}

// Whether the branches to it could as well be nested ifs, or breaks.
static bool needs_no_goto(const IrBlock *first, const IrBlock *target) {
    VEC_EACH (const IrBlock *, pred, target->preds)
        if (pred->out_count == 1 || pred_index > MOST_BRANCHES)
            return true;
    return ir_is_loop_header(first);
}

// Statements before the second branch go in the condition, with commas. Only a goto reads worse.
static bool can_join(const CFunc *f, const IrBlock *first, const IrBlock *second,
                     const IrBlock *shared) {
    if (second->preds.count != 1 || second->out_count != 2 ||
        (second->out[0].to == shared) == (second->out[1].to == shared) ||
        f->tests[first->last->id]->size + f->tests[second->last->id]->size > MOST_BRANCHES)
        return false;
    uint32_t statements = 0;
    for (const Instr *instr = second->first; instr; instr = instr->next)
        if (c_is_statement(f, instr) &&
            (!c_fits_in_expression(instr) || ++statements > MOST_STATEMENTS))
            return false;
    return statements == 0 || !needs_no_goto(first, shared);
}

static bool join_along(CFunc *f, IrBlock *first, uint32_t edge) {
    IrBlock *second = first->out[edge].to, *shared = first->out[!edge].to;
    if (!can_join(f, first, second, shared))
        return false;
    CTest *left = f->tests[first->last->id], *right = f->tests[second->last->id], *leftmost = right;
    while (leftmost->kind != TEST_BRANCH)
        leftmost = leftmost->left;
    leftmost->first = second->first;
    uint32_t onward = second->out[0].to == shared;
    right->is_negated = onward != edge;
    CTest *both = f->tests[first->last->id] = NEW(f->arena, CTest);
    *both = (CTest){edge == 0 ? TEST_AND : TEST_OR, .size = left->size + right->size,
                    .branch = first->last, .left = left, .right = right};
    redirect(f->func, first, edge, second->out[onward].to);
    for (; second->out_count > 0; second->out_count--)
        ir_unlink(second, second->out_count - 1);
    return true;
}

void c_join_conditions(CFunc *f) {
    IrFunc *func = f->func;
    f->tests = arena_take(f->arena, func->next_id * sizeof(CTest *));
    skip_empty_blocks(func);
    for (uint32_t index = func->blocks.count; index-- > 0;) {
        IrBlock *block = func->blocks.items[index];
        if (block->out_count != 2)
            continue;
        CTest *test = f->tests[block->last->id] = NEW(f->arena, CTest);
        *test = (CTest){TEST_BRANCH, .size = 1, .first = block->last, .branch = block->last};
        while (join_along(f, block, 0) || join_along(f, block, 1))
            continue;
    }
    ir_order_blocks(func);
}
