// Text that grows as it is written.
#ifndef CORE_BASE_TEXT_H
#define CORE_BASE_TEXT_H

#include "core/base/arena.h"
#include "runtime/messages.h"

#ifdef __GNUC__
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, format_index + 1)))
#else
#define PRINTF_LIKE(format_index)
#endif

// Start one as (Text){.arena = arena}.
typedef struct Text {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

void text_reserve(Text *text, size_t more);

static inline void text_bytes(Text *text, const char *bytes, size_t length) {
    if (text->capacity - text->length <= length)
        text_reserve(text, length);
    memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
}

static inline void text_add(Text *text, const char *string) {
    text_bytes(text, string, strlen(string));
}

static inline void text_char(Text *text, char character) {
    text_bytes(text, &character, 1);
}

void text_int(Text *text, RtInt value);
void text_repeat(Text *text, char character, size_t count);
void text_pad(Text *text, size_t from, size_t width);  // Spaces, until `width` characters follow.
PRINTF_LIKE(2) void text_format(Text *text, const char *format, ...);

// In double quotes, with \" \\ \n \r \t, and \xNN for other control characters and, if the
// bytes are not UTF-8, for all beyond ASCII.
void text_quoted(Text *text, const char *bytes, size_t length);

const char *text_string(Text *text);  // All of it so far, ended by a NUL.
RtSink text_sink(Text *text);

PRINTF_LIKE(2) const char *string_format(Arena *arena, const char *format, ...);

static inline bool string_equal(const char *left, const char *right) {
    return strcmp(left, right) == 0;
}

#endif
