// Every string or array value either owns one reference or borrows somebody else's. A use either
// consumes a reference (storing the value, say) or only looks. An owner hands its reference to its
// last use if that consumes, and otherwise releases it as soon as the value is dead.
//
// So a value's last use often holds its only reference, and the runtime can then move an array
// instead of copying it, or append to a string in place. The method is that of Perceus.
#include "backends/ownership.h"

#include "core/ir/uses.h"

// Thousands of values that each live through thousands of blocks would take the product of the two
// to follow, and as many releases. So a function has a budget, in blocks, and once that is spent
// its long-lived values are parked instead: see `park`.
enum { BASIC_BUDGET = 20000, SHORT_LIFE = 16 };

typedef struct BlockState {
    // These say which value the block was last marked for, so that nothing needs clearing.
    const Instr *live_in, *used_by;
    Instr *last_use;
} BlockState;

typedef struct Counter {
    IrFunc *func;
    Arena *arena;
    bool **owns;  // By function and parameter: whether the caller hands over a reference.
    Uses uses;
    BlockState *blocks;
    VEC(IrBlock *) live;
    uint64_t budget;
    Instr *exit;  // The only return, if the budget could run out. Null if there is none.
} Counter;

// Whether the runtime can reuse the first operand, given its only reference.
static bool reuses_operand(const Instr *instr) {
    return instr->op == OP_COPY || instr->op == OP_FIT || instr->op == OP_GROW ||
           (instr->op == OP_CONCAT && instr->count > 0 && instr->args[0]->type == IR_STR);
}

static bool consumes(const Counter *c, const Use *use) {
    switch (use->user->op) {
    case OP_PHI:
    case OP_RETURN:
    case OP_SET_GLOBAL: return true;
    case OP_STORE: return use->operand == 2;
    case OP_CALL: return c->owns[use->user->callee->index][use->operand];
    default: return use->operand == 0 && reuses_operand(use->user);
    }
}

static bool *find_owned_parameters(const IrFunc *func) {
    bool *owns = NEW_ARRAY(func->module->arena, bool, func->params.count);
    bool has_counted = false;
    VEC_EACH (const Instr *, param, func->params)
        has_counted |= ir_is_counted(param->type);
    for (uint32_t i = 0; has_counted && i < func->blocks.count; i++)
        for (const Instr *instr = func->blocks.items[i]->first; instr; instr = instr->next)
            if (reuses_operand(instr) && instr->args[0]->op == OP_PARAM)
                owns[instr->args[0]->index] = true;
    return owns;
}

// In `s = s + x` or `s = f(s)`, a global or an element lets go of its string first, or the string
// could not be reused.
static void empty_destination(IrFunc *func, Instr *instr) {
    const Instr *write = instr->next;
    if ((write->op != OP_SET_GLOBAL && write->op != OP_STORE) ||
        write->args[write->count - 1] != instr)
        return;
    if (instr->op == OP_CALL &&
        (write->op == OP_STORE || global_set_has(&instr->callee->effects.reads, write->global)))
        return;
    Instr *clear = ir_clone(func, write);
    clear->args[clear->count - 1] = ir_default(func->module, instr->type);
    ir_insert_before(instr, clear);
}

// Returns whether the function has anything to count.
static bool prepare(IrFunc *func) {
    bool has_counted = false;
    uint32_t block_count = func->blocks.count;
    for (uint32_t i = 0; i < block_count; i++) {
        IrBlock *block = func->blocks.items[i];
        for (Instr *instr = block->first; instr; instr = instr->next) {
            has_counted |= ir_is_counted(instr->type);
            if ((reuses_operand(instr) && (instr->op == OP_CONCAT || instr->op == OP_GROW)) ||
                (instr->op == OP_CALL && instr->type == IR_STR))
                empty_destination(func, instr);
        }
        for (uint32_t edge = 0; block->out_count == 2 && edge < 2; edge++)
            if (block->out[edge].to->preds.count > 1 || block->out[edge].to->first->op == OP_PHI)
                ir_split_edge(func, block, edge);
    }
    if (func->blocks.count > block_count)
        ir_order_blocks(func);
    return has_counted;
}

