// Loop versioning. Where a loop's checks cannot be proved away, one test before it (pretest.c)
// chooses between a copy without them and a copy with them. A program that is going to fail takes
// the second, and so fails on the same line, after the same output.
//
//     for (i = a; i < n; i++)          if (a < 0 || n - 1 >= length)
//         check_index(i, length);  ->      for (i = a; i < n; i++) check_index(i, length);
//                                      else for (i = a; i < n; i++) {}
//
// It needs a counting loop (counting.h) with a preheader and no loop inside it.
#include "core/ir/uses.h"
#include "core/opt/clone.h"
#include "core/opt/loops/pretest.h"
#include "core/opt/passes.h"

enum { LARGEST_LOOP = 250, LARGEST_FUNCTION = 4000 };  // In instructions.

typedef struct Plan {
    const Loop *loop;
    Pretest pretest;
} Plan;

typedef struct Versioner {
    IrFunc *func;
    Arena *arena;
    Loops loops;
    VEC(Plan) plans;
    VEC(Slot) slots;
} Versioner;

static bool dwarfs_a_check(const Instr *instr) {
    return instr->op == OP_CALL || instr->op == OP_PRINT || instr->op == OP_FORMAT ||
           instr->op == OP_NEW || ir_reads_input(instr);
}

// A copy takes the C compiler's time, so it must save a fair part of a turn.
static bool is_candidate(const Loop *loop) {
    if (loop->has_inner_loops || !loop->preheader)
        return false;
    const IrBlock *latch = VEC_LAST(loop->blocks);
    uint32_t size = 0;
    VEC_EACH (const IrBlock *, block, loop->blocks) {
        for (const Instr *instr = block->first; instr; instr = instr->next, size++)
            if (dwarfs_a_check(instr) && ir_dominates(block, latch))
                return false;
    }
    return size <= LARGEST_LOOP;
}

// A value that is used after the loop will have two definitions. It goes through a slot, so that
// SSA construction can put phis wherever the two meet.
static void route_through_slot(Versioner *v, const Loop *loop, Instr *value, Uses uses) {
    uint32_t slot = v->slots.count;
    EACH_USE (use, uses, value) {
        Instr *position = use_position(use);
        if (v->loops.of_block[position->block->index] == loop)
            continue;
        if (slot == v->slots.count)
            VEC_PUSH(v->arena, v->slots,
                     (Slot){value->name, ir_default(v->func->module, value->type)});
        Instr *get = ir_emit_before(v->func, position, OP_GET, value->type, NULL, NULL);
        get->index = slot;
        use->user->args[use->operand] = get;
    }
    if (slot < v->slots.count) {
        Instr *after = value->op == OP_PHI ? ir_first_after_phis(value->block) : value->next;
        ir_emit_before(v->func, after, OP_SET, IR_VOID, value, NULL)->index = slot;
    }
}

static void route_escaping_values(Versioner *v) {
    Uses uses = ir_find_uses(v->func);
    uint32_t first_new_id = v->func->next_id;
    VEC_EACH (Plan, plan, v->plans)
        VEC_EACH (const IrBlock *, block, plan.loop->blocks)
            for (Instr *instr = block->first; instr; instr = instr->next)
                if (instr->id < first_new_id)
                    route_through_slot(v, plan.loop, instr, uses);
}

static void grow_early(IrFunc *func, const IrBlock *way_in, EarlyGrowth growth) {
    Instr **array = &growth.phi->args[way_in->out[0].index];
    *array =
        ir_emit_before(func, way_in->last, OP_GROW, growth.phi->type, *array, growth.last_index);
    (*array)->site = growth.site;
    (*array)->name = growth.phi->name;
}

static void add_checked_copy(IrFunc *func, Plan plan, Copies copies) {
    const Loop *loop = plan.loop;
    IrBlock *preheader = loop->preheader;
    clone_blocks(func, loop->blocks.items, loop->blocks.count, copies);
    Edge into_copy = {copies.blocks[loop->header->index], preheader->out[0].index};
    into_copy.to->is_checked_copy = true;
    IrBlock *checked = ir_new_block(func);
    ir_append(checked, ir_new_instr(func, OP_JUMP, IR_VOID, 0));
    checked->out[checked->out_count++] = into_copy;
    into_copy.to->preds.items[into_copy.index] = checked;

    IrBlock *unchecked = ir_split_edge(func, preheader, 0);
    ir_unlink(preheader, 0);
    ir_remove(preheader->last);
    ir_branch(func, preheader, plan.pretest.may_fail, checked, unchecked);
    VEC_EACH (EarlyGrowth, growth, plan.pretest.growths)
        grow_early(func, unchecked, growth);
}

static void drop_check(Module *module, Instr *instr) {
    switch (instr->op) {
    case OP_CHECK_INDEX:
    case OP_CHECK_DIVISOR: ir_remove(instr); break;
    case OP_ADD_OVERFLOWS: ir_replace(instr, ir_int(module, IR_BOOL, false)); break;
    case OP_GROW: ir_replace(instr, instr->args[0]); break;
    case OP_SELECT: ir_replace(instr, instr->args[1]); break;
    default: instr->mode = MODE_EXACT; break;
    }
}

bool version_loops(IrFunc *func) {
    Versioner v = {.func = func, .arena = &func->module->scratch, .loops = ir_find_loops(func)};
    if (v.loops.all.count == 0)
        return false;
    ir_renumber(func);
    Ends *ends = func->next_id <= LARGEST_FUNCTION ? NEW_ARRAY(v.arena, Ends, func->next_id) : NULL;
    VEC_EACH (const Loop *, loop, v.loops.all) {
        if (!ends || !is_candidate(loop))
            continue;
        Plan plan = {loop, build_pretest(func, loop, ends)};
        if (plan.pretest.may_fail)
            VEC_PUSH(v.arena, v.plans, plan);
    }
    if (v.plans.count == 0)
        return false;
    route_escaping_values(&v);
    Copies copies = new_copies(func);
    VEC_EACH (Plan, plan, v.plans) {
        add_checked_copy(func, plan, copies);
        VEC_EACH (Instr *, instr, plan.pretest.covered)
            drop_check(func->module, instr);
    }
    ir_build_ssa(func, v.slots.items, v.slots.count, false);
    remove_checks_by_range(func);  // It can answer much of what the pretests ask.
    return true;
}
