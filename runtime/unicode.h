// The encodings that source files and a program's input arrive in (specs/common.md, G1).
#ifndef RUNTIME_UNICODE_H
#define RUNTIME_UNICODE_H

#include <stdbool.h>
#include <stddef.h>

enum { RT_REPLACEMENT_CHARACTER = 0xFFFD };

static inline bool rt_utf8_continues(char byte) {
    return (byte & 0xC0) == 0x80;
}

// Returns the size of the character at `bytes`, or 0 if it is not well formed.
size_t rt_utf8_decode(const char *bytes, size_t size, unsigned *character);
size_t rt_utf8_encode(unsigned character, char bytes[4]);
bool rt_utf8_is_valid(const char *bytes, size_t size);
size_t rt_utf8_count(const char *bytes, size_t size);

// Returns the size of the character at `bytes`, or 0 if it is not all there.
size_t rt_utf16_decode(const unsigned char *bytes, size_t size, bool big_endian,
                       unsigned *character);

// For text with no byte order mark: whether its first character, and most of them, are Latin.
bool rt_looks_like_utf16(const char *bytes, size_t size, bool big_endian);

unsigned rt_windows_1252(unsigned char byte);

#endif
