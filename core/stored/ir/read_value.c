// Reading the small parts of an instruction: types, constants, formats and sites.
#include "core/base/conversion.h"
#include "core/base/limits.h"
#include "core/stored/ir/reader.h"
#include "runtime/number.h"

#include <math.h>

ASSERT_ENUM_ORDER(IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64, IR_F32, IR_F64, IR_STR);

IrType reader_type(IrReader *r, bool may_be_void) {
    Span word = reader_word(r);
    for (int type = may_be_void ? IR_VOID : IR_BOOL; type <= IR_STR; type++)
        if (reader_spells(r, word, ir_type_name((IrType)type)))
            return (IrType)(type != IR_VOID && reader_accept(r, "[]") ? type | IR_ARRAY : type);
    reader_expected(r, word, SAY(MSG_IR_A_TYPE));
    return IR_I32;
}

// Null if the text is no value of that type.
static Instr *constant_of_type(Module *module, const char *text, IrType type) {
    size_t size = strlen(text);
    if (ir_is_array(type))
        return string_equal(text, "empty") ? ir_default(module, type) : NULL;
    if (ir_is_float(type)) {
        double real = *text == '-' ? -INFINITY : INFINITY;
        if (string_equal(text, "nan"))
            return ir_float(module, type, NAN);
        bool is_valid = string_equal(text + (*text == '-'), "inf") ||
                        (rt_number_length(text, size, RT_WITH_POINT | RT_WITH_EXPONENT) == size &&
                         rt_parse_float(text, size, ir_bits(type), &real));
        return is_valid ? ir_float(module, type, real) : NULL;
    }
    RtInt integer;
    if (rt_number_length(text, size, 0) != size ||
        !rt_parse_int(text, size, ir_bits(type), &integer))
        return NULL;
    bool fits = ir_is_int(type) || (type == IR_CHAR && integer >= 0 && integer <= UINT8_MAX);
    return fits ? ir_int(module, type, integer) : NULL;
}

Instr *reader_constant(IrReader *r) {
    Module *module = r->module;
    if (reader_peek(r) == '"') {
        Text string = reader_string(r);
        return ir_string(module, string.bytes, string.length);
    }
    Span word = reader_word(r);
    if (word.start == word.end) {
        reader_expected(r, word, SAY(MSG_IR_AN_OPERAND));
        return NULL;
    }
    if (reader_spells(r, word, "true") || reader_spells(r, word, "false"))
        return ir_int(module, IR_BOOL, reader_spells(r, word, "true"));
    if (r->text[r->at] == '+' && reader_accept(r, "+"))  // In an exponent.
        word.end = reader_word(r).end;
    const char *text = source_slice(r->diagnostics->source, word);
    bool is_whole = !text[strspn(text, "-0123456789")];
    IrType type = reader_accept(r, ":") ? reader_type(r, false)
                  : is_whole            ? module->int_type
                                        : module->float_type;
    Instr *constant = constant_of_type(module, text, type);
    if (!constant)
        reader_fail(r, word,
                    SAY(MSG_IR_BAD_CONSTANT, diag_quote(r->diagnostics, word), ir_type_name(type)));
    return constant;
}

RtFormat reader_format(IrReader *r) {
    reader_peek(r);
    uint32_t start = r->at;
    Text text = reader_string(r);
    bool is_cut = text.length > 0 && text.bytes[text.length - 1] == 't';
    if (is_cut)  // Only the IR has this conversion, which is written like `f`.
        text.bytes[text.length - 1] = 'f';
    const char *written = text_string(&text), *end = written + text.length;
    RtFormat format = {0};
    if (*written != '%' || conversion_read(written + 1, end, &format) != end ||
        conversion_is_too_wide(format))
        reader_expected(r, (Span){start, r->at}, SAY(MSG_IR_A_FORMAT));
    if (is_cut)
        format.conversion = 't';
    return format;
}

static void make_room(IrReader *r, Position position, Span span) {
    for (; r->widths.count < position.line; r->blank_size++)
        VEC_PUSH(r->arena, r->widths, 1);
    uint32_t *width = &r->widths.items[position.line - 1];
    if (position.column > *width) {
        r->blank_size += position.column - *width;
        *width = position.column;
    }
    if (r->blank_size > MAX_SOURCE_BYTES)
        reader_fail(r, span, SAY(MSG_IR_FAR_SITE));
}

static uint32_t read_site(IrReader *r) {
    reader_peek(r);
    uint32_t start = r->at;
    Position position = {.line = reader_number(r, 1, MAX_SOURCE_BYTES)};
    reader_expect(r, ":");
    position.column = reader_number(r, 1, MAX_SOURCE_BYTES);
    uint32_t length = reader_accept(r, "+") ? reader_number(r, 0, MAX_SOURCE_BYTES) : 1;
    uint32_t name_length = reader_accept(r, "/") ? reader_number(r, 0, MAX_SOURCE_BYTES) : length;
    make_room(r, position, (Span){start, r->at});
    VEC_PUSH(r->arena, r->positions, position);
    return ir_new_site(r->module, (RtSite){.length = (int)length, .name_length = (int)name_length});
}

uint32_t reader_sites(IrReader *r) {
    if (!reader_accept(r, "at"))
        return 0;
    uint32_t first = read_site(r);
    for (uint32_t site = first; site - first < MAX_NESTING && reader_accept(r, "from"); site++) {
        uint32_t caller = read_site(r);
        r->module->sites.items[site].caller = (int)caller;
    }
    return first;
}

void reader_place_sites(IrReader *r) {
    Text blank = {.arena = r->arena};
    uint32_t *line_starts = NEW_ARRAY(r->arena, uint32_t, r->widths.count);
    VEC_EACH (uint32_t, width, r->widths) {
        line_starts[width_index] = (uint32_t)blank.length;
        text_repeat(&blank, ' ', width - 1);
        text_char(&blank, '\n');
    }
    VEC_EACH (Position, position, r->positions) {
        RtSite *site = &r->module->sites.items[position_index + 1];
        site->start = (int)(line_starts[position.line - 1] + position.column - 1);
        int length = site->length > site->name_length ? site->length : site->name_length;
        size_t end = (size_t)site->start + (size_t)length;
        if (end > blank.length)
            text_repeat(&blank, ' ', end - blank.length);
    }
    const char *bytes = text_string(&blank);
    r->module->source = source_decode(r->arena, r->diagnostics->source->name, bytes, blank.length);
}
