#include "core/sema/format_string.h"

ParsedFormat format_parse(Arena *arena, const char *text, uint32_t length) {
    FormatPiece *piece = NEW(arena, FormatPiece);
    ParsedFormat parsed = {.pieces = piece};
    char *plain = arena_take(arena, length + 1);
    piece->text = plain;
    for (const char *at = text, *end = text + length; at < end;) {
        RtFormat format;
        const char *after = *at == '%' ? conversion_read(at + 1, end, &format) : NULL;
        if (after) {
            parsed.conversions++;
            parsed.is_too_wide |= conversion_is_too_wide(format);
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
