// Globals into registers. A function that sets a global follows its value as it would a local's,
// and reads memory again only after a call that may have set it too.
//
//     set_global $total, %x       %old = get_global $total    ; unused, and left to dce.c
//     %t = get_global $total  ->  set_global $total, %x
//     print %t                    print %x
//
// It needs to know which globals each call may set (core/ir/calls.c).
//
// The stores stay, for other functions to see. If none turns out to look, `globals` removes them.
#include "core/opt/passes.h"

// Past these, the work would grow with the square of the function's size.
enum { MOST_RELOADS = 20000, MOST_PHI_PLACES = 1000000 };

typedef struct Candidate {
    IrGlobal *global;
    bool is_read, is_set;
    uint32_t slot;
} Candidate;

typedef struct Promoter {
    IrFunc *func;
    Arena *arena;
    Table candidates;
    VEC(Candidate *) promoted;
    VEC(Slot) slots;
    VEC(Instr *) reads;
    VEC(Instr *) calls;
} Promoter;

static Candidate *candidate_for(Promoter *p, IrGlobal *global) {
    uint32_t hash = hash_mix(0, global->index);
    TableCursor cursor = table_find(&p->candidates, hash);
    for (Candidate *candidate; (candidate = table_next(&cursor));)
        if (candidate->global == global)
            return candidate;
    Candidate *candidate = NEW(p->arena, Candidate);
    candidate->global = global;
    table_add(p->arena, &p->candidates, hash, candidate);
    return candidate;
}

static void note_access(Promoter *p, const Instr *access) {
    Candidate *candidate = candidate_for(p, access->global);
    if (candidate->is_read && candidate->is_set)
        return;
    candidate->is_read |= access->op == OP_GET_GLOBAL;
    candidate->is_set |= access->op == OP_SET_GLOBAL;
    if (candidate->is_read && candidate->is_set) {
        candidate->slot = p->slots.count;
        VEC_PUSH(p->arena, p->slots, (Slot){access->global->name, access->global->initial});
        VEC_PUSH(p->arena, p->promoted, candidate);
    }
}

static void mirror_in_slot(Promoter *p, Instr *access) {
    const Candidate *candidate = candidate_for(p, access->global);
    if (!candidate->is_read || !candidate->is_set)
        return;
    bool is_read = access->op == OP_GET_GLOBAL;
    Instr *mirror = ir_emit_before(p->func, access, is_read ? OP_GET : OP_SET, access->type,
                                   is_read ? NULL : access->args[0], NULL);
    mirror->index = candidate->slot;
    if (is_read) {  // For now it takes the slot's value as an operand, to keep that in use.
        access->args = NEW(p->arena, Instr *);
        access->args[access->count++] = mirror;
        VEC_PUSH(p->arena, p->reads, access);
    }
}

static void reload_before(const Promoter *p, Instr *position, const Candidate *candidate) {
    IrGlobal *global = candidate->global;
    Instr *value = ir_emit_before(p->func, position, OP_GET_GLOBAL, global->type, NULL, NULL);
    value->global = global;
    value->site = 0;
    ir_emit_before(p->func, position, OP_SET, IR_VOID, value, NULL)->index = candidate->slot;
}

static void add_reloads(const Promoter *p) {
    VEC_EACH (const Candidate *, candidate, p->promoted) {
        if (p->func != p->func->module->start)
            reload_before(p, p->func->blocks.items[0]->first, candidate);
        VEC_EACH (const Instr *, call, p->calls)
            if (global_set_has(&call->callee->effects.writes, candidate->global))
                reload_before(p, call->next, candidate);
    }
}

// A read that would only be moved up to a reload is better left where it is.
static void replace_reads(const Promoter *p, uint32_t first_reload) {
    VEC_EACH (Instr *, read, p->reads) {
        Instr *value = ir_resolve(read->args[--read->count]);
        if (value->op != OP_GET_GLOBAL || value->id < first_reload)
            ir_replace(read, value);
    }
    ir_forward_all(p->func);
}

bool promote_globals(IrFunc *func) {
    Promoter p = {.func = func, .arena = &func->module->scratch};
    VEC(Instr *) accesses = {0};
    EACH_BLOCK (block, func) {
        for (Instr *instr = block->first; instr; instr = instr->next) {
            if (instr->op == OP_GET_GLOBAL || instr->op == OP_SET_GLOBAL) {
                note_access(&p, instr);
                VEC_PUSH(p.arena, accesses, instr);
            } else if (instr->op == OP_CALL &&
                       !global_set_is_empty(&instr->callee->effects.writes)) {
                VEC_PUSH(p.arena, p.calls, instr);
            }
        }
    }
    uint64_t count = p.slots.count;
    if (count == 0 || count * p.calls.count > MOST_RELOADS ||
        count * func->blocks.count > MOST_PHI_PLACES)
        return false;
    VEC_EACH (Instr *, access, accesses)
        mirror_in_slot(&p, access);
    uint32_t first_reload = func->next_id;
    add_reloads(&p);
    ir_build_ssa(func, p.slots.items, p.slots.count, false);
    replace_reads(&p, first_reload);
    return true;
}
