#include "core/base/text.h"

#include "runtime/number.h"
#include "runtime/unicode.h"

#include <stdarg.h>
#include <stdio.h>

// There is always room for a NUL after the text.
void text_reserve(Text *text, size_t more) {
    if (text->capacity - text->length > more)
        return;
    text->capacity = 2 * text->length + more + 64;
    char *bytes = arena_take(text->arena, text->capacity);
    if (text->length > 0)
        memcpy(bytes, text->bytes, text->length);
    text->bytes = bytes;
}

void text_int(Text *text, RtInt value) {
    text_reserve(text, 24);
    text->length += rt_write_int(text->bytes + text->length, value);
}

void text_repeat(Text *text, char character, size_t count) {
    text_reserve(text, count);
    memset(text->bytes + text->length, character, count);
    text->length += count;
}

void text_pad(Text *text, size_t from, size_t width) {
    size_t used = rt_utf8_count(text_string(text) + from, text->length - from);
    text_repeat(text, ' ', used < width ? width - used : 0);
}

static void text_format_list(Text *text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    text_reserve(text, 0);
    size_t room = text->capacity - text->length;
    size_t length = (size_t)vsnprintf(text->bytes + text->length, room, format, arguments);
    if (length >= room) {
        text_reserve(text, length);
        vsnprintf(text->bytes + text->length, length + 1, format, again);
    }
    text->length += length;
    va_end(again);
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_format_list(text, format, arguments);
    va_end(arguments);
}

const char *string_format(Arena *arena, const char *format, ...) {
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    return text.bytes;
}

void text_quoted(Text *text, const char *bytes, size_t length) {
    static const char escaped[] = "\"\\\n\r\t", letters[] = "\"\\nrt";
    text_char(text, '"');
    bool is_utf8 = rt_utf8_is_valid(bytes, length);
    for (size_t i = 0; i < length; i++) {
        const char *special = bytes[i] ? strchr(escaped, bytes[i]) : NULL;
        if (special)
            text_format(text, "\\%c", letters[special - escaped]);
        else if ((unsigned char)bytes[i] < ' ' || bytes[i] == 0x7F || (!is_utf8 && bytes[i] & 0x80))
            text_format(text, "\\x%02x", (unsigned char)bytes[i]);
        else
            text_char(text, bytes[i]);
    }
    text_char(text, '"');
}

const char *text_string(Text *text) {
    text_reserve(text, 0);
    text->bytes[text->length] = '\0';
    return text->bytes;
}

static void put_text(void *context, const char *bytes, unsigned long size) {
    text_bytes(context, bytes, size);
}

RtSink text_sink(Text *text) {
    return (RtSink){put_text, text};
}
