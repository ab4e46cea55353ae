#include "backends/c/size.h"

#include "core/ir/loops.h"

// In steps, which are about one C statement each.
enum {
    HUGE_FUNCTION = 8000,
    HUGE_PROGRAM = 30000,
    ENORMOUS_FUNCTION = 30000,
    ENORMOUS_PROGRAM = 200000,
};

// In one function. Once inlined, a check is a branch and a call; and gcc's time grows with about
// the cube of the depth of loops.
enum { MOST_CHECKS = 1500, DEEPEST_LOOPS = 40 };

typedef struct CodeSize {
    uint64_t steps, checks;
} CodeSize;

// A constant element is no step: it goes in a table.
static uint32_t steps_of(const Instr *instr) {
    if (instr->op == OP_LIST) {
        for (uint32_t i = 0; i < instr->count; i++)
            if (!ir_is_const(instr->args[i]))
                return instr->count;
        return 1;
    }
    bool each_is_a_step = instr->op == OP_PHI || instr->op == OP_PRINT || instr->op == OP_CONCAT;
    return each_is_a_step ? instr->count + (instr->op != OP_PHI) : 1;
}

static CodeSize tally_of(const IrFunc *func) {
    CodeSize tally = {0};
    EACH_BLOCK (block, func) {
        for (const Instr *instr = block->first; instr; instr = instr->next) {
            tally.steps += steps_of(instr);
            tally.checks += ir_may_fail(instr);
        }
    }
    return tally;
}

static bool has_deep_loops(const IrFunc *func) {
    if (func->blocks.count <= DEEPEST_LOOPS)
        return false;
    Loops loops = ir_find_loops(func);
    VEC_EACH (const Loop *, innermost, loops.all) {
        int depth = 0;
        for (const Loop *loop = innermost; loop; loop = loop->parent)
            if (++depth > DEEPEST_LOOPS)
                return true;
    }
    return false;
}

CSize c_measure(Module *module) {
    uint64_t total = 0;
    bool is_huge = false;
    VEC_EACH (const IrFunc *, func, module->funcs) {
        if (!func->is_reachable)
            continue;
        CodeSize tally = tally_of(func);
        total += tally.steps;
        if (tally.steps > ENORMOUS_FUNCTION || total > ENORMOUS_PROGRAM)
            return C_ENORMOUS;
        is_huge = is_huge || tally.steps > HUGE_FUNCTION || total > HUGE_PROGRAM ||
                  tally.checks > MOST_CHECKS || has_deep_loops(func);
        arena_reset(&module->scratch);
    }
    return is_huge ? C_HUGE : C_ORDINARY;
}
