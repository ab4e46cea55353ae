// The operations that have no opcode of their own, because the runtime does most of their work or
// because they are rare. They are performed straight from the IR.
#include "backends/interp/bytecode.h"
#include "runtime/arith.h"

static Cell integer(RtInt value) {
    return (Cell){.integer = value};
}

static Cell real(IrType type, double value) {
    return type == IR_F32 ? (Cell){.single = (float)value} : (Cell){.real = value};
}

static double real_of(IrType type, Cell cell) {
    return type == IR_F32 ? cell.single : cell.real;
}

static Cell calculate(RtAt at, const Instr *instr, Cell a, Cell b) {
    IrType type = instr->type;
    if (ir_is_float(type)) {
        double x = real_of(type, a), y = real_of(type, b);
        return real(type, instr->op == OP_NEG   ? -x
                          : instr->op == OP_REM ? rt_rem_float(x, y)
                                                : rt_pow_float(x, y));
    }
    if (instr->op == OP_POW)
        return integer(
            rt_pow_int(at, ir_bits(type), instr->mode != MODE_CHECKED, a.integer, b.integer));
    return integer(type == IR_I32 ? rt_neg_i32(at, (int)a.integer) : rt_neg_i64(at, a.integer));
}

ASSERT_ENUM_ORDER(OP_EQ, OP_NE, OP_LT, OP_LE, OP_GT, OP_GE);

static bool compare(Op op, IrType type, Cell a, Cell b) {
    double x = type == IR_STR ? rt_compare(a.string, b.string) : real_of(type, a);
    double y = type == IR_STR ? 0 : real_of(type, b);
    const bool answers[] = {x == y, x != y, (x < y), x <= y, (x > y), x >= y};
    return answers[op - OP_EQ];
}

static Cell convert(RtAt at, IrType from, IrType to, Cell value) {
    int bits = ir_bits(to);
    if (from == IR_STR)
        return ir_is_int(to) ? integer(rt_string_to_int(at, bits, value.string))
                             : real(to, rt_string_to_float(at, bits, value.string));
    if (ir_is_float(from))
        return ir_is_int(to) ? integer(rt_truncate(at, bits, real_of(from, value)))
                             : real(to, real_of(from, value));
    return integer(to == IR_CHAR ? (unsigned char)value.integer : (int)value.integer);
}

static void put(RtAt at, IrType type, Cell value) {
    switch (type) {
    case IR_BOOL: rt_put_bool(at, value.integer); break;
    case IR_CHAR: rt_put_char(at, (unsigned char)value.integer); break;
    case IR_I32:
    case IR_I64: rt_put_int(at, value.integer); break;
    case IR_F32: rt_put_f32(at, value.single); break;
    case IR_F64: rt_put_f64(at, value.real); break;
    case IR_STR: rt_put_string(at, value.string); break;
    default: rt_put_array(at, value.array); break;
    }
}

static Cell join_text(RtAt at, const Detail *detail, const Cell *frame) {
    const Instr *instr = detail->instr;
    bool appends = instr->op == OP_CONCAT && instr->count > 0 && instr->args[0]->type == IR_STR;
    for (uint32_t i = appends; i < detail->count; i++)
        put(at, instr->args[i]->type, frame[detail->operands[i]]);
    if (instr->op == OP_PRINT) {
        rt_print(at);
        return integer(0);
    }
    return (Cell){.string = appends ? rt_append_text(at, frame[detail->operands[0]].string)
                                    : rt_take_text(at)};
}

static RtString *format(RtAt at, RtFormat format, IrType type, Cell value) {
    format.wide = ir_bits(type) == 64;
    if (type == IR_STR)
        rt_format_string(at, format, value.string);
    else if (ir_is_float(type))
        rt_format_float(at, format, real_of(type, value));
    else
        rt_format_int(at, format, value.integer);
    return rt_take_text(at);
}

