// Sparse conditional constant propagation, after Wegman and Zadeck.
//
// It starts from the hope that no block runs and that every value is a constant, and gives up only
// what it must. So it sees that a variable stays constant round a loop, or that the only branch
// that would change it is never taken.
//
//     %a = add 2, 3
//     %c = lt %a, 9       ->  jump yes
//     branch %c, yes, no
//
// It needs SSA form, and a list of each value's uses, which it makes.
#include "core/ir/uses.h"
#include "core/opt/fold.h"
#include "core/opt/passes.h"

typedef struct Solver {
    Module *module;
    Uses uses;
    // By id. Null while undecided, then a constant, and at last the instruction itself: it varies.
    Instr **values;
    bool *reached;   // By block.
    uint8_t *taken;  // By block, a bit for each edge out.
    VEC(IrBlock *) new_blocks;
    VEC(Instr *) changed;
} Solver;

static Instr *value_of(const Solver *s, Instr *instr) {
    return ir_is_const(instr) ? instr : s->values[instr->id];
}

// Takes in that `instr` may be `value`.
static void meet(Solver *s, Instr *instr, Instr *value) {
    Instr *old = s->values[instr->id];
    if (!value || old == value || old == instr)
        return;
    s->values[instr->id] = !old && ir_is_const(value) ? value : instr;
    VEC_PUSH(&s->module->scratch, s->changed, instr);
}

static void take_edge(Solver *s, const IrBlock *from, uint32_t index) {
    if (s->taken[from->index] >> index & 1)
        return;
    s->taken[from->index] |= 1U << index;
    Edge edge = from->out[index];
    EACH_PHI (phi, edge.to)
        meet(s, phi, value_of(s, phi->args[edge.index]));
    if (!s->reached[edge.to->index])
        VEC_PUSH(&s->module->scratch, s->new_blocks, edge.to);
    s->reached[edge.to->index] = true;
}

static Instr *evaluate(const Solver *s, Instr *instr) {
    if (!ir_has(instr, PURE))
        return instr;
    Instr *constants[3];
    for (uint32_t i = 0; i < instr->count; i++) {
        constants[i] = value_of(s, instr->args[i]);
        if (!constants[i] || !ir_is_const(constants[i]))
            return constants[i];
    }
    Instr *result = fold_value(s->module, instr, constants);
    return result ? result : instr;
}

static void visit(Solver *s, Instr *instr) {
    if (instr->op == OP_JUMP) {
        take_edge(s, instr->block, 0);
    } else if (instr->op == OP_BRANCH) {
        const Instr *condition = value_of(s, instr->args[0]);
        if (condition && !ir_equals(condition, false))
            take_edge(s, instr->block, 0);
        if (condition && !ir_equals(condition, true))
            take_edge(s, instr->block, 1);
    } else if (instr->type != IR_VOID && s->values[instr->id] != instr) {
        meet(s, instr, evaluate(s, instr));
    }
}

static void tell_users(Solver *s, Instr *changed) {
    EACH_USE (use, s->uses, changed) {
        const IrBlock *block = use->user->block;
        if (!s->reached[block->index])
            continue;
        if (use->user->op != OP_PHI)
            visit(s, use->user);
        else if (s->taken[block->preds.items[use->operand]->index] >>
                     ir_edge_into(block, use->operand) &
                 1)
            meet(s, use->user, s->values[changed->id]);
    }
}

static void solve(Solver *s, IrBlock *entry) {
    s->reached[entry->index] = true;
    VEC_PUSH(&s->module->scratch, s->new_blocks, entry);
    while (s->new_blocks.count > 0) {
        const IrBlock *block = VEC_POP(s->new_blocks);
        for (Instr *instr = ir_first_after_phis(block); instr; instr = instr->next)
            visit(s, instr);
        while (s->changed.count > 0)
            tell_users(s, VEC_POP(s->changed));
    }
}

bool propagate_constants(IrFunc *func) {
    Arena *scratch = &func->module->scratch;
    Solver s = {.module = func->module,
                .uses = ir_find_uses(func),
                .values = NEW_ARRAY(scratch, Instr *, func->next_id),
                .reached = NEW_ARRAY(scratch, bool, func->blocks.count),
                .taken = NEW_ARRAY(scratch, uint8_t, func->blocks.count)};
    solve(&s, func->blocks.items[0]);

    bool folded = false, pruned = false;
    EACH_BLOCK (block, func) {
        EACH_INSTR (instr, block) {
            Instr *value = s.values[instr->id];
            if (value && value != instr) {
                ir_replace(instr, value);
                folded = true;
            }
        }
        uint8_t taken = s.taken[block->index];
        if (block->out_count == 2 && (taken == 1 || taken == 2)) {
            ir_keep_only_edge(block, taken == 2);
            pruned = true;
        }
    }
    if (pruned)
        ir_order_blocks(func);
    if (folded)
        ir_forward_all(func);
    return folded || pruned;
}
