// An editor's text may hold what cJSON mishandles: it ends a string at a NUL, and refuses half of a
// surrogate pair. Each gets a stand-in of the same width, so that later changes find their places.
#include "tools/lsp/parse_message.h"

#include "runtime/unicode.h"
#include <errno.h>
#include <stdlib.h>

enum { ESCAPE_SIZE = 6, MOST_VALUES = 1000000, STAND_IN = 0x7F };

// The unit that `\uXXXX` stands for, or -1.
static long escaped_unit(const char *text) {
    char digits[5] = {0};
    if (text[0] != '\\' || text[1] != 'u')
        return -1;
    for (int i = 0; i < 4; i++) {
        digits[i] = text[2 + i];
        if (!digits[i] || !strchr("0123456789abcdefABCDEF", digits[i]))
            return -1;
    }
    return strtol(digits, NULL, 16);
}

static bool is_surrogate(long unit, long first) {
    return unit >= first && unit < first + 0x400;
}

// Each of these returns how many bytes it has dealt with, or 0 if they are not JSON.
static size_t mend_escape(char *text) {
    enum { HIGH = 0xD800, LOW = 0xDC00 };
    if (text[1] != 'u')
        return text[1] ? 2 : 0;
    long unit = escaped_unit(text);
    if (is_surrogate(unit, HIGH) && is_surrogate(escaped_unit(text + ESCAPE_SIZE), LOW))
        return (size_t)2 * ESCAPE_SIZE;
    if (unit == 0 || is_surrogate(unit, HIGH) || is_surrogate(unit, LOW))
        memcpy(text, unit == 0 ? "\\u007F" : "\\uFFFD", ESCAPE_SIZE);
    return unit < 0 ? 0 : ESCAPE_SIZE;
}

static size_t mend_character(char *text, size_t left) {
    unsigned character = (unsigned char)*text;
    size_t size = character < 0x80 ? 1 : rt_utf8_decode(text, left, &character);
    if (size == 0 || character == 0)
        *text = STAND_IN;
    return size ? size : 1;
}

cJSON *lsp_parse_message(Arena *arena, Bytes message) {
    char *text = arena_copy(arena, message.data, message.size);
    bool is_in_string = false;
    size_t values = 0;  // Each costs cJSON many times the bytes that it takes here.
    for (size_t at = 0, size; at < message.size; at += size) {
        is_in_string ^= text[at] == '"';
        values += !is_in_string && (text[at] == ',' || text[at] == '[' || text[at] == '{');
        size = text[at] == '\\' ? mend_escape(text + at)
                                : mend_character(text + at, message.size - at);
        if (size == 0 || values > MOST_VALUES)
            return NULL;
    }
    errno = 0;
    cJSON *json = cJSON_ParseWithOpts(text, NULL, true);
    return errno == ENOMEM ? arena_require(arena, json) : json;
}
