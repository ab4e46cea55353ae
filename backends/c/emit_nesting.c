// Choosing the values to write inside the expression that uses them: `x = a + b * c` reads better
// than a variable for every step. Each then runs later than the IR says, so nothing that it
// depends on, or that could be seen to happen first, may stand in between.
#include "backends/c/emitter.h"

enum { DEEPEST = 6 };

// Of an expression, with all that is nested in it.
typedef struct Nest {
    uint32_t writes, failures;  // How many of each had happened by its end.
    uint8_t depth;
    bool reads, may_fail;
} Nest;

static bool has_variable_operand(const Instr *instr) {
    for (uint32_t i = 0; i < instr->count; i++)
        if (!ir_is_const(instr->args[i]))
            return true;
    return instr->count == 0;
}

// An expression of constants alone would be folded by the C compiler, with warnings of its own.
static bool can_nest(const Instr *value) {
    bool is_plain = ir_has(value, PURE) || value->op == OP_LOAD || value->op == OP_GET_GLOBAL;
    return is_plain && (!value->name || value->op == OP_GET_GLOBAL) && has_variable_operand(value);
}

// The others do not evaluate them on every path, or do so between two effects.
static bool runs_operands_first(const Instr *user) {
    return user->op != OP_SELECT && user->op != OP_PRINT && user->op != OP_CONCAT &&
           user->op != OP_FORMAT;
}

static bool takes_expressions(const Instr *user) {
    bool replaces_counted = (user->op == OP_STORE || user->op == OP_SET_GLOBAL) &&
                            ir_is_counted(user->args[user->count - 1]->type);
    return user->op != OP_PHI && !replaces_counted;
}

bool *c_find_nested(const IrFunc *func, const uint32_t *use_counts) {
    bool *is_nested = NEW_ARRAY(&func->module->scratch, bool, func->next_id);
    Nest *nests = arena_take(&func->module->scratch, func->next_id * sizeof(Nest));
    uint32_t writes = 0, failures = 0;
    EACH_BLOCK (block, func) {
        for (const Instr *user = block->first; user; user = user->next) {
            Nest nest = {.reads = ir_has(user, READS), .may_fail = ir_may_fail(user)};
            for (uint32_t i = 0; i < user->count && takes_expressions(user); i++) {
                const Instr *value = user->args[i];
                nest.reads |= ir_is_counted(value->type);
                if (value->block != block || use_counts[value->id] != 1 || !can_nest(value))
                    continue;
                const Nest *inner = &nests[value->id];
                if (inner->depth == DEEPEST || (inner->reads && inner->writes != writes) ||
                    (inner->may_fail &&
                     (inner->failures != failures || !runs_operands_first(user))))
                    continue;
                is_nested[value->id] = true;
                nest.reads |= inner->reads;
                nest.may_fail |= inner->may_fail;
                nest.depth = inner->depth >= nest.depth ? inner->depth + 1 : nest.depth;
            }
            // Making a string or an array may free or move the one that it is made from.
            bool is_write = !ir_has(user, PURE) && user->op != OP_LOAD && user->op != OP_GET_GLOBAL;
            nest.writes = writes += is_write;
            nest.failures = failures += is_write || nest.may_fail;
            nests[user->id] = nest;
        }
    }
    return is_nested;
}
