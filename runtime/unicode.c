#include "runtime/unicode.h"

static bool is_surrogate(unsigned code) {
    return code >= 0xD800 && code <= 0xDFFF;
}

size_t rt_utf8_decode(const char *bytes, size_t size, unsigned *character) {
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    unsigned lead = (unsigned char)bytes[0];
    *character = lead;
    if (lead < 0x80)
        return 1;
    size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || length > size)
        return 0;
    unsigned code = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!rt_utf8_continues(bytes[i]))
            return 0;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    if (code < least[length] || code > 0x10FFFF || is_surrogate(code))
        return 0;
    *character = code;
    return length;
}

size_t rt_utf8_encode(unsigned character, char bytes[4]) {
    static const unsigned char lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    size_t length = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3F));
    bytes[0] = (char)(lead[length] | character);
    return length;
}

bool rt_utf8_is_valid(const char *bytes, size_t size) {
    for (size_t i = 0; i < size;) {
        unsigned character;
        size_t length = bytes[i] & 0x80 ? rt_utf8_decode(bytes + i, size - i, &character) : 1;
        if (length == 0)
            return false;
        i += length;
    }
    return true;
}

size_t rt_utf8_count(const char *bytes, size_t size) {
    size_t count = 0;
    for (size_t i = 0; i < size; i++)
        count += !rt_utf8_continues(bytes[i]);
    return count;
}

static unsigned utf16_unit(const unsigned char *bytes, bool big_endian) {
    return (unsigned)bytes[!big_endian] << 8 | bytes[big_endian];
}

bool rt_looks_like_utf16(const char *bytes, size_t size, bool big_endian) {
    size_t latin = 0;
    for (size_t i = 0; i + 1 < size; i += 2) {
        unsigned unit = utf16_unit((const unsigned char *)bytes + i, big_endian);
        if (i == 0 && unit > 0xFF)
            return false;
        latin += unit > 0 && unit <= 0xFF;
    }
    return latin > size / 4;
}

size_t rt_utf16_decode(const unsigned char *bytes, size_t size, bool big_endian,
                       unsigned *character) {
    if (size < 2)
        return 0;
    unsigned high = utf16_unit(bytes, big_endian);
    *character = is_surrogate(high) ? RT_REPLACEMENT_CHARACTER : high;
    if (high < 0xD800 || high > 0xDBFF)
        return 2;
    if (size < 4)
        return 0;
    unsigned low = utf16_unit(bytes + 2, big_endian);
    if (low < 0xDC00 || low > 0xDFFF)
        return 2;
    *character = 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
    return 4;
}

// Windows-1252 is Latin-1 but for these. Its five unassigned bytes stand for themselves.
unsigned rt_windows_1252(unsigned char byte) {
    static const unsigned short from_0x80[] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}
