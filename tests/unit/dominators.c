// Block order and dominators, against their definitions, on random structured graphs.
#include "core/ir/ir.h"
#include "tests/unit/unit.h"

typedef struct Builder {
    IrFunc *func;
    Instr *condition;
    uint32_t seed;
} Builder;

static uint32_t pick(Builder *b, uint32_t count) {
    b->seed = b->seed * 1664525 + 1013904223;
    return (b->seed >> 16) % count;
}

// Adds a statement to `block`, and returns the block where control goes on.
static IrBlock *add_statement(Builder *b, IrBlock *block, int depth, IrBlock *head, IrBlock *exit) {
    if (depth == 0)
        return block;
    IrFunc *func = b->func;
    IrBlock *after = ir_new_block(func), *first = ir_new_block(func), *second = ir_new_block(func);
    switch (pick(b, head ? 5 : 3)) {
    case 0:  // An if with an else.
        ir_branch(func, block, b->condition, first, second);
        ir_jump(func, add_statement(b, first, depth - 1, head, exit), after);
        ir_jump(func, add_statement(b, second, depth - 1, head, exit), after);
        break;
    case 1:  // A loop.
        ir_jump(func, block, first);
        ir_branch(func, first, b->condition, second, after);
        ir_jump(func, add_statement(b, second, depth - 1, first, after), first);
        break;
    case 2: ir_jump(func, add_statement(b, block, depth - 1, head, exit), after); break;
    case 3: ir_branch(func, block, b->condition, exit, after); break;  // A break under an if.
    default: ir_jump(func, block, head); break;  // A continue: what follows cannot be reached.
    }
    return add_statement(b, after, depth - 1, head, exit);
}

static void mark_reachable(const IrBlock *block, const IrBlock *avoided, bool *seen) {
    if (block == avoided || seen[block->index])
        return;
    seen[block->index] = true;
    for (uint32_t i = 0; i < block->out_count; i++)
        mark_reachable(block->out[i].to, avoided, seen);
}

static bool *reachable_without(const IrFunc *func, const IrBlock *avoided) {
    bool *seen = NEW_ARRAY(test_arena, bool, func->blocks.count);
    mark_reachable(func->blocks.items[0], avoided, seen);
    return seen;
}

TEST_ROWS(a_block_dominates_those_that_cannot_be_reached_without_it, 20) {
    Module *module = ir_new_module(test_arena, test_source(""), (RtStyle){0});
    IrFunc *func = ir_new_func(module, "f", IR_VOID);
    Builder builder = {func, ir_int(module, IR_BOOL, 1), (uint32_t)row * 7919};
    IrBlock *last = add_statement(&builder, ir_new_block(func), 5, NULL, NULL);
    ir_append(last, ir_new_instr(func, OP_RETURN, IR_VOID, 0));
    ir_order_blocks(func);

    const Instr *culprit;
    ck_assert_pstr_eq(ir_verify(module, &culprit), NULL);
    const bool *reachable = reachable_without(func, NULL);
    EACH_BLOCK (upper, func) {
        ck_assert(reachable[upper->index] && func->preorder[upper->preorder] == upper);
        const bool *seen = reachable_without(func, upper);
        EACH_BLOCK (lower, func) {
            bool dominates = !seen[lower->index];
            if (ir_dominates(upper, lower) != dominates)
                ck_abort_msg("b%u over b%u should be %d", upper->index, lower->index, dominates);
            if (dominates && lower != upper && !ir_dominates(upper, lower->idom))
                ck_abort_msg("b%u is nearer to b%u than its idom", upper->index, lower->index);
        }
    }
}
