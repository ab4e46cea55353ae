// Putting text together, and printing it.
#include "runtime/number.h"
#include "runtime/state.h"

#include <string.h>

char *rt_enlarge_output(RtAt at, size_t size) {
    RtOutput *output = &RT_OF(at)->output;
    size_t capacity = output->used + output->used / 2 + size + RT_BUFFER_SIZE + RT_BUFFER_SIZE / 4;
    output->is_moving = true;
    output->bytes = rt_reallocate(at, output->bytes, (RtInt)output->capacity, (RtInt)capacity);
    output->is_moving = false;
    output->capacity = capacity;
    return output->bytes + output->used;
}

void rt_put_bytes(RtAt at, const char *bytes, size_t size) {
    char *room = rt_text_room(at, size);
    if (size == 1)
        *room = *bytes;
    else
        memcpy(room, bytes, size);
    RT_OF(at)->output.used += size;
}

void rt_put_bool(RtAt at, _Bool value) {
    const RtStyle *style = &RT_OF(at)->program->style;
    const char *text = value ? style->true_text : style->false_text;
    rt_put_bytes(at, text, strlen(text));
}

void rt_put_char(RtAt at, unsigned char value) {
    *rt_text_room(at, 1) = (char)value;
    RT_OF(at)->output.used += value != 0;
}

void rt_put_int(RtAt at, RtInt value) {
    size_t length = rt_write_int(rt_text_room(at, RT_NUMBER_ROOM), value);
    RT_OF(at)->output.used += length;
}

static void put_float(RtAt at, double value, int bits) {
    RtFloatText style = RT_OF(at)->program->style.float_text;
    size_t length = rt_write_float(rt_text_room(at, RT_NUMBER_ROOM + 32), value, bits, style);
    RT_OF(at)->output.used += length;
}

void rt_put_f32(RtAt at, float value) {
    put_float(at, value, 32);
}

void rt_put_f64(RtAt at, double value) {
    put_float(at, value, 64);
}

void rt_put_string(RtAt at, const RtString *value) {
    if (value)
        rt_put_bytes(at, value->bytes, (size_t)value->length);
}

static void put_element(RtAt at, const void *array, RtInt i) {
    switch ((RtKind)((const RtArray *)array)[-1].kind) {
    case RT_BOOL: rt_put_bool(at, ((const bool *)array)[i]); break;
    case RT_CHAR: rt_put_char(at, ((const unsigned char *)array)[i]); break;
    case RT_I32: rt_put_int(at, ((const int *)array)[i]); break;
    case RT_I64: rt_put_int(at, ((const RtInt *)array)[i]); break;
    case RT_F32: rt_put_f32(at, ((const float *)array)[i]); break;
    case RT_F64: rt_put_f64(at, ((const double *)array)[i]); break;
    case RT_STRING: rt_put_string(at, ((RtString *const *)array)[i]); break;
    }
}

// An array is only ever printed, so a long one can leave as it is written.
void rt_put_array(RtAt at, const void *array) {
    rt_put_char(at, '[');
    for (RtInt i = 0; i < rt_length(array); i++) {
        if (i > 0)
            rt_put_bytes(at, ", ", 2);
        put_element(at, array, i);
        rt_print(at);
    }
    rt_put_char(at, ']');
}

long rt_try_flush(Rt *rt) {
    RtOutput *output = &rt->output;
    size_t size = output->printed;
    output->printed = output->used = 0;
    output->written += (RtInt)size;
    for (size_t done = 0; done < size;) {
        long count = rt->host.write(rt->host.context, output->bytes + done, size - done);
        if (count < 0)
            return count;
        done += (size_t)count;
    }
    return 0;
}

void rt_flush(RtAt at) {
    Rt *rt = RT_OF(at);
    rt->writing_site = RT_SITE(at);
    long problem = rt_try_flush(rt);
    rt->writing_site = 0;
    rt->output.flush_at = 0;
    if (problem == RT_IO_CLOSED)
        rt->host.stop(rt->host.context, 0);  // Whoever was reading has all that they want.
    if (problem == RT_IO_INTERRUPTED)
        rt_fail_time(at);
    if (problem == RT_IO_FAILED)
        RT_FAIL(at, RT_WRITE_FAILED);
}

// Reached when the buffer is full, the limit is near, or every line matters.
static void print_carefully(RtAt at) {
    Rt *rt = RT_OF(at);
    RtOutput *output = &rt->output;
    RtInt limit = rt->program->options.printable;
    size_t allowed = limit ? (size_t)(limit - output->written) : (size_t)-1;
    if (output->used > allowed) {
        output->printed = allowed;
        RT_FAIL(at, RT_OUTPUT_LIMIT, rt_short_int(limit).text);
    }
    size_t fresh = output->used - output->printed;
    bool line_ended =
        rt->host.interactive && fresh > 0 && memchr(output->bytes + output->printed, '\n', fresh);
    output->printed = output->used;
    rt->last_print = RT_AT(rt, RT_SITE(at), 0);
    if (line_ended || output->used >= RT_BUFFER_SIZE)
        rt_flush(at);
    else if (!rt->host.interactive)
        output->flush_at = allowed < RT_BUFFER_SIZE ? allowed : RT_BUFFER_SIZE;
}

void rt_print(RtAt at) {
    RtOutput *output = &RT_OF(at)->output;
    if (RT_RARELY(output->used >= output->flush_at))
        print_carefully(at);
    else
        output->printed = output->used;
}
