// The verifier: is this well-formed, well-typed SSA?
//
// Its complaints are for whoever wrote the pass or the IR, in the words of specs/ir.md.
#include "core/ir/ir.h"

static bool is_number(IrType type) {
    return ir_is_int(type) || ir_is_float(type);
}

ASSERT_ENUM_ORDER(IR_BOOL, IR_CHAR, IR_I32, IR_I64, IR_F32, IR_F64, IR_STR);

static bool is_scalar(IrType type) {
    return type >= IR_BOOL && type <= IR_STR;
}

static bool all_have_type(const Instr *instr, uint32_t first, IrType type) {
    for (uint32_t i = first; i < instr->count; i++)
        if (instr->args[i]->type != type)
            return false;
    return true;
}

static bool conversion_is_valid(const Instr *instr) {
    IrType from = instr->args[0]->type, to = instr->type;
    if (from == IR_STR)
        return is_number(to) && instr->mode == MODE_CHECKED;
    if (ir_is_float(from))
        return ir_is_int(to) ? instr->mode == MODE_CHECKED
                             : ir_is_float(to) && instr->mode == MODE_PLAIN;
    return is_scalar(from) && (is_number(to) || to == IR_CHAR) && instr->mode == MODE_PLAIN;
}

ASSERT_ENUM_ORDER(OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_REM, OP_POW, OP_NEG);

static bool mode_is_valid(const Instr *instr) {
    if (instr->op == OP_CONVERT)
        return true;
    bool is_arithmetic = instr->op >= OP_ADD && instr->op <= OP_NEG;
    bool is_shift = instr->op == OP_SHL || instr->op == OP_SHR;
    if (!ir_is_int(instr->type) || !(is_arithmetic || is_shift))
        return instr->mode == MODE_PLAIN;
    return instr->mode != MODE_PLAIN &&
           !(instr->mode == MODE_CHECKED && (is_shift || instr->op == OP_REM));
}

static bool format_is_valid(const Instr *instr) {
    RtFormat format = instr->format;
    IrType type = instr->args[0]->type;
    switch (format.conversion) {
    case 'd':
    case 'u': return ir_is_int(type);
    case 'c': return type == IR_CHAR;
    case 'f':
    case 't': return ir_is_float(type);
    default: return format.conversion == 's' && type == IR_STR;
    }
}

static bool call_is_valid(const Instr *call) {
    const IrFunc *callee = call->callee;
    if (call->count != callee->params.count || call->type != callee->result)
        return false;
    for (uint32_t i = 0; i < call->count; i++)
        if (call->args[i]->type != callee->params.items[i]->type)
            return false;
    return true;
}

static bool array_types_are_valid(const Instr *instr) {
    IrType type = instr->type, first = instr->args[0]->type;
    bool has_int = instr->count > 1 && ir_is_int(instr->args[1]->type);
    switch (instr->op) {
    case OP_NEW: return ir_is_array(type) && ir_is_int(first);
    case OP_LENGTH: return ir_is_array(first) && ir_is_int(type);
    case OP_LOAD: return ir_is_array(first) && has_int && type == ir_element(first);
    case OP_STORE:
        return ir_is_array(first) && has_int && !type && instr->args[2]->type == ir_element(first);
    case OP_COPY: return ir_is_array(first) && type == first;
    case OP_ASSIGN: return ir_is_array(first) && !type && instr->args[1]->type == first;
    default: return ir_is_array(first) && has_int && type == first;
    }
}

static bool pieces_are_valid(const Instr *instr) {
    for (uint32_t i = 0; i < instr->count; i++)
        if (ir_is_array(instr->args[i]->type) && instr->op != OP_PRINT)
            return false;
    return instr->type == (instr->op == OP_PRINT ? IR_VOID : IR_STR);
}

ASSERT_ENUM_ORDER(OP_AND, OP_OR, OP_XOR, OP_SHL, OP_SHR);
ASSERT_ENUM_ORDER(OP_ADD_OVERFLOWS, OP_SUB_OVERFLOWS, OP_MUL_OVERFLOWS, OP_EQ, OP_NE, OP_LT, OP_LE,
                  OP_GT, OP_GE);
ASSERT_ENUM_ORDER(OP_CHECK_INDEX, OP_CHECK_DIVISOR, OP_CHECK_STEP, OP_CHECK_LENGTH,
                  OP_CHECK_EXPONENT, OP_CHECK_SHIFT, OP_CHECK_ASCII, OP_CHECK_DEPTH, OP_CHECK_TIME);
ASSERT_ENUM_ORDER(OP_NEW, OP_LIST, OP_LENGTH, OP_LOAD, OP_STORE, OP_COPY, OP_FIT, OP_GROW,
                  OP_ASSIGN);

