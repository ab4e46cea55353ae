#include "core/base/conversion.h"

#include "core/base/limits.h"

static short read_number(const char **at, const char *end) {
    int value = 0;
    for (; *at < end && **at >= '0' && **at <= '9'; ++*at)
        value = value > MAX_FIELD_WIDTH ? value : value * 10 + (**at - '0');
    return (short)(value > MAX_FIELD_WIDTH ? MAX_FIELD_WIDTH + 1 : value);
}

const char *conversion_read(const char *at, const char *end, RtFormat *format) {
    *format = (RtFormat){.precision = -1};
    for (; at < end && (*at == '-' || *at == '0'); at++) {
        format->left |= *at == '-';
        format->zeros |= *at == '0';
    }
    format->width = read_number(&at, end);
    if (at < end && *at == '.') {
        at++;
        format->precision = read_number(&at, end);
    }
    if (at == end || !*at || !strchr("ducfs", *at))
        return NULL;
    format->conversion = *at;
    return at + 1;
}

void conversion_write(Text *out, RtFormat format) {
    text_format(out, "%%%s%s", format.left ? "-" : "", format.zeros ? "0" : "");
    if (format.width > 0)
        text_int(out, format.width);
    if (format.precision >= 0)
        text_format(out, ".%d", format.precision);
    text_char(out, format.conversion);
}

bool conversion_is_too_wide(RtFormat format) {
    return format.width > MAX_FIELD_WIDTH || format.precision > MAX_FIELD_WIDTH;
}