static Cell read_value(RtAt at, const Instr *instr, const RtString *stop) {
    bool scans = instr->op == OP_SCAN;
    int bits = ir_bits(instr->type);
    switch (instr->type) {
    case IR_BOOL: return integer(rt_read_bool(at));
    case IR_CHAR: return integer(rt_read_char(at));
    case IR_I32:
    case IR_I64: return integer(scans ? rt_scan_int(at, bits) : rt_read_int(at, bits));
    case IR_STR: return (Cell){.string = scans ? rt_scan_string(at, stop) : rt_read_string(at)};
    default:
        return real(instr->type,
                    scans ? rt_scan_float_until(at, bits, stop) : rt_read_float(at, bits));
    }
}

static void *make_list(RtAt at, const Detail *detail, const Cell *frame) {
    RtKind kind = ir_kind(detail->instr->type);
    void *array = rt_new_array(at, kind, detail->count);
    for (uint32_t i = 0; i < detail->count; i++) {
        Cell value = frame[detail->operands[i]];
        switch (kind) {
        case RT_BOOL:
        case RT_CHAR: ((unsigned char *)array)[i] = (unsigned char)value.integer; break;
        case RT_I32: ((int *)array)[i] = (int)value.integer; break;
        case RT_F32: ((float *)array)[i] = value.single; break;
        case RT_STRING: ((RtString **)array)[i] = value.string; break;
        default: ((Cell *)array)[i] = value; break;
        }
        if (kind == RT_STRING)
            rt_retain_string(value.string);
    }
    return array;
}

static void set_global(Machine *machine, const IrGlobal *global, Cell value) {
    Cell *place = &machine->globals[global->index];
    if (global->type == IR_STR)
        rt_release_string(&machine->rt, place->string);
    else
        rt_release_array(&machine->rt, place->array);
    *place = value;
}

Cell perform(Machine *machine, RtAt at, const Detail *detail, const Cell *frame) {
    const Instr *instr = detail->instr;
    IrType type = instr->type, first = instr->count ? instr->args[0]->type : IR_VOID;
    Cell a = instr->count > 0 ? frame[detail->operands[0]] : integer(0);
    Cell b = instr->count > 1 ? frame[detail->operands[1]] : a;
    if (ir_is_comparison(instr))
        return integer(compare(instr->op, first, a, b));
    switch (instr->op) {
    case OP_CONVERT: return convert(at, first, type, a);
    case OP_CHECK_DIVISOR: rt_check_divisor(at, a.integer); break;
    case OP_CHECK_STEP: rt_check_step(at, a.integer); break;
    case OP_CHECK_LENGTH: rt_check_length(at, a.integer); break;
    case OP_CHECK_EXPONENT: rt_check_exponent(at, a.integer); break;
    case OP_CHECK_SHIFT: rt_check_shift(at, a.integer); break;
    case OP_CHECK_ASCII: rt_check_ascii(at, a.integer); break;
    case OP_NEW: return (Cell){.array = rt_new_array(at, ir_kind(type), a.integer)};
    case OP_LIST: return (Cell){.array = make_list(at, detail, frame)};
    case OP_COPY: return (Cell){.array = rt_copy_array(at, ir_kind(type), a.array)};
    case OP_FIT: return (Cell){.array = rt_fit_array(at, ir_kind(type), a.array, b.integer)};
    case OP_ASSIGN: rt_assign_array(at, ir_kind(first), a.array, b.array); break;
    case OP_LOAD: return (Cell){.string = ((RtString **)a.array)[b.integer]};
    case OP_STORE:
        rt_set_string(at.rt, (RtString **)a.array + b.integer, frame[detail->operands[2]].string);
        break;
    case OP_SET_GLOBAL: set_global(machine, instr->global, a); break;
    case OP_CONCAT:
    case OP_PRINT: return join_text(at, detail, frame);
    case OP_FORMAT: return (Cell){.string = format(at, instr->format, first, a)};
    case OP_READ:
    case OP_SCAN: return read_value(at, instr, a.string);
    case OP_EXPECT: rt_scan_literal(at, a.string); break;
    case OP_ARGUMENTS: return (Cell){.array = rt_arguments(at)};
    default: return calculate(at, instr, a, b);
    }
    return a;
}
