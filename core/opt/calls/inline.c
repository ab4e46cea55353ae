// Inlining: a call to a small function becomes a copy of its body, where the other passes can see
// what the arguments are. Each copied site remembers the call, so a run-time error still lists it.
//
//     func @square(%x) { return %x * %x }
//     %y = call @square, %a                ->  %y = mul %a, %a
//     print %y                                 print %y
//
// It needs the call graph (core/ir/calls.c), to take callees before their callers. A function that
// calls itself is left to recursion.c.
#include "core/opt/calls/inline.h"

#include "core/opt/clone.h"
#include "core/opt/passes.h"

enum { SMALL_CALLEE = 48, LARGE_CALLER = 3000 };  // In instructions.

// In values. What a recursive function takes in is on the stack once for each level, and
// specs/common.md (G11) promises a depth for functions up to this size.
enum { LARGE_FRAME = 500 };

static uint32_t site_within(Module *module, uint32_t index, uint32_t call) {
    RtSite site = module->sites.items[index];
    site.caller = (int)(site.caller ? site_within(module, (uint32_t)site.caller, call) : call);
    return ir_new_site(module, site);
}

static void mark_sites(Module *module, IrBlock *block, uint32_t call) {
    uint32_t original = 0, marked = 0;
    for (Instr *instr = block->first; instr; instr = instr->next) {
        if (instr->site != original) {
            original = instr->site;
            marked = original ? site_within(module, original, call) : 0;
        }
        instr->site = instr->op == OP_CALL && !original ? call : marked;
    }
}

// The returns become jumps to `rest`, where a phi gathers their values.
static void join_returns(IrFunc *func, Instr *call, uint32_t first_copy, IrBlock *rest) {
    VEC(Instr *) results = {0};
    for (uint32_t i = first_copy; i < func->blocks.count; i++) {
        IrBlock *block = func->blocks.items[i];
        mark_sites(func->module, block, call->site);
        if (block->last->op != OP_RETURN)
            continue;
        if (call->type != IR_VOID)
            VEC_PUSH(&func->module->scratch, results, block->last->args[0]);
        ir_remove(block->last);
        ir_jump(func, block, rest);
    }
    if (results.count == 0) {
        ir_replace(call, ir_default(func->module, call->type));  // Nothing is left to use it.
        return;
    }
    Instr *phi = ir_new_instr(func, OP_PHI, call->type, results.count);
    memcpy(phi->args, results.items, results.count * sizeof(Instr *));
    ir_insert_before(rest->first, phi);
    ir_replace(call, phi);
}

static void inline_call(IrFunc *func, Instr *call, const IrFunc *callee) {
    Copies copies = new_copies(callee);
    VEC_EACH (const Instr *, param, callee->params)
        copies.values[param->id] = call->args[param->index];
    IrBlock *block = call->block, *rest = ir_split_after(func, call);
    uint32_t first_copy = func->blocks.count;
    clone_blocks(func, callee->blocks.items, callee->blocks.count, copies);
    join_returns(func, call, first_copy, rest);
    ir_jump(func, block, copies.blocks[0]);
}

static uint32_t frame_size(const IrFunc *func) {
    uint32_t values = func->next_id;
    EACH_BLOCK (block, func)
        for (const Instr *instr = block->first; instr; instr = instr->next)
            values += instr->op == OP_LIST ? instr->count : 0;
    return values;
}

static bool has_room_for(const IrFunc *func, const IrFunc *body) {
    return !func->is_recursive ||
           (func->next_id <= LARGE_FRAME && frame_size(func) + frame_size(body) <= LARGE_FRAME);
}

// The call that starts the program has no site, and is left alone.
static const IrFunc *body_to_inline(const IrFunc *func, const Instr *call, const IrFunc *itself) {
    if (call->op != OP_CALL || !call->site || func->next_id > LARGE_CALLER)
        return NULL;
    if (call->callee->is_recursive)
        return call->callee == func ? itself : NULL;
    return call->callee->next_id <= SMALL_CALLEE ? call->callee : NULL;
}

// Backwards, so that what a split moves to the new block is never moved again.
bool inline_into(IrFunc *func, const IrFunc *itself) {
    bool changed = false;
    for (uint32_t i = func->blocks.count; i-- > 0;) {
        for (Instr *instr = func->blocks.items[i]->last, *previous; instr; instr = previous) {
            previous = instr->previous;
            const IrFunc *body = body_to_inline(func, instr, itself);
            if (!body || !has_room_for(func, body))
                continue;
            inline_call(func, instr, body);
            changed = true;
        }
    }
    if (changed) {
        ir_order_blocks(func);
        ir_forward_all(func);
    }
    ir_renumber(func);  // Which makes `next_id` its size.
    return changed;
}

bool inline_calls(Module *module) {
    IrFunc **callees_first = ir_analyse_calls(module);
    bool changed = false;
    for (uint32_t i = 0; i < module->funcs.count; i++) {
        changed |= inline_into(callees_first[i], NULL);
        changed |= unroll_recursion(callees_first[i]);
        arena_reset(&module->scratch);
    }
    if (changed)
        ir_analyse_calls(module);  // Some functions are no longer called.
    return changed;
}