static bool types_are_valid(const IrFunc *func, const Instr *instr) {
    IrType type = instr->type, first = instr->count ? instr->args[0]->type : IR_VOID;
    Op op = instr->op;
    if (op >= OP_ADD && op <= OP_NEG)
        return is_number(type) && all_have_type(instr, 0, type);
    if (op >= OP_AND && op <= OP_SHR)
        return (ir_is_int(type) || (type == IR_BOOL && op <= OP_XOR)) &&
               all_have_type(instr, 0, type);
    if (op >= OP_ADD_OVERFLOWS && op <= OP_GE)
        return type == IR_BOOL && (op >= OP_EQ ? is_scalar(first) : ir_is_int(first)) &&
               all_have_type(instr, 0, first);
    if (op == OP_CHECK_DIVISOR && instr->count != 1 && instr->count != 2)
        return false;
    if (op >= OP_CHECK_INDEX && op <= OP_CHECK_TIME)
        return !type && (!instr->count || ir_is_int(first)) && all_have_type(instr, 0, first);
    if (op >= OP_NEW && op <= OP_ASSIGN && op != OP_LIST)
        return array_types_are_valid(instr);
    switch (op) {
    case OP_PARAM:
        return type && instr->index < func->params.count &&
               func->params.items[instr->index] == instr;
    case OP_PHI: return type && all_have_type(instr, 0, type);
    case OP_NOT: return type == IR_BOOL && first == IR_BOOL;
    case OP_SELECT:
        return first == IR_BOOL && !ir_is_counted(type) && all_have_type(instr, 1, type);
    case OP_CONVERT: return conversion_is_valid(instr);
    case OP_LIST: return ir_is_array(type) && all_have_type(instr, 0, ir_element(type));
    case OP_GET_GLOBAL: return type == instr->global->type;
    case OP_SET_GLOBAL: return !type && first == instr->global->type;
    case OP_CONCAT:
    case OP_PRINT: return pieces_are_valid(instr);
    case OP_FORMAT: return type == IR_STR && format_is_valid(instr);
    case OP_READ: return is_scalar(type);
    case OP_SCAN: return (is_number(type) || type == IR_STR) && first == IR_STR;
    case OP_EXPECT: return !type && first == IR_STR;
    case OP_ARGUMENTS: return type == (IR_STR | IR_ARRAY);
    case OP_CALL: return call_is_valid(instr);
    case OP_MARK: return !type;
    case OP_RETAIN:
    case OP_RELEASE: return !type && ir_is_counted(first);
    case OP_JUMP: return !type && instr->block->out_count == 1;
    case OP_BRANCH: return !type && first == IR_BOOL && instr->block->out_count == 2;
    case OP_RETURN:
        return !type && first == func->result && instr->count <= 1 && !instr->block->out_count;
    default: return false;
    }
}

// `placed` holds the instructions met so far, by id.
static const char *verify_operands(const IrFunc *func, const Instr *instr,
                                   const Instr *const *placed) {
    for (uint32_t i = 0; i < instr->count; i++) {
        const Instr *arg = instr->args[i];
        if (ir_is_const(arg))
            continue;
        const IrBlock *home = arg->block;
        if (!home || home->index >= func->blocks.count || func->blocks.items[home->index] != home)
            return "an operand is not defined in this function";
        if (arg->type == IR_VOID)
            return "an operand has no value";
        bool is_phi = instr->op == OP_PHI;
        if (!ir_dominates(home, is_phi ? instr->block->preds.items[i] : instr->block) ||
            (!is_phi && placed[arg->id] != arg))
            return "an operand is not defined on every path to its use";
    }
    return NULL;
}

static const char *verify_instr(const IrFunc *func, const IrBlock *block, const Instr *instr,
                                const Instr *const *placed) {
    int operands = instr->op == OP_PHI ? (int)block->preds.count : op_info[instr->op].operands;
    if (instr->block != block || instr->id >= func->next_id || placed[instr->id])
        return "the instruction is misplaced";
    if (ir_has(instr, ENDS_BLOCK) != (instr == block->last))
        return "a block must end with its only jump, branch or return";
    if (instr->op == OP_PHI &&
        (block->index == 0 || (instr->previous && instr->previous->op != OP_PHI)))
        return "phis must come first, and not in the entry block";
    if (instr->op == OP_PARAM && block->index != 0)
        return "parameters belong in the entry block";
    if (operands != ANY && (int)instr->count != operands)
        return "wrong number of operands";
    const char *problem = verify_operands(func, instr, placed);
    if (problem)
        return problem;
    if (!types_are_valid(func, instr))
        return "the types do not fit the operation";
    return mode_is_valid(instr) ? NULL : "the mode does not fit the operation";
}

static const char *verify_edges(const IrBlock *block) {
    if (!block->last)
        return "a block is empty";
    for (uint32_t i = 0; i < block->out_count; i++) {
        Edge edge = block->out[i];
        if (edge.index >= edge.to->preds.count || edge.to->preds.items[edge.index] != block)
            return "an edge is missing from its target's predecessors";
        if (edge.to->index == 0)
            return "nothing may jump to the entry block";
        if (edge.to->index <= block->index && !ir_dominates(edge.to, block))
            return "a loop can be entered in its middle";
    }
    return NULL;
}

const char *ir_verify_func(IrFunc *func, const Instr **culprit) {
    Arena arena = {.exhausted = func->module->arena->exhausted};
    const Instr **placed = NEW_ARRAY(&arena, const Instr *, func->next_id);
    const char *problem = NULL;
    for (uint32_t i = 0; i < func->blocks.count && !problem; i++) {
        const IrBlock *block = func->blocks.items[i];
        *culprit = block->last;
        problem = verify_edges(block);
        for (const Instr *instr = block->first; instr && !problem; instr = instr->next) {
            *culprit = instr;
            problem = verify_instr(func, block, instr, placed);
            if (!problem)
                placed[instr->id] = instr;
        }
    }
    arena_free(&arena);
    return problem;
}

const char *ir_verify(Module *module, const Instr **culprit) {
    const char *problem = NULL;
    for (uint32_t i = 0; i < module->funcs.count && !problem; i++)
        problem = ir_verify_func(module->funcs.items[i], culprit);
    return problem;
}
