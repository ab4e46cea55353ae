// SSA construction, after Cytron, Ferrante, Rosen, Wegman and Zadeck.
//
// Lowering writes variables as `set` and reads them as `get`. Here each `get` becomes the value
// that was last set, with a phi wherever two different settings meet.
//
// Block A dominates block B if every path to B goes through A. So what A sets reaches all that it
// dominates, and only at the edge of that, its frontier, can it meet another setting.
//
// N variables that each change in one of N branches need N phis of N operands. Nothing avoids
// that, so MAX_PHI_OPERANDS limits it.
#include "core/base/limits.h"
#include "core/ir/ir.h"

typedef struct BlockList {
    IrBlock *block;
    struct BlockList *next;
} BlockList;

typedef struct SlotState {
    BlockList *setters;
    bool crosses_blocks;  // Some block reads it before setting it.
    // A block that sets it before any other mention, on every path. May be null. The slot is dead
    // outside what that block dominates, so an inner loop's variable needs no phi in outer loops.
    const IrBlock *home;
    Instr *value;
} SlotState;

typedef struct Undo {
    const IrBlock *block;
    uint32_t slot;
    Instr *value;
} Undo;

typedef struct SsaBuilder {
    IrFunc *func;
    Arena *arena;
    const Slot *slots;
    SlotState *states;
    uint32_t first_phi_id;
    uint64_t limit;
    VEC(Instr *) phis;
    VEC(uint32_t) phi_slots;
    VEC(Undo) undo;
} SsaBuilder;

static BlockList *prepend(Arena *arena, IrBlock *block, BlockList *list) {
    BlockList *item = arena_take(arena, sizeof(BlockList));
    *item = (BlockList){block, list};
    return item;
}

static void find_setters(SsaBuilder *b) {
    EACH_BLOCK (block, b->func) {
        for (const Instr *instr = block->first; instr; instr = instr->next) {
            if (instr->op != OP_GET && instr->op != OP_SET)
                continue;
            SlotState *state = &b->states[instr->index];
            if (state->setters && state->setters->block == block)
                continue;
            if (!state->setters && !state->crosses_blocks && instr->op == OP_SET)
                state->home = block;
            else if (state->home && !ir_dominates(state->home, block))
                state->home = NULL;
            if (instr->op == OP_SET)
                state->setters = prepend(b->arena, block, state->setters);
            else
                state->crosses_blocks = true;
        }
    }
}

// A block's frontier is where its dominance ends: the joins that its values flow into.
static BlockList **find_frontiers(SsaBuilder *b) {
    BlockList **frontiers = NEW_ARRAY(b->arena, BlockList *, b->func->blocks.count);
    EACH_BLOCK (join, b->func) {
        VEC_EACH (IrBlock *, runner, join->preds) {
            for (; runner != join->idom; runner = runner->idom) {
                BlockList **frontier = &frontiers[runner->index];
                if (*frontier && (*frontier)->block == join)
                    break;
                *frontier = prepend(b->arena, join, *frontier);
            }
        }
    }
    return frontiers;
}

uint64_t ir_phi_cost(uint64_t phis, uint64_t operands) {
    return phis * (sizeof(Instr) / sizeof(Instr *)) + operands;
}

uint64_t ir_phi_budget(const Source *source) {
    return MAX_PHI_OPERANDS + source->length;
}

static void add_phi(SsaBuilder *b, IrBlock *block, uint32_t slot) {
    Instr *phi = ir_new_instr(b->func, OP_PHI, b->slots[slot].initial->type, block->preds.count);
    phi->name = b->slots[slot].name;
    ir_insert_before(block->first, phi);
    VEC_PUSH(b->arena, b->phis, phi);
    VEC_PUSH(b->arena, b->phi_slots, slot);
    b->func->module->phi_operands += ir_phi_cost(1, phi->count);
}

static bool is_dead_at(const SlotState *state, const IrBlock *block) {
    return state->home && (block == state->home || !ir_dominates(state->home, block));
}

