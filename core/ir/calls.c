// The call graph: which functions can run, which recurse, and what a call to each may do.
//
// Tarjan's algorithm finds the cycles, and finishes each before any that calls into it. So a
// function's callees are known by the time that their effects are needed.
#include "core/ir/ir.h"

typedef struct CallGraphNode {
    VEC(IrFunc *) callees;
    uint32_t next_callee;
    uint32_t found, lowest;  // When it was first seen, and the earliest open node that it reaches.
    bool is_open;
    IrFunc *caller;
} CallGraphNode;

typedef struct CallGraphSearch {
    Arena *arena;
    CallGraphNode *nodes;
    VEC(IrFunc *) open;
    IrFunc **finished;
    uint32_t found_count, finished_count;
} CallGraphSearch;

void ir_merge_effects(Effects *into, const Effects *from) {
    for (size_t i = 0; i < COUNT_OF(into->reads.bits); i++) {
        into->reads.bits[i] |= from->reads.bits[i];
        into->writes.bits[i] |= from->writes.bits[i];
        into->changes.bits[i] |= from->changes.bits[i];
    }
    into->stores |= from->stores;
    into->may_fail |= from->may_fail;
}

// An array that was made here is no global's from before. One of unknown origin may be anyone's.
static void add_store(Effects *effects, const Instr *array) {
    effects->stores |= 1U << ir_element(array->type);
    array = array->op == OP_GROW ? array->args[0] : array;
    if (array->op == OP_GET_GLOBAL)
        global_set_add(&effects->changes, array->global);
    else if (array->op != OP_NEW && array->op != OP_LIST && array->op != OP_COPY &&
             !(array->op == OP_FIT && array->args[0]->op == OP_LIST))
        memset(&effects->changes, 0xFF, sizeof effects->changes);
}

ASSERT_ENUM_START(OP_CONST, OP_PARAM, OP_PHI);

void ir_add_effects(Effects *effects, const Instr *instr) {
    switch (instr->op) {
    case OP_GET_GLOBAL: global_set_add(&effects->reads, instr->global); break;
    case OP_SET_GLOBAL: global_set_add(&effects->writes, instr->global); break;
    case OP_STORE:
    case OP_ASSIGN: add_store(effects, instr->args[0]); break;
    case OP_CALL: ir_merge_effects(effects, &instr->callee->effects); return;
    default: break;
    }
    // Whatever makes a string or an array can run out of memory.
    bool allocates = ir_is_counted(instr->type) && instr->op > OP_PHI &&
                     instr->op != OP_GET_GLOBAL && instr->op != OP_LOAD;
    effects->may_fail |= ir_may_fail(instr) || allocates;
}

static void open_node(CallGraphSearch *search, IrFunc *func, IrFunc *caller, bool is_reachable) {
    CallGraphNode *node = &search->nodes[func->index];
    node->found = node->lowest = ++search->found_count;
    node->is_open = true;
    node->caller = caller;
    func->is_reachable = is_reachable;
    VEC_PUSH(search->arena, search->open, func);
    EACH_BLOCK (block, func) {
        for (const Instr *instr = block->first; instr; instr = instr->next) {
            if (instr->op != OP_CALL) {
                ir_add_effects(&func->effects, instr);
                continue;
            }
            VEC_PUSH(search->arena, node->callees, instr->callee);
            instr->callee->callers += is_reachable;
        }
    }
}

static void finish_cycle(CallGraphSearch *search, const IrFunc *root) {
    uint32_t first = search->finished_count;
    Effects effects = {0};
    bool is_recursive = false;
    IrFunc *member;
    do {
        member = VEC_POP(search->open);
        search->finished[search->finished_count++] = member;
        ir_merge_effects(&effects, &member->effects);
        VEC_EACH (const IrFunc *, callee, search->nodes[member->index].callees) {
            ir_merge_effects(&effects, &callee->effects);
            is_recursive |= callee == root;
        }
    } while (member != root);
    for (uint32_t i = first; i < search->finished_count; i++) {
        member = search->finished[i];
        search->nodes[member->index].is_open = false;
        member->effects = effects;
        member->effects.may_fail |= is_recursive;
        member->cycle = root->index;
        member->is_recursive = is_recursive;
    }
}

static void search_from(CallGraphSearch *search, IrFunc *func, bool is_reachable) {
    open_node(search, func, NULL, is_reachable);
    while (func) {
        CallGraphNode *node = &search->nodes[func->index];
        if (node->next_callee == node->callees.count) {
            if (node->lowest == node->found)
                finish_cycle(search, func);
            func = node->caller;
            continue;
        }
        IrFunc *callee = node->callees.items[node->next_callee];
        const CallGraphNode *target = &search->nodes[callee->index];
        if (!target->found) {
            open_node(search, callee, func, is_reachable);
            func = callee;
            continue;
        }
        if (target->is_open && target->lowest < node->lowest)
            node->lowest = target->lowest;
        node->next_callee++;
    }
}

IrFunc **ir_analyse_calls(Module *module) {
    CallGraphSearch search = {.arena = &module->scratch};
    search.nodes = NEW_ARRAY(search.arena, CallGraphNode, module->funcs.count);
    search.finished = NEW_ARRAY(module->arena, IrFunc *, module->funcs.count);
    VEC_EACH (IrFunc *, func, module->funcs) {
        func->effects = (Effects){0};
        func->callers = 0;
    }
    search_from(&search, module->start, true);
    VEC_EACH (IrFunc *, func, module->funcs)
        if (!search.nodes[func->index].found)
            search_from(&search, func, false);
    arena_reset(&module->scratch);
    return search.finished;
}
