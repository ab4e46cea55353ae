#include "core/opt/fold.h"

#include "runtime/arith.h"
#include "runtime/number.h"

typedef struct Outcome {
    RtInt wrapped;      // The low bits of the true result.
    bool overflows;     // They are not all of it.
    bool is_undefined;  // There is no result, as of a division by zero.
} Outcome;

// Calls the runtime's function for ints of `bits` bits.
#define AT_WIDTH(name, ...) (bits == 32 ? name##_i32(__VA_ARGS__) : name##_i64(__VA_ARGS__))

static Outcome compute_int(Op op, int bits, RtInt a, RtInt b) {
    if ((op == OP_DIV || op == OP_REM) && b == 0)
        return (Outcome){.is_undefined = true};
    switch (op) {
    case OP_ADD:
    case OP_ADD_OVERFLOWS:
        return (Outcome){.wrapped = AT_WIDTH(rt_add_wrap, a, b),
                         .overflows = AT_WIDTH(rt_add_overflows, a, b)};
    case OP_SUB:
    case OP_SUB_OVERFLOWS:
        return (Outcome){.wrapped = AT_WIDTH(rt_sub_wrap, a, b),
                         .overflows = AT_WIDTH(rt_sub_overflows, a, b)};
    case OP_MUL:
    case OP_MUL_OVERFLOWS:
        return (Outcome){.wrapped = AT_WIDTH(rt_mul_wrap, a, b),
                         .overflows = AT_WIDTH(rt_mul_overflows, a, b)};
    case OP_DIV:
        return (Outcome){.wrapped = AT_WIDTH(rt_div_wrap, a, b),
                         .overflows = a == RT_MIN(bits) && b == -1};
    case OP_REM: return (Outcome){.wrapped = AT_WIDTH(rt_rem_wrap, a, b)};
    case OP_NEG:
        return (Outcome){.wrapped = AT_WIDTH(rt_neg_wrap, a), .overflows = a == RT_MIN(bits)};
    case OP_POW: {
        Outcome power = {.is_undefined = b < 0};
        power.overflows = rt_pow_overflows(bits, a, b, &power.wrapped);
        return power;
    }
    case OP_SHL: return (Outcome){.wrapped = AT_WIDTH(rt_shl_wrap, a, b)};
    case OP_SHR: return (Outcome){.wrapped = AT_WIDTH(rt_shr_wrap, a, b)};
    case OP_AND: return (Outcome){.wrapped = a & b};
    case OP_OR: return (Outcome){.wrapped = a | b};
    case OP_XOR: return (Outcome){.wrapped = a ^ b};
    case OP_NOT: return (Outcome){.wrapped = !a};
    default: return (Outcome){.is_undefined = true};
    }
}

// For 32-bit floats too: a double has bits enough that rounding twice gives what once would.
static double compute_float(Op op, double a, double b) {
    switch (op) {
    case OP_ADD: return a + b;
    case OP_SUB: return a - b;
    case OP_MUL: return a * b;
    case OP_DIV: return a / b;
    case OP_REM: return rt_rem_float(a, b);
    case OP_POW: return rt_pow_float(a, b);
    default: return -a;
    }
}

static bool compare(Op op, const Instr *a, const Instr *b) {
    bool less = a->integer < b->integer;
    bool equal = a == b;  // There is one instruction for each constant.
    bool greater = a->integer > b->integer;
    if (ir_is_float(a->type)) {  // With NaN, all three are false.
        less = a->real < b->real;
        equal = a->real == b->real;
        greater = a->real > b->real;
    } else if (a->type == IR_STR) {
        less = rt_compare(a->string, b->string) < 0;
        greater = !less && !equal;
    }
    switch (op) {
    case OP_EQ: return equal;
    case OP_NE: return !equal;
    case OP_LT: return less;
    case OP_LE: return less || equal;
    case OP_GT: return greater;
    default: return greater || equal;
    }
}

static Instr *convert_constant(Module *module, const Instr *from, IrType to) {
    if (from->type == IR_STR)
        return NULL;
    if (ir_is_float(from->type)) {
        if (ir_is_float(to))
            return ir_float(module, to, from->real);
        bool fits = rt_truncation_fits(ir_bits(to), from->real);
        return fits ? ir_int(module, to, (RtInt)from->real) : NULL;
    }
    switch (to) {
    case IR_F32: return ir_float(module, to, (float)from->integer);
    case IR_F64: return ir_float(module, to, (double)from->integer);
    case IR_CHAR: return ir_int(module, to, (unsigned char)from->integer);
    case IR_I32: return ir_int(module, to, (int)from->integer);
    default: return ir_int(module, to, from->integer);
    }
}

ASSERT_ENUM_ORDER(OP_ADD_OVERFLOWS, OP_SUB_OVERFLOWS, OP_MUL_OVERFLOWS);

Instr *fold_value(Module *module, const Instr *instr, Instr *const *constants) {
    const Instr *a = constants[0], *b = constants[instr->count - 1];
    Op op = instr->op;
    if (op == OP_SELECT)
        return constants[a->integer ? 1 : 2];
    if (op == OP_CONVERT)
        return convert_constant(module, a, instr->type);
    if (op == OP_LENGTH)
        return ir_int(module, instr->type, 0);  // The only constant array is the empty one.
    if (ir_is_comparison(instr))
        return ir_int(module, IR_BOOL, compare(op, a, b));
    if (ir_is_float(instr->type))
        return ir_float(module, instr->type, compute_float(op, a->real, b->real));
    Outcome outcome = compute_int(op, ir_bits(a->type), a->integer, b->integer);
    if (op >= OP_ADD_OVERFLOWS && op <= OP_MUL_OVERFLOWS)
        return ir_int(module, IR_BOOL, outcome.overflows);
    if (outcome.is_undefined || (outcome.overflows && instr->mode == MODE_CHECKED))
        return NULL;
    return ir_int(module, instr->type, outcome.wrapped);
}

bool fold_check_passes(const Instr *check) {
    RtInt value = check->args[0]->integer;
    switch (check->op) {
    case OP_CHECK_INDEX: return value >= 0 && value < check->args[1]->integer;
    case OP_CHECK_DIVISOR:
    case OP_CHECK_STEP: return value != 0;
    case OP_CHECK_ASCII: return value >= 0 && value <= 127;
    default: return value >= 0;
    }
}

void fold_text(const Module *module, const Instr *constant, Text *out) {
    const RtStyle *style = &module->style;
    if (constant->type == IR_BOOL) {
        text_add(out, constant->integer ? style->true_text : style->false_text);
    } else if (ir_is_int(constant->type)) {
        text_int(out, constant->integer);
    } else if (ir_is_float(constant->type)) {
        text_reserve(out, RT_NUMBER_ROOM + 32);
        out->length += rt_write_float(out->bytes + out->length, constant->real,
                                      ir_bits(constant->type), style->float_text);
    } else if (constant->type == IR_CHAR && constant->integer) {
        text_char(out, (char)constant->integer);
    } else if (constant->type == IR_STR && constant->string) {
        text_bytes(out, constant->string->bytes, (size_t)constant->string->length);
    }
}
