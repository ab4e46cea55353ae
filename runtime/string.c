// Strings. They look immutable, but one with a single reference is appended to in place.
#include "runtime/number.h"
#include "runtime/state.h"

#include <string.h>

static RtInt string_size(RtInt capacity) {
    return (RtInt)sizeof(RtString) + capacity;
}

static RtString *allocate_string(RtAt at, const char *bytes, RtInt length, RtInt capacity) {
    capacity += (8 - capacity) & 15;  // Allocators round up to this anyway.
    RtString *string = rt_allocate(at, string_size(capacity), false);
    *string = (RtString){1, length, capacity, (char *)(string + 1)};
    memcpy(string->bytes, bytes, (size_t)length);
    return string;
}

RtString *rt_new_string(RtAt at, const char *bytes, size_t size) {
    return size ? allocate_string(at, bytes, (RtInt)size, (RtInt)size) : NULL;
}

void rt_free_string(Rt *rt, RtString *string) {
    rt_deallocate(rt, string, string_size(string->capacity));
}

RtString *rt_take_text(RtAt at) {
    RtOutput *output = &RT_OF(at)->output;
    size_t size = output->used - output->printed;
    output->used = output->printed;
    return size ? rt_new_string(at, output->bytes + output->printed, size) : NULL;
}

RtString *rt_append_text(RtAt at, RtString *consumed) {
    RtOutput *output = &RT_OF(at)->output;
    size_t size = output->used - output->printed;
    if (!consumed)
        return rt_take_text(at);
    if (size == 0)
        return consumed;
    RtString *string = consumed;
    RtInt length = consumed->length + (RtInt)size;
    if (consumed->references > 1) {
        string = allocate_string(at, consumed->bytes, consumed->length, length);
        consumed->references--;
    } else if (length > consumed->capacity) {
        RtInt capacity = length + length / 2 + 32;
        string = rt_reallocate(at, string, string_size(string->capacity), string_size(capacity));
        string->capacity = capacity;
        string->bytes = (char *)(string + 1);
    }
    if (size == 1)
        string->bytes[string->length] = output->bytes[output->printed];
    else
        memcpy(string->bytes + string->length, output->bytes + output->printed, size);
    string->length = length;
    output->used = output->printed;
    return string;
}

// UTF-8 sorts by code point when it is sorted by byte.
int rt_compare(const RtString *left, const RtString *right) {
    RtInt left_length = left ? left->length : 0, right_length = right ? right->length : 0;
    RtInt common = left_length < right_length ? left_length : right_length;
    int order = left && right ? memcmp(left->bytes, right->bytes, (size_t)common) : 0;
    return order ? order : (left_length > right_length) - (left_length < right_length);
}

static bool is_number(const RtString *text, unsigned syntax) {
    size_t size = text ? (size_t)text->length : 0;
    return size > 0 && rt_number_length(text->bytes, size, syntax) == size;
}

static RtShort shown_string(const RtString *text) {
    return text ? rt_short_text(text->bytes, (size_t)text->length) : rt_short_text("", 0);
}

RtInt rt_string_to_int(RtAt at, int bits, const RtString *text) {
    RtInt value;
    if (!is_number(text, 0) || !rt_parse_int(text->bytes, (size_t)text->length, bits, &value))
        RT_FAIL(at, RT_TEXT_NOT_INT, shown_string(text).text, RT_OF(at)->program->style.int_name);
    return value;
}

double rt_string_to_float(RtAt at, int bits, const RtString *text) {
    double value;
    if (!is_number(text, RT_WITH_POINT) ||
        !rt_parse_float(text->bytes, (size_t)text->length, bits, &value))
        RT_FAIL(at, RT_TEXT_NOT_FLOAT, shown_string(text).text);
    return value;
}
