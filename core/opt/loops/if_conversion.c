// If-conversion. A processor pays dearly for a branch that it cannot predict, as in
// `if (v[i] > x) count = count + 1`. A C compiler would do both arms and select a result, but it
// may not do that to an arm that can fail.
//
// So do both arms here, asking of each checked operation whether it overflows. That is a branch
// too, but one that is almost never taken. It leads to the `if` as it was written.
//
//     if (big)                    if (add_overflows(count, 1)) { the `if` as written }
//         count = count + 1;  ->  else
//                                     count = big ? count + 1 : count;
//
// It needs a branch inside a loop, whose arms have one cheap instruction at most, as cfg.c leaves
// them.
#include "core/ir/loops.h"
#include "core/opt/clone.h"
#include "core/opt/passes.h"

enum { LONGEST_ARM = 1, MOST_SELECTS = 3 };

// Where an edge of a branch leads: through a block of its own, or straight to the join.
typedef struct BranchSide {
    const IrBlock *block;
    Edge into_join;
    bool is_cheap, may_fail;
} BranchSide;

typedef struct Converter {
    IrFunc *func;
    Copies copies;
    IrBlock *original, *block;  // The branch as it was, and the end of the way round it.
} Converter;

ASSERT_ENUM_ORDER(OP_ADD, OP_SUB, OP_MUL);

static bool may_overflow(const Instr *instr) {
    return instr->mode == MODE_CHECKED && instr->op >= OP_ADD && instr->op <= OP_MUL;
}

static BranchSide examine_arm(Edge edge) {
    const IrBlock *block = edge.to;
    if (block->preds.count != 1 || block->out_count != 1)
        return (BranchSide){.into_join = edge, .is_cheap = true};
    BranchSide arm = {.block = block, .into_join = block->out[0], .is_cheap = true};
    int length = 0;
    for (const Instr *instr = block->first; arm.is_cheap && instr != block->last;
         instr = instr->next) {
        arm.may_fail |= may_overflow(instr);
        arm.is_cheap = ++length <= LONGEST_ARM && !ir_is_counted(instr->type) &&
                       (may_overflow(instr) || ir_may_run_early(instr));
    }
    return arm;
}

ASSERT_ENUM_START(IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64);

static bool is_worth_converting(const IrBlock *block, BranchSide yes, BranchSide no) {
    if (yes.into_join.to != no.into_join.to || ir_is_back_edge(block, yes.into_join.to) ||
        !yes.is_cheap || !no.is_cheap || !(yes.may_fail || no.may_fail))
        return false;
    int selects = 0;
    EACH_PHI (phi, yes.into_join.to)
        if (phi->args[yes.into_join.index] != phi->args[no.into_join.index] &&
            (phi->type > IR_I64 || ++selects > MOST_SELECTS))
            return false;
    return true;
}

ASSERT_ENUM_ORDER(OP_ADD_OVERFLOWS, OP_SUB_OVERFLOWS, OP_MUL_OVERFLOWS);

static void run_arm(Converter *c, BranchSide arm) {
    for (const Instr *instr = arm.block ? arm.block->first : NULL;
         instr && instr != arm.block->last; instr = instr->next) {
        Instr *copy = c->copies.values[instr->id] = ir_clone(c->func, instr);
        for (uint32_t i = 0; i < copy->count; i++)
            copy->args[i] = copy_of(c->copies, copy->args[i]);
        ir_forget_proof(copy);
        if (may_overflow(copy)) {
            Instr *test = ir_clone(c->func, copy);
            test->op = OP_ADD_OVERFLOWS + copy->op - OP_ADD;
            test->type = IR_BOOL;
            test->mode = MODE_PLAIN;
            ir_append(c->block, test);
            IrBlock *safe = ir_new_block(c->func);
            ir_branch(c->func, c->block, test, c->original, safe);
            c->block = safe;
            copy->mode = MODE_EXACT;
        }
        ir_append(c->block, copy);
    }
}

static void select_results(const Converter *c, Edge yes, Edge no) {
    const Instr *branch = c->original->last;
    ir_jump(c->func, c->block, yes.to);
    EACH_PHI (phi, yes.to) {
        Instr *result = copy_of(c->copies, phi->args[yes.index]);
        if (phi->args[yes.index] != phi->args[no.index]) {
            Instr *select = ir_new_instr(c->func, OP_SELECT, phi->type, 3);
            select->args[0] = branch->args[0];
            select->args[1] = result;
            select->args[2] = copy_of(c->copies, phi->args[no.index]);
            select->site = branch->site;
            ir_insert_before(c->block->last, select);
            result = select;
        }
        phi->args[phi->count - 1] = result;
    }
}

static bool convert_branch(Converter c) {
    BranchSide yes = examine_arm(c.block->out[0]), no = examine_arm(c.block->out[1]);
    if (!is_worth_converting(c.block, yes, no))
        return false;
    Instr *branch = c.block->last;
    c.original = ir_new_block(c.func);
    ir_remove(branch);
    ir_append(c.original, branch);
    ir_move_edges(c.block, c.original);
    run_arm(&c, yes);
    run_arm(&c, no);
    select_results(&c, yes.into_join, no.into_join);
    return true;
}

bool convert_to_selects(IrFunc *func) {
    Loops loops = ir_find_loops(func);
    if (loops.all.count == 0)
        return false;
    Copies copies = new_copies(func);
    bool changed = false;
    VEC_EACH (const Loop *, loop, loops.all)
        VEC_EACH (IrBlock *, block, loop->blocks)
            changed |=
                block->out_count == 2 && convert_branch((Converter){func, copies, NULL, block});
    if (changed)
        ir_order_blocks(func);
    return changed;
}
