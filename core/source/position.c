// From byte offsets to lines and columns.
#include "core/source/source.h"

#include "runtime/unicode.h"

// Characters are counted ahead at every so many bytes, so that long lines cost no more.
enum { STRIDE = 128 };

static void index_lines(Source *source) {
    if (source->line_starts.count > 0)
        return;
    const char *end = source->text + source->length;
    VEC_PUSH(source->arena, source->line_starts, 0);
    for (const char *at = source->text; (at = memchr(at, '\n', (size_t)(end - at)));)
        VEC_PUSH(source->arena, source->line_starts, (uint32_t)(++at - source->text));
}

static uint32_t characters_before(Source *source, uint32_t offset) {
    if (source->is_ascii)
        return offset;
    if (!source->characters_before) {
        uint32_t *counts = NEW_ARRAY(source->arena, uint32_t, source->length / STRIDE + 1);
        for (size_t i = 0; i < source->length / STRIDE; i++)
            counts[i + 1] = counts[i] + (uint32_t)rt_utf8_count(source->text + i * STRIDE, STRIDE);
        source->characters_before = counts;
    }
    uint32_t rest = offset % STRIDE;
    return source->characters_before[offset / STRIDE] +
           (uint32_t)rt_utf8_count(source->text + offset - rest, rest);
}

uint32_t source_line_of(Source *source, uint32_t offset) {
    index_lines(source);
    uint32_t low = 0;
    for (uint32_t count = source->line_starts.count; count > 1; count -= count / 2)
        low += source->line_starts.items[low + count / 2] <= offset ? count / 2 : 0;
    return low + 1;
}

Position source_position(Source *source, uint32_t offset) {
    uint32_t line = source_line_of(source, offset), start = source->line_starts.items[line - 1];
    return (Position){line,
                      characters_before(source, offset) - characters_before(source, start) + 1};
}

uint32_t source_line_count(Source *source) {
    index_lines(source);
    return source->line_starts.count - (VEC_LAST(source->line_starts) == source->length);
}

Span source_line(Source *source, uint32_t line) {
    index_lines(source);
    const uint32_t *starts = source->line_starts.items;
    return (Span){starts[line - 1],
                  line < source->line_starts.count ? starts[line] - 1 : source->length};
}

const char *source_slice(const Source *source, Span span) {
    return arena_copy(source->arena, source->text + span.start, span.end - span.start);
}

bool source_has_line_end(const Source *source, Span span) {
    return span.end > span.start && memchr(source->text + span.start, '\n', span.end - span.start);
}
