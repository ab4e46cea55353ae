// The intermediate representation: typed SSA over a control-flow graph (specs/ir.md).
//
// An instruction is its own result, and operands point straight at it. There are no use lists: to
// replace a value, a pass leaves a forwarding pointer, and users catch up in ir_forward.
#ifndef CORE_IR_IR_H
#define CORE_IR_IR_H

#include "core/base/enum_order.h"
#include "core/base/table.h"
#include "core/source/source.h"

typedef uint8_t IrType;
enum { IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64, IR_F32, IR_F64, IR_STR, IR_ARRAY = 8 };

static inline bool ir_is_int(IrType type) {
    return type == IR_I32 || type == IR_I64;
}

static inline bool ir_is_float(IrType type) {
    return type == IR_F32 || type == IR_F64;
}

static inline bool ir_is_array(IrType type) {
    return type & IR_ARRAY;
}

ASSERT_ENUM_START(IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64, IR_F32, IR_F64, IR_STR);
_Static_assert(IR_ARRAY > IR_STR, "the array bit is above every scalar");

// Strings and arrays, whose references are counted.
static inline bool ir_is_counted(IrType type) {
    return type >= IR_STR;
}

static inline IrType ir_element(IrType type) {
    return type & ~IR_ARRAY;
}

static inline int ir_bits(IrType type) {
    return type == IR_I64 || type == IR_F64 ? 64 : 32;
}

ASSERT_ENUM_START(RT_BOOL, RT_CHAR, RT_I32, RT_I64, RT_F32, RT_F64, RT_STRING);

static inline RtKind ir_kind(IrType type) {
    return (RtKind)(ir_element(type) - IR_BOOL);
}

typedef enum Op {
#define OP(name, text, operands, traits) OP_##name,
#include "core/ir/ops.def"
#undef OP
    OP_COUNT
} Op;

typedef enum OpTrait {
    PURE = 1,      // What it gives, or whether it fails, depends on its operands alone.
    READS = 2,     // It depends on memory too.
    EFFECT = 4,    // It must run even if its result is not used.
    FAILS = 8,     // It may end the program. So may anything in MODE_CHECKED.
    GUARDED = 16,  // It relies on a check before it, and must not be moved above that.
    COMMUTES = 32,
    ENDS_BLOCK = 64,
} OpTrait;

enum { ANY = -1 };

typedef struct OpInfo {
    const char *text;
    int operands;
    unsigned traits;
} OpInfo;

extern const OpInfo op_info[OP_COUNT];

// What an operation does when its result does not fit.
typedef enum Mode {
    MODE_PLAIN,    // The question does not arise.
    MODE_CHECKED,  // A run-time error.
    MODE_WRAP,     // It keeps the low bits.
    MODE_EXACT,    // It has been proved to fit, where the instruction stands.
} Mode;

typedef struct Instr Instr;
typedef struct IrBlock IrBlock;
typedef struct IrFunc IrFunc;
typedef struct Module Module;

typedef struct IrGlobal {
    const char *name;
    IrType type;
    uint32_t index;
    Instr *initial;  // A constant.
} IrGlobal;

struct Instr {
    uint8_t op;  // An Op.
    IrType type;
    uint8_t mode;   // A Mode.
    uint32_t id;    // Below IrFunc.next_id, for side tables. Constants have none.
    uint32_t site;  // In Module.sites. Zero if it has no place in the source.
    uint32_t count;
    Instr **args;
    Instr *next, *previous;
    IrBlock *block;  // Null for a constant, which belongs to the module, and once removed.
    Instr *replacement;
    const char *name;  // Of a variable that held it. May be null.
    union {
        RtInt integer;  // Also a bool or a char.
        double real;
        RtString *string;  // Null is "". An array constant is empty, and has nothing here.
        uint32_t index;    // Of a parameter, or of a slot.
        IrGlobal *global;
        IrFunc *callee;
        RtFormat format;
        const struct Mark *mark;
    };
};

// An edge knows its place among its target's predecessors, and so among its phis' operands.
typedef struct Edge {
    IrBlock *to;
    uint32_t index;
} Edge;

struct IrBlock {
    Instr *first, *last;  // Phis come first, and the last instruction ends the block.
    Edge out[2];          // A branch goes to the first if its condition is true.
    uint32_t out_count;
    uint32_t index;  // In IrFunc.blocks.
    VEC(IrBlock *) preds;
    // Set by ir_order_blocks. A block's subtree of the dominator tree is a range of a preorder.
    IrBlock *idom;
    uint32_t preorder, subtree;
    uint32_t loop_site;  // If it was made to start a loop's turn: the site of that loop's heading.
    bool is_checked_copy;  // It heads the copy of a loop that keeps its checks
                           // (opt/loops/versioning.c).
};

// A set of globals. In a large program several share a bit, which only makes it larger.
typedef struct GlobalSet {
    uint64_t bits[4];
} GlobalSet;

