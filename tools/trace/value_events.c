// Values as text, and arrays as the events that make and change them.
#include "runtime/number.h"
#include "runtime/unicode.h"
#include "tools/trace/recorder.h"

static const char *string_text(Arena *arena, const RtString *string) {
    if (!string)
        return "\"\"";
    size_t length = (size_t)string->length;
    size_t kept = length < KEPT_STRING_BYTES ? length : KEPT_STRING_BYTES;
    while (kept < length && kept > 0 && rt_utf8_continues(string->bytes[kept]))
        kept--;
    Text text = {.arena = arena};
    text_quoted(&text, string->bytes, kept);
    if (kept < length)
        text_format(&text, "… (%zu)", length);
    return text_string(&text);
}

static const char *char_text(Arena *arena, char character) {
    if (character == '"' || character == '\'')
        return character == '"' ? "'\"'" : "'\\''";
    Text text = {.arena = arena};
    text_quoted(&text, &character, 1);
    text.bytes[0] = text.bytes[text.length - 1] = '\'';
    return text_string(&text);
}

static const char *scalar_text(Recorder *r, IrType type, Cell cell) {
    if (type == IR_BOOL)
        return cell.integer ? r->style.true_text : r->style.false_text;
    if (type == IR_CHAR)
        return char_text(r->arena, (char)cell.integer);
    if (type == IR_STR)
        return string_text(r->arena, cell.string);
    // A language may print 0.004 as 0.0, but what matters here is what is stored.
    char digits[2 * RT_NUMBER_ROOM];
    size_t length = ir_is_int(type)
                        ? rt_write_int(digits, cell.integer)
                        : rt_write_float(digits, type == IR_F32 ? cell.single : cell.real,
                                         ir_bits(type), RT_FLOAT_SHORTEST);
    return arena_copy(r->arena, digits, length);
}

static Cell element_of(IrType type, const void *storage, RtInt index) {
    Cell cell = {0};
    switch (ir_element(type)) {
    case IR_BOOL:
    case IR_CHAR: cell.integer = ((const unsigned char *)storage)[index]; break;
    case IR_I32: cell.integer = ((const int *)storage)[index]; break;
    case IR_F32: cell.single = ((const float *)storage)[index]; break;
    case IR_STR: cell.string = ((RtString *const *)storage)[index]; break;
    default: cell = ((const Cell *)storage)[index]; break;
    }
    return cell;
}

static const char *element_text(Recorder *r, IrType type, const void *storage, RtInt index) {
    return scalar_text(r, ir_element(type), element_of(type, storage, index));
}

static RtInt kept_count(const void *storage) {
    return rt_length(storage) < KEPT_ELEMENTS ? rt_length(storage) : KEPT_ELEMENTS;
}

static ShownArray *record_array(Recorder *r, IrType type, const void *storage) {
    Cell fill = {.integer = ir_element(type) == IR_CHAR ? r->style.default_char : 0};
    ShownArray *array = NEW(r->arena, ShownArray);
    *array = (ShownArray){.id = r->array_count++,
                          .length = rt_length(storage),
                          .fill = scalar_text(r, ir_element(type), fill)};
    RtInt listed = kept_count(storage);
    while (listed > 0 && element_of(type, storage, listed - 1).integer == fill.integer)
        listed--;
    cJSON *event = event_new(r, "array");
    event_number(r, event, array->id);
    event_number(r, event, array->length);
    event_value(r, event, (Value){.text = array->fill});
    cJSON *cells = json_array(r->arena, event, NULL);
    r->size += strlen(",[]");
    for (RtInt i = 0; i < listed; i++) {
        VEC_PUSH(r->arena, array->cells, element_text(r, type, storage, i));
        event_value(r, cells, (Value){.text = VEC_LAST(array->cells)});
    }
    return array;
}

Value record_value(Recorder *r, IrType type, Cell cell) {
    return ir_is_array(type) ? (Value){.array = record_array(r, type, cell.array)}
                             : (Value){.text = scalar_text(r, type, cell)};
}

static const char *shown_element(const ShownArray *array, RtInt index) {
    if (index >= KEPT_ELEMENTS)
        return NULL;
    return index < array->cells.count ? array->cells.items[index] : array->fill;
}

static void record_cell(Recorder *r, ShownArray *array, RtInt index, const char *text) {
    cJSON *event = event_new(r, "cell");
    event_number(r, event, array->id);
    event_number(r, event, index);
    event_value(r, event, (Value){.text = text});
    event_value(r, event, (Value){.text = shown_element(array, index)});
    if (index >= KEPT_ELEMENTS)
        return;
    while (array->cells.count <= index)
        VEC_PUSH(r->arena, array->cells, array->fill);
    array->cells.items[index] = text;
}

void record_element(Recorder *r, ShownArray *array, IrType type, const void *storage, RtInt index) {
    if (rt_length(storage) != array->length) {
        cJSON *event = event_new(r, "resize");
        event_number(r, event, array->id);
        event_number(r, event, rt_length(storage));
        event_number(r, event, array->length);
        array->length = rt_length(storage);
    }
    record_cell(r, array, index, element_text(r, type, storage, index));
}

void record_elements(Recorder *r, ShownArray *array, IrType type, const void *storage) {
    for (RtInt i = 0; i < kept_count(storage); i++) {
        const char *text = element_text(r, type, storage, i);
        if (!string_equal(text, shown_element(array, i)))
            record_cell(r, array, i, text);
    }
}
