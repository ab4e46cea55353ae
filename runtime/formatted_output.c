// Formatted output (specs/common.md, G13).
#include "runtime/number.h"
#include "runtime/state.h"
#include "runtime/unicode.h"

#include <math.h>
#include <string.h>

// Inserts `count` copies of `filler` at `position` of the text being put together.
static void insert_filler(RtAt at, size_t position, char filler, RtInt count) {
    if (count <= 0)
        return;
    RtOutput *output = &RT_OF(at)->output;
    rt_text_room(at, (size_t)count);
    memmove(output->bytes + position + count, output->bytes + position, output->used - position);
    memset(output->bytes + position, filler, (size_t)count);
    output->used += (size_t)count;
}

// Widens the text from `start` on, which is `characters` long, to the format's width.
static void pad_field(RtAt at, RtFormat format, size_t start, size_t characters) {
    const RtOutput *output = &RT_OF(at)->output;
    RtInt missing = format.width - (RtInt)characters;
    if (format.left)
        insert_filler(at, output->used, ' ', missing);
    else if (format.zeros)
        insert_filler(at, start + (output->bytes[start] == '-'), '0', missing);
    else
        insert_filler(at, start, ' ', missing);
}

void rt_format_int(RtAt at, RtFormat format, RtInt value) {
    RtOutput *output = &RT_OF(at)->output;
    size_t start = output->used;
    if (format.conversion == 'c') {
        rt_put_char(at, (unsigned char)value);
        format.zeros = false;
        pad_field(at, format, start, 1);
        return;
    }
    if (format.conversion == 'u' && !format.wide)
        value = (unsigned)value;
    if (format.conversion == 'u' && value < 0) {  // No int holds it, so its last digit goes apart.
        rt_put_int(at, (RtInt)((RtBits)value / 10));
        value = (RtInt)((RtBits)value % 10);
        rt_put_int(at, value);
    } else if (value != 0 || format.precision != 0) {
        rt_put_int(at, value);
    }
    size_t digits = start + (value < 0);
    insert_filler(at, digits, '0', format.precision - (RtInt)(output->used - digits));
    format.zeros &= format.precision < 0;
    pad_field(at, format, start, output->used - start);
}

void rt_format_float(RtAt at, RtFormat format, double value) {
    int decimals = format.precision < 0 ? 6 : format.precision;
    size_t start = RT_OF(at)->output.used;
    char *room = rt_text_room(at, RT_NUMBER_ROOM + 32 + (size_t)decimals);
    size_t length = format.conversion == 't'
                        ? rt_write_cut(room, value, format.wide ? 64 : 32, decimals)
                        : rt_write_fixed(room, value, decimals);
    RT_OF(at)->output.used += length;
    format.zeros &= isfinite(value) != 0;
    pad_field(at, format, start, length);
}

void rt_format_string(RtAt at, RtFormat format, const RtString *value) {
    size_t start = RT_OF(at)->output.used, size = 0, characters = 0;
    for (; value && (RtInt)size < value->length; size++) {
        if (rt_utf8_continues(value->bytes[size]))
            continue;
        if ((RtInt)characters == format.precision)
            break;
        characters++;
    }
    if (size > 0)
        rt_put_bytes(at, value->bytes, size);
    format.zeros = false;
    pad_field(at, format, start, characters);
}