// What a call to a function may do. Set by ir_analyse_calls.
typedef struct Effects {
    GlobalSet reads, writes;
    GlobalSet changes;  // The globals whose arrays it may write.
    uint8_t stores;     // A bit for each element type whose arrays it may write.
    bool may_fail;
} Effects;

struct IrFunc {
    Module *module;
    const char *name;
    uint32_t index;  // In Module.funcs.
    uint32_t site;   // Of its name.
    IrType result;
    VEC(Instr *) params;
    VEC(IrBlock *) blocks;  // In reverse postorder, after ir_order_blocks.
    IrBlock **preorder;     // Of the dominator tree.
    uint32_t preorder_capacity;
    uint32_t next_id;
    // Set by ir_analyse_calls.
    Effects effects;
    uint32_t cycle;    // Functions that can call each other have the same.
    uint32_t callers;  // Call instructions, in functions that can run.
    bool is_recursive, is_reachable;
};

struct Module {
    Arena *arena;
    Arena scratch;  // For one pass at a time. Whoever made the module frees it.
    Source *source;
    RtStyle style;
    IrType int_type, float_type;  // Of the source language. The text form leaves them unsaid.
    VEC(IrFunc *) funcs;
    VEC(IrGlobal *) globals;
    VEC(RtSite) sites;
    IrFunc *start;  // It takes nothing, and returns the exit status.
    Table constants;
    IrBlock *spare_blocks;
    uint32_t spare_block_count;
    uint64_t phi_operands;  // Made so far. See MAX_PHI_OPERANDS.
};

