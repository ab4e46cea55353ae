// Types and constants in C. Whatever a program's strings hold means nothing to the C compiler once
// it has passed through here.
#include "backends/c/emitter.h"
#include "runtime/arith.h"
#include "runtime/number.h"

#include <math.h>

ASSERT_ENUM_START(IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64, IR_F32, IR_F64, IR_STR);

void c_type(Text *out, IrType type) {
    static const char *const names[] = {"void",  "_Bool", "unsigned char", "int",
                                        "RtInt", "float", "double",        "RtString *"};
    text_add(out, names[ir_element(type)]);
    if (ir_is_array(type))
        text_add(out, ir_element(type) == IR_STR ? "*" : " *");
}

void c_declare(Text *out, IrType type) {
    c_type(out, type);
    if (!ir_is_counted(type))
        text_char(out, ' ');
}

// `??` could start a trigraph. Octal escapes, unlike hexadecimal ones, end after three digits.
void c_string_literal(Text *out, const char *bytes, size_t length) {
    text_reserve(out, 4 * length + 2);
    char *next = out->bytes + out->length;
    *next++ = '"';
    for (size_t i = 0; i < length; i++) {
        unsigned char c = (unsigned char)bytes[i];
        if (c >= ' ' && c <= '~' && c != '"' && c != '\\' && (c != '?' || next[-1] != '?')) {
            *next++ = (char)c;
            continue;
        }
        *next++ = '\\';
        if (c >= ' ' && c <= '~') {
            *next++ = (char)c;
        } else if (c == '\n' || c == '\t') {
            *next++ = c == '\n' ? 'n' : 't';
        } else {
            for (int shift = 6; shift >= 0; shift -= 3)
                *next++ = (char)('0' + (c >> shift & 7));
        }
    }
    *next++ = '"';
    out->length = (size_t)(next - out->bytes);
}

typedef struct StringNumber {
    const RtString *string;
    uint32_t number;
} StringNumber;

static uint32_t number_of_string(Emitter *e, const RtString *string) {
    uint32_t hash = hash_mix(0, (uintptr_t)string);
    TableCursor cursor = table_find(&e->string_numbers, hash);
    for (const StringNumber *known; (known = table_next(&cursor));)
        if (known->string == string)
            return known->number;
    StringNumber *entry = NEW(e->module->arena, StringNumber);
    *entry = (StringNumber){string, e->string_numbers.count};
    table_add(e->module->arena, &e->string_numbers, hash, entry);
    text_format(&e->constants, "static RtString string%u = {RT_IMMORTAL, %lld, 0, ", entry->number,
                string->length);
    c_string_literal(&e->constants, string->bytes, (size_t)string->length);
    text_add(&e->constants, "};\n");
    return entry->number;
}

static void write_float(Text *out, double value, int bits) {
    const char *suffix = bits == 32 ? "f" : "";
    if (!isfinite(value)) {
        text_format(out, "(%s%s / 0.0%s)",
                    value > 0   ? "1.0"
                    : value < 0 ? "-1.0"
                                : "0.0",
                    suffix, suffix);
        return;
    }
    text_reserve(out, RT_NUMBER_ROOM);
    out->length += rt_write_float(out->bytes + out->length, value, bits, RT_FLOAT_SHORTEST);
    text_add(out, suffix);
}

static void write_integer(Text *out, RtInt value, IrType type) {
    const char *suffix = type == IR_I64 && (value > INT32_MAX || value <= INT32_MIN) ? "LL" : "";
    if (type == IR_CHAR && value >= ' ' && value <= '~' && value != '\'' && value != '\\') {
        text_format(out, "'%c'", (int)value);
    } else if (value == RT_MIN(ir_bits(type))) {
        text_format(out, "(%lld%s - 1)", value + 1, suffix);  // C has no literal for it.
    } else {
        text_int(out, value);
        text_add(out, suffix);
    }
}

void c_constant(Emitter *e, const Instr *constant) {
    if (ir_is_array(constant->type)) {
        text_add(e->out, "EMPTY");
    } else if (constant->type == IR_STR && constant->string) {
        text_add(e->out, "&string");
        text_int(e->out, number_of_string(e, constant->string));
    } else if (ir_is_float(constant->type)) {
        write_float(e->out, constant->real, ir_bits(constant->type));
    } else {
        write_integer(e->out, constant->integer, constant->type);
    }
}

bool c_is_literal(const Instr *value) {
    return ir_is_const(value) && !(ir_is_float(value->type) && !isfinite(value->real));
}

uint32_t c_site(Emitter *e, uint32_t site) {
    if (site && !e->site_numbers[site]) {
        e->site_numbers[site] = e->sites.count;
        VEC_PUSH(e->module->arena, e->sites, site);
    }
    return e->site_numbers[site];
}
