#include "tools/lsp/differences.h"

#include "tools/views/diff.h"

#include "runtime/unicode.h"

static const char *decoded(Arena *arena, Bytes saved) {
    return source_decode(arena, "", arena_copy(arena, saved.data, saved.size), saved.size)->text;
}

// Each keeps its line end.
static DiffLines lines_of(Arena *arena, const char *text) {
    DiffLines lines = {0};
    for (size_t length; *text; text += length) {
        length = strcspn(text, "\n");
        length += text[length] == '\n';
        VEC_PUSH(arena, lines, (DiffLine){.text = arena_copy(arena, text, length)});
    }
    return lines;
}

// The edit without the characters at its ends that it would not change.
static Edit narrowed(const Source *source, Span span, Text *text) {
    const char *old = source->text, *new = text_string(text);
    size_t start = 0, end = text->length;
    for (; span.start < span.end && start < end && old[span.start] == new[start]; start++)
        span.start++;
    for (; rt_utf8_continues(new[start]); start--)
        span.start--;
    for (; span.start < span.end && start < end && old[span.end - 1] == new[end - 1]; end--)
        span.end--;
    for (; rt_utf8_continues(new[end]); end++)
        span.end++;
    return (Edit){span, arena_copy(text->arena, new + start, end - start)};
}

LspEdits edits_of_lines(Arena *arena, Source *source, Bytes saved) {
    LspEdits edits = {0};
    Text added = {.arena = arena};
    Hunks hunks = diff_lines(arena, arena, lines_of(arena, source->text),
                             lines_of(arena, decoded(arena, saved)));
    VEC_EACH (Hunk, hunk, hunks) {
        Span removed = span_at(source_line(source, hunk.old_line).start);
        VEC_PUSH(arena, hunk.lines, (DiffLine){.text = "", .change = ' '});  // Ends the last run.
        VEC_EACH (DiffLine, line, hunk.lines) {
            if (line.change == '+') {
                text_add(&added, line.text);
            } else if (line.change == '-') {
                removed.end += (uint32_t)strlen(line.text);
            } else {
                if (added.length > 0 || removed.end > removed.start)
                    VEC_PUSH(arena, edits, narrowed(source, removed, &added));
                added.length = 0;
                removed = span_at(removed.end + (uint32_t)strlen(line.text));
            }
        }
    }
    return edits;
}

static uint32_t character_size(const char *text) {
    uint32_t size = 1;
    while (rt_utf8_continues(text[size]))
        size++;
    return size;
}

LspEdits edits_of_blanks(Arena *arena, const Source *source, Bytes saved) {
    LspEdits edits = {0};
    const char *old = source->text, *new = decoded(arena, saved);
    for (uint32_t at = 0;;) {
        size_t blanks = strspn(new, " \t\n");
        uint32_t size = new[blanks] ? character_size(new + blanks) : 1;
        Span gap = span_at(at);  // It may hold stranger blanks than those three.
        while (old[gap.end] && strncmp(old + gap.end, new + blanks, size) != 0)
            gap.end++;
        if (!old[gap.end])
            blanks = strlen(new);
        if (gap.end - at != blanks || memcmp(old + at, new, blanks) != 0)
            VEC_PUSH(arena, edits, (Edit){gap, arena_copy(arena, new, blanks)});
        if (!old[gap.end])
            return edits;
        at = gap.end + size;
        new += blanks + size;
    }
}