// These may remove the instruction in hand.
#define EACH_INSTR(instr, block) \
    for (Instr *instr = (block)->first, *instr##_next; instr && (instr##_next = instr->next, 1); \
         instr = instr##_next)
#define EACH_PHI(phi, block) \
    for (Instr *phi = (block)->first, *phi##_next; \
         phi && phi->op == OP_PHI && (phi##_next = phi->next, 1); phi = phi##_next)
#define EACH_BLOCK(block, func) VEC_EACH (IrBlock *, block, (func)->blocks)

// How many operands, from the first, decide what it does. A check's dividend is only for its
// message.
static inline uint32_t ir_deciding_operands(const Instr *instr) {
    return instr->op == OP_CHECK_DIVISOR ? 1 : instr->count;
}

static inline bool ir_has(const Instr *instr, unsigned traits) {
    return op_info[instr->op].traits & traits;
}

static inline bool ir_may_fail(const Instr *instr) {
    return instr->mode == MODE_CHECKED || ir_has(instr, FAILS);
}

ASSERT_ENUM_ORDER(OP_CHECK_INDEX, OP_CHECK_DIVISOR, OP_CHECK_STEP, OP_CHECK_LENGTH,
                  OP_CHECK_EXPONENT, OP_CHECK_SHIFT, OP_CHECK_ASCII, OP_CHECK_DEPTH);

// Whether it tests for a fault of the program.
static inline bool ir_is_check(const Instr *instr) {
    return instr->mode == MODE_CHECKED ||
           (instr->op >= OP_CHECK_INDEX && instr->op <= OP_CHECK_DEPTH);
}

static inline bool ir_is_const(const Instr *instr) {
    return instr->op == OP_CONST;
}

static inline bool ir_reads_input(const Instr *instr) {
    return instr->op == OP_READ || instr->op == OP_SCAN || instr->op == OP_EXPECT;
}

ASSERT_ENUM_ORDER(OP_EQ, OP_NE, OP_LT, OP_LE, OP_GT, OP_GE);

static inline bool ir_is_comparison(const Instr *instr) {
    return instr->op >= OP_EQ && instr->op <= OP_GE;
}

// For comparisons: `a < b` is `b > a`, mirrored, and `not (a >= b)`, negated.
static inline Op ir_mirrored(Op op) {
    return op <= OP_NE ? op : op <= OP_LE ? op + 2 : op - 2;
}

static inline Op ir_negated(Op op) {
    return op <= OP_NE ? OP_EQ + OP_NE - op : OP_LT + OP_GE - op;
}

// Whether it is this int, bool or char constant.
static inline bool ir_equals(const Instr *instr, RtInt value) {
    return instr->op == OP_CONST && instr->type <= IR_I64 && instr->integer == value;
}

static inline bool ir_dominates(const IrBlock *upper, const IrBlock *lower) {
    return lower->preorder - upper->preorder < upper->subtree;
}

static inline Instr *ir_resolve(Instr *value) {
    Instr *end = value;
    while (end->replacement)
        end = end->replacement;
    while (value != end) {  // Shorten the way for whoever comes next.
        Instr *next = value->replacement;
        value->replacement = end;
        value = next;
    }
    return end;
}

static inline void ir_forward(Instr *instr) {
    for (uint32_t i = 0; i < instr->count; i++)
        if (instr->args[i]->replacement)
            instr->args[i] = ir_resolve(instr->args[i]);
}

// module.c: making things.
Module *ir_new_module(Arena *arena, Source *source, RtStyle style);
IrFunc *ir_new_func(Module *module, const char *name, IrType result);
IrGlobal *ir_new_global(Module *module, const char *name, IrType type);
uint32_t ir_new_site(Module *module, RtSite site);
// How many calls deeper than its caller a call at this site is: one, and those inlined round it.
int ir_call_depth(const Module *module, uint32_t site);
const char *ir_type_name(IrType type);

// There is one instruction for each constant, so constants compare as pointers.
Instr *ir_int(Module *module, IrType type, RtInt value);
Instr *ir_float(Module *module, IrType type, double value);
Instr *ir_string(Module *module, const char *bytes, size_t length);
Instr *ir_default(Module *module, IrType type);

// instr.c: editing instructions. A new one is in no block, and its operands are to be filled in.
Instr *ir_new_instr(IrFunc *func, Op op, IrType type, uint32_t count);
Instr *ir_clone(IrFunc *func, const Instr *instr);
void ir_append(IrBlock *block, Instr *instr);
void ir_insert_before(Instr *position, Instr *instr);
void ir_remove(Instr *instr);
void ir_replace(Instr *instr, Instr *value);  // Removes it, too.
void ir_forward_all(IrFunc *func);
void ir_forward_phis(IrFunc *func);  // Enough, after a pass that forwarded the rest in order.
void ir_renumber(IrFunc *func);      // Ids in order, without gaps.
Instr *ir_first_after_phis(const IrBlock *block);
// The value that an array was made with as its length, or null.
Instr *ir_known_length(Module *module, const Instr *array, IrType type);
// Whether it is cheap and harmless to run where the program might not have. Once it has been moved
// there, what was proved of it must be forgotten.
bool ir_may_run_early(const Instr *instr);
void ir_forget_proof(Instr *instr);

// Adds an instruction before `position`, with its site. Operands past the last are null.
Instr *ir_emit_before(IrFunc *func, Instr *position, Op op, IrType type, Instr *first,
                      Instr *second);

// edges.c: editing the graph.
IrBlock *ir_new_block(IrFunc *func);
void ir_jump(IrFunc *func, IrBlock *from, IrBlock *to);
void ir_branch(IrFunc *func, IrBlock *from, Instr *condition, IrBlock *yes, IrBlock *no);
// The phis of `to` get the operands that they have for predecessor `like`, if they have any.
void ir_link(IrFunc *func, IrBlock *from, uint32_t edge, IrBlock *to, uint32_t like);
void ir_unlink(IrBlock *from, uint32_t edge);
void ir_keep_only_edge(IrBlock *block, uint32_t edge);  // Turns its branch into a jump.
void ir_move_edges(IrBlock *from, IrBlock *to);
IrBlock *ir_split_edge(IrFunc *func, IrBlock *from, uint32_t edge);
IrBlock *ir_split_after(IrFunc *func, Instr *instr);  // The first half is left without an end.
uint32_t ir_edge_into(const IrBlock *block, uint32_t pred);  // Which of that predecessor's edges.

// order.c. Drops the blocks that cannot be reached, sorts the rest, and finds their dominators.
void ir_order_blocks(IrFunc *func);

// ssa.c. Turns `get` and `set` into phis. A slot starts out as `initial`, whose type it has.
typedef struct Slot {
    const char *name;
    Instr *initial;
} Slot;
// Returns false, leaving the function useless, if it is too complex and `may_refuse` is set.
bool ir_build_ssa(IrFunc *func, const Slot *slots, uint32_t count, bool may_refuse);
// It is too complex once the cost of the module's phis passes the budget.
uint64_t ir_phi_cost(uint64_t phis, uint64_t operands);
uint64_t ir_phi_budget(const Source *source);

// calls.c. Sets each function's effects, and returns the functions with callees before callers.
IrFunc **ir_analyse_calls(Module *module);

static inline bool global_set_has(const GlobalSet *set, const IrGlobal *global) {
    return set->bits[global->index / 64 % 4] >> (global->index % 64) & 1;
}

static inline void global_set_add(GlobalSet *set, const IrGlobal *global) {
    set->bits[global->index / 64 % 4] |= 1ULL << (global->index % 64);
}

static inline bool global_set_is_empty(const GlobalSet *set) {
    return !(set->bits[0] | set->bits[1] | set->bits[2] | set->bits[3]);
}

void ir_merge_effects(Effects *into, const Effects *from);

// Adds what one instruction may do. A callee's effects must be known.
void ir_add_effects(Effects *effects, const Instr *instr);

// verify.c. Null if all is well, or else what is wrong; `culprit` then gets the instruction.
const char *ir_verify(Module *module, const Instr **culprit);
const char *ir_verify_func(IrFunc *func, const Instr **culprit);

#endif
