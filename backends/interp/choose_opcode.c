// Instruction selection.
#include "backends/interp/bytecode.h"

ASSERT_ENUM_ORDER(OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_REM, OP_POW, OP_NEG, OP_AND, OP_OR, OP_XOR,
                  OP_SHL, OP_SHR, OP_NOT, OP_ADD_OVERFLOWS, OP_SUB_OVERFLOWS, OP_MUL_OVERFLOWS);
ASSERT_ENUM_ORDER(DO_ADD, DO_ADD_32, DO_ADD_CHECKED, DO_ADD_CHECKED_32, DO_SUB, DO_SUB_32,
                  DO_SUB_CHECKED, DO_SUB_CHECKED_32, DO_MUL, DO_MUL_32, DO_MUL_CHECKED,
                  DO_MUL_CHECKED_32, DO_DIV, DO_DIV_32, DO_DIV_CHECKED, DO_DIV_CHECKED_32);
ASSERT_ENUM_ORDER(DO_REM, DO_REM_32, DO_SHL, DO_SHL_32, DO_SHR, DO_SHR_32, DO_ADD_OVERFLOWS,
                  DO_ADD_OVERFLOWS_32, DO_SUB_OVERFLOWS, DO_SUB_OVERFLOWS_32, DO_MUL_OVERFLOWS,
                  DO_MUL_OVERFLOWS_32, DO_AND, DO_OR, DO_XOR);
ASSERT_ENUM_ORDER(DO_ADD_FLOAT, DO_ADD_FLOAT_32, DO_SUB_FLOAT, DO_SUB_FLOAT_32, DO_MUL_FLOAT,
                  DO_MUL_FLOAT_32, DO_DIV_FLOAT, DO_DIV_FLOAT_32);

static Opcode arithmetic_opcode(const Instr *instr) {
    IrType type = instr->args[0]->type;
    Op op = instr->op;
    bool is_narrow = ir_bits(type) == 32;
    if (ir_is_float(type))
        return op <= OP_DIV ? DO_ADD_FLOAT + 2 * (op - OP_ADD) + is_narrow : DO_GENERAL;
    // A 32-bit division is quicker than a 64-bit one.
    if (op <= OP_DIV && instr->mode == MODE_EXACT && op != OP_DIV)
        return DO_ADD + 4 * (op - OP_ADD);
    if (op <= OP_DIV)
        return DO_ADD + 4 * (op - OP_ADD) + 2 * (instr->mode == MODE_CHECKED) + is_narrow;
    if (op >= OP_ADD_OVERFLOWS)
        return DO_ADD_OVERFLOWS + 2 * (op - OP_ADD_OVERFLOWS) + is_narrow;
    switch (op) {
    case OP_REM: return DO_REM + is_narrow;
    case OP_AND:
    case OP_OR:
    case OP_XOR: return DO_AND + op - OP_AND;
    case OP_SHL:
    case OP_SHR: return DO_SHL + 2 * (op - OP_SHL) + is_narrow;
    default: return DO_GENERAL;
    }
}

ASSERT_ENUM_START(IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64);
ASSERT_ENUM_ORDER(DO_TO_FLOAT, DO_TO_FLOAT_32);

static Opcode conversion_opcode(IrType from, IrType to) {
    if (from > IR_I64)
        return DO_GENERAL;
    return ir_is_float(to) ? DO_TO_FLOAT + (to == IR_F32) : to >= from ? DO_MOVE : DO_GENERAL;
}

ASSERT_ENUM_ORDER(DO_LOAD_8, DO_LOAD_32, DO_LOAD_FLOAT_32, DO_LOAD_64);
ASSERT_ENUM_ORDER(DO_STORE_8, DO_STORE_32, DO_STORE_FLOAT_32, DO_STORE_64);

static Opcode by_size(Opcode first, IrType array) {
    IrType element = ir_element(array);
    return first + (element <= IR_CHAR ? 0 : element == IR_I32 ? 1 : element == IR_F32 ? 2 : 3);
}

ASSERT_ENUM_ORDER(OP_EQ, OP_NE, OP_LT, OP_LE);
ASSERT_ENUM_ORDER(DO_EQ, DO_NE, DO_LT, DO_LE);

Opcode choose_opcode(const Instr *instr) {
    IrType first = instr->count ? instr->args[0]->type : IR_VOID;
    if (instr->op >= OP_ADD && instr->op <= OP_MUL_OVERFLOWS)
        return arithmetic_opcode(instr);
    switch (instr->op) {
    case OP_EQ:
    case OP_NE:
    case OP_LT:
    case OP_LE: return first <= IR_I64 ? DO_EQ + instr->op - OP_EQ : DO_GENERAL;
    case OP_SELECT: return DO_SELECT;
    case OP_CONVERT: return conversion_opcode(first, instr->type);
    case OP_CHECK_INDEX: return DO_CHECK_INDEX;
    case OP_CHECK_DIVISOR: return instr->count == 2 ? DO_CHECK_DIVISOR : DO_GENERAL;
    case OP_CHECK_DEPTH: return DO_CHECK_DEPTH;
    case OP_CHECK_TIME: return DO_CHECK_TIME;
    case OP_LENGTH: return DO_LENGTH;
    case OP_LOAD:
        return instr->type == IR_STR && sizeof(RtString *) != sizeof(Cell)
                   ? DO_GENERAL
                   : by_size(DO_LOAD_8, first);
    case OP_STORE: return ir_element(first) == IR_STR ? DO_GENERAL : by_size(DO_STORE_8, first);
    case OP_GROW: return DO_GROW;
    case OP_GET_GLOBAL: return DO_GET_GLOBAL;
    case OP_SET_GLOBAL: return ir_is_counted(first) ? DO_GENERAL : DO_SET_GLOBAL;
    case OP_CONCAT:
        return instr->count == 2 && first == IR_STR && instr->args[1]->type == IR_CHAR
                   ? DO_APPEND_CHAR
                   : DO_GENERAL;
    case OP_RETAIN: return first == IR_STR ? DO_RETAIN_STRING : DO_RETAIN_ARRAY;
    case OP_RELEASE: return first == IR_STR ? DO_RELEASE_STRING : DO_RELEASE_ARRAY;
    case OP_CALL: return DO_CALL;
    case OP_RETURN: return DO_RETURN;
    default: return DO_GENERAL;
    }
}
