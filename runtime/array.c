// Arrays (specs/common.md, G9): flat, with unboxed elements.
#include "runtime/arith.h"
#include "runtime/state.h"
#include "runtime/unicode.h"

#include <string.h>

size_t rt_element_size(RtKind kind) {
    static const unsigned char sizes[] = {[RT_BOOL] = 1,
                                          [RT_CHAR] = 1,
                                          [RT_I32] = 4,
                                          [RT_I64] = 8,
                                          [RT_F32] = 4,
                                          [RT_F64] = 8,
                                          [RT_STRING] = sizeof(RtString *)};
    return sizes[kind];
}

static RtArray *header_of(void *array) {
    return (RtArray *)array - 1;
}

static RtInt array_size(RtKind kind, RtInt capacity) {
    return (RtInt)sizeof(RtArray) + capacity * (RtInt)rt_element_size(kind);
}

// A length fits in 32 bits, so that it is an int in every language.
static void check_capacity(RtAt at, RtInt capacity) {
    if (capacity > RT_MAX(32))
        rt_fail_memory(at);
}

static void *allocate_array(RtAt at, RtKind kind, RtInt length, RtInt capacity, bool zeroed) {
    check_capacity(at, capacity);
    RtArray *header = rt_allocate(at, array_size(kind, capacity), zeroed);
    *header = (RtArray){1, length, capacity, kind};
    return header + 1;
}

static int default_byte(RtAt at, RtKind kind) {
    return kind == RT_CHAR ? RT_OF(at)->program->style.default_char : 0;
}

static void fill_defaults(RtAt at, RtKind kind, void *array, RtInt from, RtInt to) {
    size_t size = rt_element_size(kind);
    memset((char *)array + (size_t)from * size, default_byte(at, kind), (size_t)(to - from) * size);
}

static void copy_elements(RtKind kind, void *target, const void *source, RtInt count) {
    memcpy(target, source, (size_t)count * rt_element_size(kind));
    for (RtInt i = 0; kind == RT_STRING && i < count; i++)
        rt_retain_string(((RtString **)target)[i]);
}

static void release_elements(Rt *rt, RtKind kind, void *array) {
    for (RtInt i = 0; kind == RT_STRING && i < rt_length(array); i++)
        rt_release_string(rt, ((RtString **)array)[i]);
}

void rt_free_array(Rt *rt, void *array) {
    RtArray *header = header_of(array);
    release_elements(rt, (RtKind)header->kind, array);
    rt_deallocate(rt, header, array_size((RtKind)header->kind, header->capacity));
}

void *rt_new_array(RtAt at, RtKind kind, RtInt length) {
    void *array = allocate_array(at, kind, length, length, true);
    if (default_byte(at, kind))
        fill_defaults(at, kind, array, 0, length);
    return array;
}

void *rt_array_of(RtAt at, RtKind kind, RtInt length, const void *elements) {
    void *array = allocate_array(at, kind, length, length, false);
    copy_elements(kind, array, elements, length);
    return array;
}

void *rt_copy_array(RtAt at, RtKind kind, void *consumed) {
    if (header_of(consumed)->references == 1)
        return consumed;
    header_of(consumed)->references--;
    return rt_array_of(at, kind, rt_length(consumed), consumed);
}

static void check_room(RtAt at, RtInt count, RtInt length) {
    if (count > length)
        RT_FAIL(at, RT_TOO_MANY_ELEMENTS, rt_short_int(count).text, rt_short_int(length).text);
}

static void *lengthen(RtAt at, RtKind kind, void *consumed, RtInt length, RtInt capacity) {
    RtArray *header = header_of(consumed);
    RtInt old_length = header->length;
    void *array = consumed;
    if (header->references > 1) {
        array = allocate_array(at, kind, length, capacity, false);
        copy_elements(kind, array, consumed, old_length);
        header->references--;
    } else if (length > header->capacity) {
        check_capacity(at, capacity);
        header = rt_reallocate(at, header, array_size(kind, header->capacity),
                               array_size(kind, capacity));
        header->capacity = capacity;
        array = header + 1;
    }
    fill_defaults(at, kind, array, old_length, length);
    header_of(array)->length = length;
    return array;
}

void *rt_fit_array(RtAt at, RtKind kind, void *consumed, RtInt length) {
    if (rt_length(consumed) == length)
        return consumed;
    check_room(at, rt_length(consumed), length);
    return lengthen(at, kind, consumed, length, length);
}

// Spare room makes appending cheap. A leap takes none, as it may be the only one.
void *rt_extend_array(RtAt at, RtKind kind, void *consumed, RtInt index) {
    RtInt length = rt_length(consumed);
    RtInt roomy = length < 1024 ? 3 * length + 8 : length + length / 2;
    if (index < 0)
        rt_fail_index(at, index, length);
    check_capacity(at, index);
    return lengthen(at, kind, consumed, index + 1, index < roomy ? roomy : index + 1);
}

void rt_assign_array(RtAt at, RtKind kind, void *target, const void *source) {
    if (target == source)
        return;
    check_room(at, rt_length(source), rt_length(target));
    release_elements(RT_OF(at), kind, target);
    copy_elements(kind, target, source, rt_length(source));
    fill_defaults(at, kind, target, rt_length(source), rt_length(target));
}

RtString **rt_arguments(RtAt at) {
    const RtHost *host = &RT_OF(at)->host;
    RtString **array = rt_new_array(at, RT_STRING, host->argument_count);
    for (int i = 0; i < host->argument_count; i++) {
        const char *text = host->arguments[i];
        bool is_utf8 = rt_utf8_is_valid(text, strlen(text));
        for (; *text; text++) {
            char bytes[4] = {*text};
            unsigned legacy = rt_windows_1252((unsigned char)*text);
            rt_put_bytes(at, bytes, is_utf8 ? 1 : rt_utf8_encode(legacy, bytes));
        }
        array[i] = rt_take_text(at);
    }
    return array;
}
