// Keeping rt_whereabouts true, so that Ctrl-C can say where the program was. Only loops and
// recursion take long, so it is set where control passes from one loop to another, and on the way
// into a recursion. A loop that holds no other loop and no call pays nothing for a turn.
#include "backends/c/emitter.h"
#include "core/ir/loops.h"

static void set_whereabouts(Emitter *e, uint32_t site) {
    c_begin_line(e);
    text_add(e->out, "rt_whereabouts = ");
    text_int(e->out, c_site(e, site));
    text_add(e->out, ";\n");
}

static bool may_set_whereabouts(const IrFunc *func) {
    EACH_BLOCK (block, func) {
        for (uint32_t edge = 0; edge < block->out_count; edge++)
            if (ir_is_back_edge(block, block->out[edge].to))
                return true;
        for (const Instr *instr = block->first; instr; instr = instr->next)
            if (instr->op == OP_CALL && instr->callee != func)
                return true;
    }
    return false;
}

bool *c_find_wanderers(const Module *module) {
    bool *wanders = NEW_ARRAY(module->arena, bool, module->funcs.count);
    VEC_EACH (const IrFunc *, func, module->funcs)
        wanders[func->index] = func->is_reachable && may_set_whereabouts(func);
    return wanders;
}

static bool changes_loop(const Emitter *e, const IrBlock *from, const IrBlock *to) {
    return e->loop_sites[to->index] && e->loop_sites[to->index] != e->loop_sites[from->index];
}

static bool is_header(const IrBlock *block) {
    VEC_EACH (const IrBlock *, pred, block->preds)
        if (ir_is_back_edge(pred, block))
            return true;
    return false;
}

// A loop's exits are left bare where they can be, since the C compiler then lays it out better.
bool c_edge_sets_whereabouts(const Emitter *e, const IrBlock *from, const IrBlock *to) {
    return changes_loop(e, from, to) && is_header(to);
}

void c_whereabouts_on_edge(Emitter *e, const IrBlock *from, const IrBlock *to) {
    if (c_edge_sets_whereabouts(e, from, to))
        set_whereabouts(e, e->loop_sites[to->index]);
}

void c_whereabouts_at_block(Emitter *e, const IrBlock *block) {
    bool follows_inner_loop = false;
    VEC_EACH (const IrBlock *, pred, block->preds)
        follows_inner_loop |=
            changes_loop(e, c_is_side_step(pred) ? pred->preds.items[0] : pred, block);
    if (follows_inner_loop && !is_header(block))
        set_whereabouts(e, e->loop_sites[block->index]);
}

void c_whereabouts_before_call(Emitter *e, const Instr *call) {
    bool is_set_already = call->callee == e->func && !e->wanders[e->func->index];
    if (call->callee->is_recursive && call->site && !e->loop_sites[call->block->index] &&
        !is_set_already)
        set_whereabouts(e, call->site);
}

void c_whereabouts_after_call(Emitter *e, const Instr *call) {
    if (e->loop_sites[call->block->index] && e->wanders[call->callee->index])
        set_whereabouts(e, e->loop_sites[call->block->index]);
}
