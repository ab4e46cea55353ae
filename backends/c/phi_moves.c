// Leaving SSA: a phi becomes a move at the end of each block that leads to it, and most of those
// vanish, because the phi and its operand share a variable. A move is a `set` that has its phi's
// id.
//
//     a = phi a0, b;  b = phi b0, a    ->    old = a;  a = b;  b = old;
//
// It needs each edge into a phi to come from a block that leads nowhere else (ownership.h).
#include "backends/c/c_tree.h"
#include "core/ir/loops.h"

static Instr *move_before(IrFunc *func, Instr *position, Instr *value) {
    Instr *move = ir_emit_before(func, position, OP_SET, value->type, value, NULL);
    move->site = 0;
    return move;
}

// SSA turns `found = 0; while (...) { ... found = 1; break; }` into a 0 on the way out of the loop.
// Putting it back in front leaves the loop's test with nothing to do but leave.
void c_hoist_flags(IrFunc *func) {
    EACH_BLOCK (block, func) {
        const IrBlock *header = block->idom;
        if (block->preds.count != 1 || block->out_count != 1 || header->out[1].to != block ||
            header->out_count != 2 || !ir_is_loop_header(header) || header->idom->out_count != 1 ||
            ir_is_loop_header(block->out[0].to))
            continue;
        EACH_PHI (phi, block->out[0].to) {
            Instr **operand = &phi->args[block->out[0].index];
            if (ir_is_const(*operand) && phi->name)
                *operand = move_before(func, header->idom->last, *operand);
        }
    }
}

typedef struct Move {
    const Instr *phi;
    Instr *value;
} Move;

static CVariable *variable_of(const CFunc *f, const Instr *value) {
    return ir_is_const(value) ? NULL : f->variables[value->id];
}

static void add_move(CFunc *f, const IrBlock *from, Move move) {
    move_before(f->func, from->last, move.value)->id = move.phi->id;
    if (variable_of(f, move.value))
        variable_of(f, move.value)->readers--;
}

// Breaks a circle of moves, by saving the variable that the first is to overwrite.
static void set_aside(CFunc *f, const IrBlock *from, Move *moves, uint32_t count, uint32_t spare) {
    CVariable *overwritten = f->variables[moves[0].phi->id];
    Instr *saved = move_before(f->func, from->last, (Instr *)moves[0].phi);
    saved->id = spare + saved->type;
    if (!f->variables[saved->id]) {
        f->variables[saved->id] = NEW(f->arena, CVariable);
        *f->variables[saved->id] = (CVariable){c_claim_name(&f->names, "old"), .type = saved->type};
    }
    f->variables[saved->id]->readers = overwritten->readers;
    overwritten->readers = 0;
    for (uint32_t i = 0; i < count; i++)
        if (variable_of(f, moves[i].value) == overwritten)
            moves[i].value = saved;
}

// Phis take their values all at once, so a move waits until no other needs what it overwrites.
static void add_moves(CFunc *f, const IrBlock *from, Move *moves, uint32_t spare) {
    uint32_t count = 0;
    EACH_PHI (phi, from->out[0].to) {
        Instr *value = phi->args[from->out[0].index];
        if (variable_of(f, value) == f->variables[phi->id])
            continue;
        moves[count++] = (Move){phi, value};
        if (variable_of(f, value))
            variable_of(f, value)->readers++;
    }
    while (count > 0) {
        uint32_t waiting = 0;
        for (uint32_t i = 0; i < count; i++) {
            if (f->variables[moves[i].phi->id]->readers > 0)
                moves[waiting++] = moves[i];
            else
                add_move(f, from, moves[i]);
        }
        if (waiting == count)
            set_aside(f, from, moves, count, spare);
        count = waiting;
    }
}

static bool is_same_tidying(const CFunc *f, const Instr *one, const Instr *other) {
    if (!one || !other || one->op != other->op || (one->op != OP_SET && one->op != OP_RELEASE))
        return false;
    const CVariable *source = variable_of(f, one->args[0]);
    return f->variables[one->id] == f->variables[other->id] &&
           (source ? source == variable_of(f, other->args[0]) : one->args[0] == other->args[0]);
}

// A move or a release that ends every way into a block is written once, in the block.
static void merge_common_ends(const CFunc *f, IrBlock *block) {
    while (block->preds.count > 1 && !ir_is_loop_header(block)) {
        Instr *common = block->preds.items[0]->last->previous;
        VEC_EACH (const IrBlock *, pred, block->preds)
            if (!is_same_tidying(f, common, pred->last->previous))
                return;
        VEC_EACH (const IrBlock *, pred, block->preds)
            ir_remove(pred->last->previous);
        ir_insert_before(block->first, common);
    }
}

void c_replace_phis(CFunc *f) {
    uint32_t spare = f->func->next_id;
    Move *moves = arena_take(f->arena, spare * sizeof(Move));
    EACH_BLOCK (block, f->func) {
        for (uint32_t i = 0; block->first->op == OP_PHI && i < block->preds.count; i++)
            add_moves(f, block->preds.items[i], moves, spare);
        EACH_PHI (phi, block)
            ir_remove(phi);
        merge_common_ends(f, block);
    }
    f->func->next_id = spare;
}
