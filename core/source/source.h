// A source file, decoded to UTF-8 with LF line ends (specs/common.md, G1), and places in it.
#ifndef CORE_SOURCE_SOURCE_H
#define CORE_SOURCE_SOURCE_H

#include "core/base/text.h"

// Bytes of Source.text, from `start` up to but not including `end`.
typedef struct Span {
    uint32_t start, end;
} Span;

static inline Span span_join(Span first, Span last) {
    return (Span){first.start, last.end};
}

static inline Span span_at(uint32_t offset) {
    return (Span){offset, offset};
}

typedef struct Edit {
    Span span;
    const char *text;  // It takes the span's place.
} Edit;

// Both count from 1, and the column in characters.
typedef struct Position {
    uint32_t line, column;
} Position;

typedef enum Encoding {
    ENCODING_UTF8,
    ENCODING_UTF8_BOM,
    ENCODING_UTF16_LE,
    ENCODING_UTF16_BE,
    ENCODING_WINDOWS_1252,
    ENCODING_UTF16_LE_NO_BOM,
    ENCODING_UTF16_BE_NO_BOM,
} Encoding;

typedef struct Source {
    Arena *arena;
    const char *name;
    const char *text;  // A NUL follows it, though it may hold others.
    uint32_t length;
    bool is_ascii;
    // How it was saved, so that an edited copy can be saved the same way.
    Encoding encoding;
    const char *line_end;
    // Built when a position is first asked for. A correct program's check needs none.
    VEC(uint32_t) line_starts;
    uint32_t *characters_before;
} Source;

// Keeps `bytes` if they need no change, so a NUL must follow them.
Source *source_decode(Arena *arena, const char *name, const char *bytes, size_t size);
void source_encode(const Source *source, const char *text, size_t length, Text *out);

// Makes the edits, which are in order and apart, in the `bytes` that `source` was decoded from.
// All other bytes are kept, even where line ends or encodings are mixed. `out` must be empty.
void source_splice(const Source *source, const char *bytes, size_t size, const Edit *edits,
                   size_t count, Text *out);

// The name of a well-known format that is not source text ("PDF"), or null.
const char *source_foreign_format(const char *bytes, size_t size);

Position source_position(Source *source, uint32_t offset);
uint32_t source_line_of(Source *source, uint32_t offset);
uint32_t source_line_count(Source *source);
Span source_line(Source *source, uint32_t line);  // Without its line end.
const char *source_slice(const Source *source, Span span);
bool source_has_line_end(const Source *source, Span span);

#endif