// Each slot gets a phi on the frontier of each block that sets it. A phi is a setting too, so its
// block joins the work. Returns false if there would be too many.
static bool place_phis(SsaBuilder *b, uint32_t count) {
    BlockList **frontiers = find_frontiers(b);
    // For each block, one more than the last slot that got a phi there.
    uint32_t *has_phi = NEW_ARRAY(b->arena, uint32_t, b->func->blocks.count);
    for (uint32_t slot = count; slot-- > 0;) {
        BlockList *work = b->states[slot].crosses_blocks ? b->states[slot].setters : NULL;
        while (work) {
            const BlockList *frontier = frontiers[work->block->index];
            work = work->next;
            for (; frontier; frontier = frontier->next) {
                if (has_phi[frontier->block->index] == slot + 1 ||
                    is_dead_at(&b->states[slot], frontier->block))
                    continue;
                has_phi[frontier->block->index] = slot + 1;
                add_phi(b, frontier->block, slot);
                work = prepend(b->arena, frontier->block, work);
            }
        }
        if (b->func->module->phi_operands > b->limit)
            return false;
    }
    return true;
}

static void set_slot(SsaBuilder *b, const IrBlock *block, uint32_t slot, Instr *value) {
    VEC_PUSH(b->arena, b->undo, (Undo){block, slot, b->states[slot].value});
    b->states[slot].value = value;
    if (!value->name && !ir_is_const(value))
        value->name = b->slots[slot].name;
}

static bool is_new_phi(const SsaBuilder *b, const Instr *instr) {
    return instr->op == OP_PHI && instr->id >= b->first_phi_id;
}

// Goes through a block with each slot's latest value in hand. Its dominators have come before it.
static void rename_block(SsaBuilder *b, IrBlock *block) {
    // What was set in a block that does not dominate this one is taken back.
    while (b->undo.count > 0 && !ir_dominates(VEC_LAST(b->undo).block, block)) {
        Undo undo = VEC_POP(b->undo);
        b->states[undo.slot].value = undo.value;
    }
    EACH_INSTR (instr, block) {
        if (is_new_phi(b, instr)) {
            set_slot(b, block, b->phi_slots.items[instr->id - b->first_phi_id], instr);
        } else if (instr->op == OP_GET) {
            ir_replace(instr, b->states[instr->index].value);
        } else if (instr->op == OP_SET) {
            set_slot(b, block, instr->index, ir_resolve(instr->args[0]));
            ir_remove(instr);
        }
    }
    // The phis of the blocks that follow learn what comes to them along this path.
    for (uint32_t i = 0; i < block->out_count; i++)
        for (Instr *phi = block->out[i].to->first; is_new_phi(b, phi); phi = phi->next)
            phi->args[block->out[i].index] =
                b->states[b->phi_slots.items[phi->id - b->first_phi_id]].value;
}

// A phi that nothing needs would keep a string alive, and make appending to it copy.
static void remove_unused_phis(SsaBuilder *b) {
    bool *used = NEW_ARRAY(b->arena, bool, b->phis.count);
    VEC(Instr *) work = {0};
    EACH_BLOCK (block, b->func) {
        for (Instr *root = block->first; root; root = root->next) {
            ir_forward(root);
            for (const Instr *user = is_new_phi(b, root) ? NULL : root; user;
                 user = work.count ? VEC_POP(work) : NULL) {
                for (uint32_t i = 0; i < user->count; i++) {
                    Instr *arg = user->args[i];
                    if (is_new_phi(b, arg) && !used[arg->id - b->first_phi_id]) {
                        used[arg->id - b->first_phi_id] = true;
                        VEC_PUSH(b->arena, work, arg);
                    }
                }
            }
        }
    }
    VEC_EACH (Instr *, phi, b->phis)
        if (!used[phi_index])
            ir_remove(phi);
}

bool ir_build_ssa(IrFunc *func, const Slot *slots, uint32_t count, bool may_refuse) {
    SsaBuilder b = {.func = func,
                    .arena = &func->module->scratch,
                    .slots = slots,
                    .first_phi_id = func->next_id};
    b.limit = may_refuse ? ir_phi_budget(func->module->source) : UINT64_MAX;
    b.states = NEW_ARRAY(b.arena, SlotState, count);
    for (uint32_t i = 0; i < count; i++)
        b.states[i].value = slots[i].initial;
    ir_order_blocks(func);
    find_setters(&b);
    if (!place_phis(&b, count))
        return false;
    for (uint32_t i = 0; i < func->blocks.count; i++)
        rename_block(&b, func->preorder[i]);
    remove_unused_phis(&b);
    return true;
}
