// Choosing the values to write inside the expression that uses them: `x = a + b * c` reads better
// than a variable for every step. Each then runs later than the IR says, so nothing that it
// depends on, or that could be seen to happen first, may stand in between.
#include "backends/c/c_tree.h"
#include "core/ir/uses.h"

enum { DEEPEST = 6 };

// How many of each have gone by. A dependant is what may count on a check or a call before it.
typedef struct Happenings {
    uint32_t writes, failures, dependants;
} Happenings;

// Of an expression, with all that is nested in it.
typedef struct Nest {
    Happenings end;
    uint8_t depth;
    bool reads, may_fail, checks, calls;
} Nest;

static bool replaces_counted(const Instr *instr) {
    return (instr->op == OP_STORE || instr->op == OP_SET_GLOBAL) &&
           ir_is_counted(instr->args[instr->count - 1]->type);
}

// A check hands its index on to the access, which gives `v[rt_check_index(AT(1), i, n)]`.
static void thread_index_checks(const IrFunc *func) {
    EACH_BLOCK (block, func) {
        for (Instr *check = block->first; check; check = check->next) {
            Instr *access = check->next;
            if (check->op == OP_CHECK_INDEX && (access->op == OP_LOAD || access->op == OP_STORE) &&
                access->args[1] == check->args[0] && !replaces_counted(access)) {
                check->type = check->args[0]->type;
                access->args[1] = check;
            }
        }
    }
}

static bool has_variable_operand(const Instr *instr) {
    for (uint32_t i = 0; i < instr->count; i++)
        if (!ir_is_const(instr->args[i]))
            return true;
    return instr->count == 0;
}

static bool is_write(const Instr *instr) {
    // Making a string or an array may free or move the one that it is made from.
    return !ir_has(instr, PURE) && instr->op != OP_LOAD && instr->op != OP_GET_GLOBAL;
}

// An expression of constants alone would be folded by the C compiler, with warnings of its own.
static bool can_nest(const Instr *value) {
    if (value->op == OP_GET_GLOBAL || value->op == OP_CHECK_INDEX)
        return true;
    return !value->name &&
           (value->op == OP_CALL || (!is_write(value) && has_variable_operand(value)));
}

// The others do not evaluate them on every path, or do so between two effects.
static bool runs_operands_first(const Instr *user) {
    return user->op != OP_SELECT && c_fits_in_expression(user);
}

static bool can_wait_for(const Nest *inner, const Instr *user, Happenings now) {
    if (inner->depth == DEEPEST || (inner->reads && inner->end.writes != now.writes))
        return false;
    if (inner->may_fail && (inner->end.failures != now.failures || !runs_operands_first(user)))
        return false;
    if ((inner->checks || inner->calls) && inner->end.dependants != now.dependants)
        return false;
    return !inner->calls || user->op != OP_CALL;  // Both would write to rt_calls, in no set order.
}

static void nest_operands(CFunc *f, const Instr *user, const uint32_t *use_counts, Nest *nests,
                          Happenings *now) {
    Nest nest = {.reads = ir_has(user, READS) || user->op == OP_CALL,
                 .may_fail = ir_may_fail(user),
                 .checks = user->op == OP_CHECK_INDEX,
                 .calls = user->op == OP_CALL};
    bool takes_expressions = user->op != OP_PHI && !replaces_counted(user);
    for (uint32_t i = 0; i < user->count && takes_expressions; i++) {
        const Instr *value = user->args[i];
        nest.reads |= ir_is_counted(value->type);
        if (value->block != user->block || use_counts[value->id] != 1 || !can_nest(value) ||
            !can_wait_for(&nests[value->id], user, *now))
            continue;
        const Nest *inner = &nests[value->id];
        f->is_nested[value->id] = true;
        nest.reads |= inner->reads;
        nest.may_fail |= inner->may_fail;
        nest.checks |= inner->checks;
        nest.calls |= inner->calls;
        nest.depth = inner->depth >= nest.depth ? inner->depth + 1 : nest.depth;
    }
    now->writes += is_write(user) || nest.calls;
    now->failures += is_write(user) || nest.may_fail;
    now->dependants += nest.reads || ir_has(user, GUARDED) || user->mode == MODE_EXACT;
    nest.end = *now;
    nests[user->id] = nest;
}

void c_nest_expressions(CFunc *f) {
    const IrFunc *func = f->func;
    thread_index_checks(func);
    const uint32_t *use_counts = ir_count_uses(func);
    f->is_nested = NEW_ARRAY(f->arena, bool, func->next_id + SPARE_IDS);
    Nest *nests = arena_take(f->arena, func->next_id * sizeof(Nest));
    Happenings now = {0};
    EACH_BLOCK (block, func)
        for (const Instr *user = block->first; user; user = user->next)
            nest_operands(f, user, use_counts, nests, &now);
}