static void count_before(Counter *c, Instr *position, Op op, Instr *value) {
    ir_emit_before(c->func, position, op, IR_VOID, value, NULL)->site = 0;
}

static Instr *place_after(const Instr *instr) {
    return instr->op == OP_PHI ? ir_first_after_phis(instr->block) : instr->next;
}

// Whether the global that `get` read is sure to hold the value for as long as it is used.
static bool global_outlasts(const Counter *c, const Instr *get) {
    enum { FURTHEST = 64 };
    if (!global_set_has(&c->func->effects.writes, get->global))
        return true;
    const Instr *reached = get;
    Effects between = {0};
    int distance = 0;
    EACH_USE (use, c->uses, get) {
        while (reached != use->user) {
            reached = reached->next;
            if (!reached || ++distance > FURTHEST)
                return false;
            ir_add_effects(&between, reached);
        }
    }
    return !global_set_has(&between.writes, get->global);
}

static bool is_borrowed(const Counter *c, const Instr *value) {
    if (value->op == OP_PARAM)
        return !c->owns[c->func->index][value->index];
    return value->op == OP_GET_GLOBAL && global_outlasts(c, value);
}

static void mark_live_in(Counter *c, const Instr *value, IrBlock *block) {
    if (block == value->block || c->blocks[block->index].live_in == value)
        return;
    c->blocks[block->index].live_in = value;
    VEC_PUSH(c->arena, c->live, block);
}

// Walks back from each use to the definition, noting each block's last use on the way. Returns
// false if the way is too long.
static bool find_lifetime(Counter *c, const Instr *value) {
    c->live.count = 0;
    EACH_USE (use, c->uses, value) {
        Instr *position = use_position(use);
        BlockState *state = &c->blocks[position->block->index];
        if (state->used_by != value || state->last_use != position->block->last)
            state->last_use = position;
        state->used_by = value;
        mark_live_in(c, value, position->block);
    }
    uint64_t steps = 0;
    VEC_EACH (const IrBlock *, block, c->live) {
        steps += block->preds.count;
        if (steps > SHORT_LIFE + c->budget) {
            c->budget = 0;
            return false;
        }
        VEC_EACH (IrBlock *, pred, block->preds)
            mark_live_in(c, value, pred);
    }
    c->budget -= steps > SHORT_LIFE ? steps - SHORT_LIFE : 0;
    VEC_PUSH(c->arena, c->live, value->block);
    return true;
}

static bool is_live_out(const Counter *c, const Instr *value, const IrBlock *block) {
    for (uint32_t i = 0; i < block->out_count; i++)
        if (c->blocks[block->out[i].to->index].live_in == value)
            return true;
    return false;
}

static bool only_consumes(const Counter *c, Instr *user, const Instr *value) {
    for (uint32_t i = 0; user->op != OP_PHI && i < user->count; i++)
        if (user->args[i] == value && !consumes(c, &(Use){user, i}))
            return false;
    return true;
}

static void count_owned(Counter *c, Instr *value) {
    EACH_USE (use, c->uses, value) {
        if (!consumes(c, use))
            continue;
        Instr *position = use_position(use);
        BlockState *state = &c->blocks[position->block->index];
        if (position == state->last_use && !is_live_out(c, value, position->block) &&
            only_consumes(c, use->user, value))
            state->last_use = NULL;  // It has handed its reference over.
        else
            count_before(c, position, OP_RETAIN, value);
    }
    VEC_EACH (const IrBlock *, block, c->live) {
        const BlockState *state = &c->blocks[block->index];
        if (is_live_out(c, value, block)) {
            for (uint32_t i = 0; i < block->out_count; i++)
                if (c->blocks[block->out[i].to->index].live_in != value)
                    count_before(c, block->out[i].to->first, OP_RELEASE, value);
        } else if (state->used_by != value || state->last_use) {
            count_before(c, place_after(state->used_by == value ? state->last_use : value),
                         OP_RELEASE, value);
        }
    }
}

