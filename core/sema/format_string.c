#include "core/sema/format_string.h"

#include "core/base/limits.h"

static short read_number(const char **at, const char *end) {
    int value = 0;
    for (; *at < end && **at >= '0' && **at <= '9'; ++*at)
        value = value > MAX_FIELD_WIDTH ? value : value * 10 + (**at - '0');
    return (short)(value > MAX_FIELD_WIDTH ? MAX_FIELD_WIDTH + 1 : value);
}

// Reads what follows a `%`. Returns where the conversion ends, or null if it is not one.
static const char *read_conversion(const char *at, const char *end, RtFormat *format) {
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

ParsedFormat format_parse(Arena *arena, const char *text, uint32_t length) {
    FormatPiece *piece = NEW(arena, FormatPiece);
    ParsedFormat parsed = {.pieces = piece};
    char *plain = arena_take(arena, length + 1);
    piece->text = plain;
    for (const char *at = text, *end = text + length; at < end;) {
        RtFormat format;
        const char *after = *at == '%' ? read_conversion(at + 1, end, &format) : NULL;
        if (after) {
            parsed.conversions++;
            parsed.is_too_wide |=
                format.width > MAX_FIELD_WIDTH || format.precision > MAX_FIELD_WIDTH;
            piece->format = format;
            piece = piece->next = NEW(arena, FormatPiece);
            piece->text = plain;
            at = after;
            continue;
        }
        bool doubled = *at == '%' && at + 1 < end && at[1] == '%';
        parsed.has_stray_percent |= *at == '%' && !doubled;
        *plain++ = *at;
        piece->length++;
        at += 1 + doubled;
    }
    return parsed;
}

void format_write(Text *out, RtFormat format) {
    text_format(out, "%%%s%s", format.left ? "-" : "", format.zeros ? "0" : "");
    if (format.width > 0)
        text_int(out, format.width);
    if (format.precision >= 0)
        text_format(out, ".%d", format.precision);
    text_char(out, format.conversion);
}
