// Global value numbering: what has been worked out already, on every path here, is not worked out
// again. That goes for checks too, and for reading memory that cannot have changed since.
//
//     %a = mul %x, %y      %a = mul %x, %y
//     %b = mul %y, %x  ->
//     print %a, %b         print %a, %a
//
// It needs the dominator tree, and what each call may write (core/ir/calls.c).
//
// The blocks are visited down the dominator tree. Once the walk leaves a block's subtree it never
// returns, so the table need only keep the latest fact about each computation.
#include "core/opt/passes.h"

// Memory is in parts: the arrays of each element type, and the globals. A part gets a new version
// whenever it may have been written.
enum { GLOBALS = IR_VOID, PART_COUNT = IR_ARRAY };

typedef struct Memory {
    uint32_t versions[PART_COUNT];
} Memory;

typedef struct Computation {
    const void *operands[3];
    uint8_t op;
    IrType type;
} Computation;

typedef struct KnownResult {
    Computation computation;
    Instr *result;
    const IrBlock *block;
    uint32_t version;
} KnownResult;

enum { FACTS_AT_HAND = 2 };

typedef struct Numbering {
    Module *module;
    Arena *arena;
    KnownResult **at_hand;  // FACTS_AT_HAND for each id.
    Table facts;            // The rest.
    Memory memory;
    uint32_t last_version;
} Numbering;

static Computation computation_of(Module *module, const Instr *instr) {
    Computation c = {.op = instr->op, .type = instr->type};
    for (uint32_t i = 0; i < ir_deciding_operands(instr); i++)
        c.operands[i] = instr->args[i];
    if (instr->op == OP_GET_GLOBAL)
        c.operands[0] = instr->global;
    if (instr->op == OP_CHECK_DEPTH)
        c.operands[0] = ir_int(module, IR_I32, ir_call_depth(module, instr->site));
    if (ir_has(instr, COMMUTES) && (uintptr_t)c.operands[0] > (uintptr_t)c.operands[1]) {
        c.operands[0] = instr->args[1];
        c.operands[1] = instr->args[0];
    }
    return c;
}

static bool is_about(const KnownResult *fact, const Computation *c) {
    return fact->computation.op == c->op && fact->computation.type == c->type &&
           memcmp(fact->computation.operands, c->operands, sizeof c->operands) == 0;
}

static KnownResult *new_fact(const Numbering *n, const Computation *c) {
    KnownResult *fact = arena_take(n->arena, sizeof(KnownResult));
    *fact = (KnownResult){.computation = *c};
    return fact;
}

static KnownResult *fact_in_table(Numbering *n, const Computation *c) {
    uint32_t hash = hash_mix(c->op, (uintptr_t)c->operands[0] + 31 * (uintptr_t)c->operands[1]);
    hash += c->operands[2] ? hash_mix(0, (uintptr_t)c->operands[2]) : 0;
    TableCursor cursor = table_find(&n->facts, hash);
    for (KnownResult *fact; (fact = table_next(&cursor));)
        if (is_about(fact, c))
            return fact;
    KnownResult *fact = new_fact(n, c);
    table_add(n->arena, &n->facts, hash, fact);
    return fact;
}

// Null if all are constants.
static const Instr *newest_operand(const Computation *c) {
    const Instr *newest = NULL;
    for (size_t i = 0; c->op != OP_GET_GLOBAL && i < COUNT_OF(c->operands); i++) {
        const Instr *operand = c->operands[i];
        if (operand && !ir_is_const(operand) && (!newest || operand->id > newest->id))
            newest = operand;
    }
    return newest;
}

// Most values are used once or twice, so the first facts are filed under an operand, where they
// are found faster than in a large table. One that is new has no block.
static KnownResult *fact_about(Numbering *n, const Computation *c) {
    const Instr *operand = newest_operand(c);
    for (size_t i = 0; operand && i < FACTS_AT_HAND; i++) {
        KnownResult **fact = &n->at_hand[(size_t)operand->id * FACTS_AT_HAND + i];
        if (!*fact)
            return *fact = new_fact(n, c);
        if (is_about(*fact, c))
            return *fact;
    }
    return fact_in_table(n, c);
}

static uint32_t version_read(const Numbering *n, const Computation *c) {
    return c->op == OP_LOAD         ? n->memory.versions[c->type]
           : c->op == OP_GET_GLOBAL ? n->memory.versions[GLOBALS]
                                    : 0;
}

static void learn(const Numbering *n, KnownResult *fact, Instr *result, const IrBlock *block) {
    *fact = (KnownResult){fact->computation, result, block, version_read(n, &fact->computation)};
}

static void forget(Numbering *n, unsigned parts) {
    n->last_version++;
    for (unsigned part = 0; part < PART_COUNT; part++)
        if (parts >> part & 1)
            n->memory.versions[part] = n->last_version;
}

// What was just written is what a read would give.
static void note_writes(Numbering *n, const Instr *instr) {
    if (instr->op == OP_CALL) {
        const Effects *effects = &instr->callee->effects;
        forget(n, effects->stores | !global_set_is_empty(&effects->writes) << GLOBALS);
    } else if (instr->op == OP_SET_GLOBAL) {
        Computation get = {{instr->global}, OP_GET_GLOBAL, instr->global->type};
        learn(n, fact_about(n, &get), instr->args[0], instr->block);
    } else if (instr->op == OP_STORE || instr->op == OP_ASSIGN) {
        Computation load = {
            {instr->args[0], instr->args[1]}, OP_LOAD, ir_element(instr->args[0]->type)};
        forget(n, 1U << load.type);
        if (instr->op == OP_STORE)
            learn(n, fact_about(n, &load), instr->args[2], instr->block);
    }
}

static bool reuse(Numbering *n, Instr *instr) {
    Computation computation = computation_of(n->module, instr);
    KnownResult *fact = fact_about(n, &computation);
    bool is_known = fact->block && ir_dominates(fact->block, instr->block) &&
                    fact->version == version_read(n, &fact->computation);
    // A sum that wrapped says nothing of whether the checked one fails.
    if (is_known && !(instr->mode == MODE_CHECKED && fact->result->mode == MODE_WRAP)) {
        ir_replace(instr, fact->result);
        return true;
    }
    learn(n, fact, instr, instr->block);
    return false;
}

bool number_values(IrFunc *func) {
    Numbering n = {.module = func->module, .arena = &func->module->scratch};
    n.at_hand = NEW_ARRAY(n.arena, KnownResult *, (size_t)func->next_id * FACTS_AT_HAND);
    Memory *at_end = arena_take(n.arena, func->blocks.count * sizeof(Memory));
    bool changed = false;
    for (uint32_t i = 0; i < func->blocks.count; i++) {
        IrBlock *block = func->preorder[i];
        if (block->preds.count == 1)
            n.memory = at_end[block->idom->index];
        else
            forget(&n, ~0U);
        EACH_INSTR (instr, block) {
            ir_forward(instr);
            if (ir_has(instr, PURE) || instr->op == OP_LOAD || instr->op == OP_GET_GLOBAL ||
                instr->op == OP_CHECK_DEPTH)
                changed |= reuse(&n, instr);
            else
                note_writes(&n, instr);
        }
        at_end[block->index] = n.memory;
    }
    if (changed)
        ir_forward_phis(func);
    return changed;
}