static void count_borrowed(Counter *c, Instr *value) {
    EACH_USE (use, c->uses, value)
        if (consumes(c, use))
            count_before(c, use_position(use), OP_RETAIN, value);
}

static Instr *access_before(Counter *c, Instr *position, IrGlobal *global, Instr *stored) {
    Instr *access = ir_emit_before(c->func, position, stored ? OP_SET_GLOBAL : OP_GET_GLOBAL,
                                   stored ? IR_VOID : global->type, stored, NULL);
    access->global = global;
    access->site = 0;
    return access;
}

// Gives the value's reference to a global of its own, from which its uses borrow. The function
// puts back what the global held before, which frees the value and makes recursion safe.
static void park(Counter *c, Instr *value) {
    IrGlobal *global = ir_new_global(c->func->module, "parked", value->type);
    access_before(c, place_after(value), global, value);
    count_borrowed(c, value);
    Instr *first = c->func->blocks.items[0]->first;
    Instr *earlier = access_before(c, first, global, NULL);
    count_before(c, first, OP_RETAIN, earlier);
    if (c->exit)
        access_before(c, c->exit, global, earlier);
}

static Instr *merge_returns(IrFunc *func) {
    VEC(Instr *) returns = {0};
    EACH_BLOCK (block, func)
        if (block->last->op == OP_RETURN)
            VEC_PUSH(&func->module->scratch, returns, block->last);
    if (returns.count <= 1)
        return returns.count ? returns.items[0] : NULL;
    IrBlock *last = ir_new_block(func);
    Instr *exit = ir_clone(func, returns.items[0]);
    Instr *result = exit->count ? ir_new_instr(func, OP_PHI, func->result, returns.count) : NULL;
    VEC_EACH (Instr *, each, returns) {
        IrBlock *block = each->block;
        if (result)
            result->args[each_index] = each->args[0];
        ir_remove(each);
        ir_jump(func, block, last);
    }
    if (result) {
        ir_append(last, result);
        exit->args[0] = result;
    }
    ir_append(last, exit);
    ir_order_blocks(func);
    return exit;
}

static void set_budget(Counter *c) {
    uint64_t values = 0, edges = 0;
    EACH_BLOCK (block, c->func) {
        edges += block->out_count;
        for (const Instr *instr = block->first; instr; instr = instr->next)
            values += ir_is_counted(instr->type);
    }
    c->budget = BASIC_BUDGET + SHORT_LIFE * edges;
    if (values * edges > c->budget)
        c->exit = merge_returns(c->func);
}

// In order of definition, which puts the retain of a loaded string before the release of its array.
static void count_references(IrFunc *func, bool **owns) {
    Counter c = {.func = func, .arena = &func->module->scratch, .owns = owns};
    set_budget(&c);
    c.uses = ir_find_uses(func);
    c.blocks = NEW_ARRAY(c.arena, BlockState, func->blocks.count);
    VEC(Instr *) values = {0};
    EACH_BLOCK (block, func)
        for (Instr *instr = block->first; instr; instr = instr->next)
            if (ir_is_counted(instr->type))
                VEC_PUSH(c.arena, values, instr);
    VEC_EACH (Instr *, value, values) {
        if (is_borrowed(&c, value)) {
            count_borrowed(&c, value);
            continue;
        }
        if (find_lifetime(&c, value))
            count_owned(&c, value);
        else
            park(&c, value);
        if (value->op == OP_LOAD || value->op == OP_GET_GLOBAL)
            count_before(&c, value->next, OP_RETAIN, value);
    }
}

void add_reference_counting(Module *module) {
    ir_analyse_calls(module);
    bool **owns = NEW_ARRAY(module->arena, bool *, module->funcs.count);
    VEC_EACH (const IrFunc *, func, module->funcs)
        owns[func->index] = find_owned_parameters(func);
    VEC_EACH (IrFunc *, func, module->funcs) {
        if (func->is_reachable && prepare(func))
            count_references(func, owns);
        arena_reset(&module->scratch);
    }
}
