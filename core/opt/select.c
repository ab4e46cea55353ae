// If-conversion. A processor pays dearly for a branch that it cannot predict, as in
// `if (v[i] > x) count = count + 1`. A C compiler would do both arms and select a result, but it
// may not do that to an arm that can fail.
//
// So do it here. On the turns when an arm would not have run, its checked operations are given a
// zero operand, with which they cannot overflow.
#include "core/ir/loops.h"
#include "core/opt/passes.h"

enum { LONGEST_ARM = 3, MOST_PHIS = 3 };

// Where an edge of a branch leads: through a block of its own, or straight to the join.
typedef struct Arm {
    IrBlock *block;
    Edge into_join;
    bool is_cheap, may_fail;
} Arm;

static bool can_be_disarmed(const Instr *instr) {
    return instr->mode == MODE_CHECKED && instr->op >= OP_ADD && instr->op <= OP_MUL;
}

static Arm examine_arm(Edge edge) {
    IrBlock *block = edge.to;
    if (block->preds.count != 1 || block->out_count != 1)
        return (Arm){NULL, edge, true, false};
    Arm arm = {block, block->out[0], true, false};
    int length = 0;
    for (const Instr *instr = block->first; arm.is_cheap && instr != block->last;
         instr = instr->next) {
        arm.may_fail |= can_be_disarmed(instr);
        arm.is_cheap = ++length <= LONGEST_ARM && !ir_is_counted(instr->type) &&
                       (can_be_disarmed(instr) || ir_may_run_early(instr));
    }
    return arm;
}

static bool phis_can_be_selected(Arm yes, Arm no) {
    int differing = 0;
    EACH_PHI (phi, yes.into_join.to) {
        if (phi->args[yes.into_join.index] == phi->args[no.into_join.index])
            continue;
        if (ir_is_counted(phi->type) || ir_is_float(phi->type) || ++differing > MOST_PHIS)
            return false;
    }
    return true;
}

// A mask, since the C compiler would turn a select here back into the branch.
static void disarm(IrFunc *func, Instr *instr, Instr *runs) {
    Instr *one = ir_emit_before(func, instr, OP_CONVERT, instr->type, runs, NULL);
    if (ir_equals(instr->args[1], 1)) {
        instr->args[1] = one;
        return;
    }
    Instr *mask = ir_emit_before(func, instr, OP_NEG, instr->type, one, NULL);
    mask->mode = MODE_EXACT;
    instr->args[1] = ir_emit_before(func, instr, OP_AND, instr->type, mask, instr->args[1]);
}

static void flatten_arm(IrFunc *func, Instr *branch, Arm arm, bool truth) {
    Instr *runs = branch->args[0];
    if (arm.may_fail && !truth)
        runs = ir_emit_before(func, branch, OP_NOT, IR_BOOL, runs, NULL);
    while (arm.block && arm.block->first != arm.block->last) {
        Instr *instr = arm.block->first;
        ir_remove(instr);
        ir_insert_before(branch, instr);
        ir_forget_proof(instr);
        if (can_be_disarmed(instr))
            disarm(func, instr, runs);
    }
}

// A disarmed `x + y` is `x`, so no select need choose between the two.
static bool falls_back_to(const Instr *value, const Instr *other, Arm arm) {
    return arm.block && value->block == arm.block && can_be_disarmed(value) &&
           value->op != OP_MUL && value->args[0] == other;
}

static void select_phis(IrFunc *func, Instr *branch, Arm yes, Arm no) {
    EACH_PHI (phi, yes.into_join.to) {
        Instr **if_yes = &phi->args[yes.into_join.index], *if_no = phi->args[no.into_join.index];
        if (*if_yes == if_no)
            continue;
        Instr *select = ir_new_instr(func, OP_SELECT, phi->type, 3);
        select->args[0] = branch->args[0];
        select->args[1] = *if_yes;
        select->args[2] = if_no;
        select->site = branch->site;
        ir_insert_before(branch, select);
        *if_yes = select;
    }
}

static bool convert(IrFunc *func, IrBlock *block) {
    Arm yes = examine_arm(block->out[0]), no = examine_arm(block->out[1]);
    if (yes.into_join.to != no.into_join.to || !yes.is_cheap || !no.is_cheap ||
        !(yes.may_fail || no.may_fail) || !phis_can_be_selected(yes, no))
        return false;
    EACH_PHI (phi, yes.into_join.to) {
        Instr **if_yes = &phi->args[yes.into_join.index], **if_no = &phi->args[no.into_join.index];
        if (falls_back_to(*if_yes, *if_no, yes))
            *if_no = *if_yes;
        else if (falls_back_to(*if_no, *if_yes, no))
            *if_yes = *if_no;
    }
    flatten_arm(func, block->last, yes, true);
    flatten_arm(func, block->last, no, false);
    select_phis(func, block->last, yes, no);
    ir_keep_only_edge(block, 0);
    return true;
}

bool convert_to_selects(IrFunc *func) {
    Loops loops = ir_find_loops(func);
    bool changed = false;
    VEC_EACH (const Loop *, loop, loops.all)
        VEC_EACH (IrBlock *, block, loop->blocks)
            changed |= block->out_count == 2 && convert(func, block);
    if (changed)
        ir_order_blocks(func);
    return changed;
}
