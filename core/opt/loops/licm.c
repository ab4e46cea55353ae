// Loop-invariant code motion: what gives the same result each time round is worked out once,
// before the loop.
//
//     while (more())                            t = x * x;
//         print(x * x);    // x is a float  ->  while (more())
//                                                   print(t);
//
// It needs a loop to have a preheader (core/ir/loops.h), and to know what each call may write. What
// can fail moves only from the header, which is sure to run.
#include "core/ir/loops.h"
#include "core/opt/passes.h"

// By the index of each loop's header.
static Effects **find_effects(const IrFunc *func, const Loops *loops) {
    Arena *scratch = &func->module->scratch;
    Effects **effects = NEW_ARRAY(scratch, Effects *, func->blocks.count);
    VEC_EACH (const Loop *, loop, loops->all)
        effects[loop->header->index] = NEW(scratch, Effects);
    VEC_EACH (const Loop *, loop, loops->all) {
        Effects *own = effects[loop->header->index];
        VEC_EACH (const IrBlock *, block, loop->blocks)
            for (const Instr *instr = block->first; instr; instr = instr->next)
                if (ir_has(instr, EFFECT))
                    ir_add_effects(own, instr);
        if (loop->parent)
            ir_merge_effects(effects[loop->parent->header->index], own);
    }
    return effects;
}

static bool is_invariant(const Loop *loop, const Effects *effects, const Instr *instr) {
    for (uint32_t i = 0; i < instr->count; i++)
        if (!loop_is_invariant(loop, instr->args[i]))
            return false;
    if (instr->op == OP_GET_GLOBAL)
        return !global_set_has(&effects->writes, instr->global);
    if (instr->op == OP_LOAD)
        return !(effects->stores >> instr->type & 1);
    return ir_has(instr, PURE);
}

static void hoist(Instr *instr, const Loop *loop) {
    ir_remove(instr);
    ir_insert_before(loop->preheader->last, instr);
}

// The header runs at least once, so even what can fail may go, until something has to stay.
static bool hoist_from_header(const Loop *loop, const Effects *effects) {
    bool changed = false;
    EACH_INSTR (instr, loop->header) {
        if (is_invariant(loop, effects, instr)) {
            hoist(instr, loop);
            changed = true;
        } else if (ir_has(instr, EFFECT) || ir_may_fail(instr)) {
            break;
        }
    }
    return changed;
}

static bool hoist_speculatively(const Loop *loop, Effects *const *effects, Instr *instr) {
    if (!ir_may_run_early(instr))
        return false;
    const Loop *outermost = NULL;
    for (; loop && loop->preheader && is_invariant(loop, effects[loop->header->index], instr);
         loop = loop->parent)
        outermost = loop;
    if (outermost) {
        hoist(instr, outermost);
        ir_forget_proof(instr);
    }
    return outermost;
}

bool hoist_invariants(IrFunc *func) {
    Loops loops = ir_find_loops(func);
    if (loops.all.count == 0)
        return false;
    Effects **effects = find_effects(func, &loops);
    bool changed = false;
    EACH_BLOCK (block, func) {
        const Loop *loop = loops.of_block[block->index];
        if (!loop || !loop->preheader)
            continue;
        EACH_INSTR (instr, block)
            changed |= hoist_speculatively(loop, effects, instr);
        if (block == loop->header)
            changed |= hoist_from_header(loop, effects[block->index]);
    }
    return changed;
}
