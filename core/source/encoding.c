// From the bytes that an editor saved to UTF-8 with LF line ends, and back.
#include "core/base/enum_order.h"
#include "core/source/source.h"

#include "runtime/unicode.h"

static bool begins_with(const char *bytes, size_t size, const char *mark) {
    return size >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0;
}

const char *source_foreign_format(const char *bytes, size_t size) {
    static const struct {
        const char *mark, *name;
    } formats[] = {
        {"%PDF-", "PDF"},
        {"PK\3\4", "Word (.docx) / ZIP"},
        {"\xD0\xCF\x11\xE0", "Word (.doc)"},
        {"{\\rtf", "RTF"},
        {"\x89PNG", "PNG"},
        {"\xFF\xD8\xFF", "JPEG"},
        {"\177ELF", "ELF"},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (begins_with(bytes, size, formats[i].mark))
            return formats[i].name;
    return NULL;
}

static void add_character(Text *text, unsigned character) {
    char bytes[4];
    text_bytes(text, bytes, rt_utf8_encode(character, bytes));
}

static void decode_utf16(Text *out, const char *bytes, size_t size, bool big_endian) {
    for (size_t i = 0, length; i < size; i += length) {
        unsigned character;
        length =
            rt_utf16_decode((const unsigned char *)bytes + i, size - i, big_endian, &character);
        add_character(out, length ? character : RT_REPLACEMENT_CHARACTER);
        length = length ? length : size - i;
    }
}

// Each line is judged alone: a file that two editors have touched may hold both encodings.
static void decode_lines(Source *source, const char *bytes, size_t size) {
    Text out = {.arena = source->arena};
    text_reserve(&out, size);
    for (size_t start = 0, end; start < size; start = end) {
        for (end = start; end < size && bytes[end] != '\n' && bytes[end] != '\r';)
            end++;
        if (rt_utf8_is_valid(bytes + start, end - start)) {
            text_bytes(&out, bytes + start, end - start);
        } else {
            for (size_t i = start; i < end; i++)
                add_character(&out, rt_windows_1252((unsigned char)bytes[i]));
            if (source->encoding == ENCODING_UTF8)
                source->encoding = ENCODING_WINDOWS_1252;
        }
        if (end == size)
            break;
        bool is_pair = begins_with(bytes + end, size - end, "\r\n");
        if (start == 0 && bytes[end] == '\r')
            source->line_end = is_pair ? "\r\n" : "\r";
        end += 1 + is_pair;
        text_char(&out, '\n');
    }
    source->text = text_string(&out);
    source->length = (uint32_t)out.length;
}

static bool is_ascii(const char *bytes, size_t size) {
    uint64_t all = 0, word;
    size_t i = 0;
    for (; i + sizeof word <= size; i += sizeof word) {
        memcpy(&word, bytes + i, sizeof word);
        all |= word;
    }
    for (; i < size; i++)
        all |= (unsigned char)bytes[i];
    return (all & 0x8080808080808080U) == 0;
}

static const char *const byte_order_marks[] = {
    [ENCODING_UTF8] = "",
    [ENCODING_UTF8_BOM] = "\xEF\xBB\xBF",
    [ENCODING_UTF16_LE] = "\xFF\xFE",
    [ENCODING_UTF16_BE] = "\xFE\xFF",
    [ENCODING_WINDOWS_1252] = "",
    [ENCODING_UTF16_LE_NO_BOM] = "",
    [ENCODING_UTF16_BE_NO_BOM] = "",
};

static bool is_big_endian(Encoding encoding) {
    return encoding == ENCODING_UTF16_BE || encoding == ENCODING_UTF16_BE_NO_BOM;
}

static bool is_utf16(Encoding encoding) {
    return is_big_endian(encoding) || encoding == ENCODING_UTF16_LE ||
           encoding == ENCODING_UTF16_LE_NO_BOM;
}

ASSERT_ENUM_ORDER(ENCODING_UTF8_BOM, ENCODING_UTF16_LE, ENCODING_UTF16_BE);

static Encoding encoding_of(const char *bytes, size_t size) {
    for (Encoding marked = ENCODING_UTF8_BOM; marked <= ENCODING_UTF16_BE; marked++)
        if (begins_with(bytes, size, byte_order_marks[marked]))
            return marked;
    if (rt_looks_like_utf16(bytes, size, false))
        return ENCODING_UTF16_LE_NO_BOM;
    return rt_looks_like_utf16(bytes, size, true) ? ENCODING_UTF16_BE_NO_BOM : ENCODING_UTF8;
}

Source *source_decode(Arena *arena, const char *name, const char *bytes, size_t size) {
    Source *source = NEW(arena, Source);
    *source = (Source){.arena = arena, .name = name, .line_end = "\n"};
    source->encoding = encoding_of(bytes, size);
    bytes += strlen(byte_order_marks[source->encoding]);
    size -= strlen(byte_order_marks[source->encoding]);
    if (is_utf16(source->encoding)) {
        Text utf8 = {.arena = arena};
        decode_utf16(&utf8, bytes, size, is_big_endian(source->encoding));
        bytes = text_string(&utf8);
        size = utf8.length;
    }
    source->is_ascii = is_ascii(bytes, size);
    source->text = bytes;
    source->length = (uint32_t)size;
    if (!source->is_ascii || memchr(bytes, '\r', size))
        decode_lines(source, bytes, size);
    return source;
}

static void add_utf16_unit(Text *out, unsigned unit, bool big_endian) {
    char bytes[2] = {(char)(big_endian ? unit >> 8 : unit), (char)(big_endian ? unit : unit >> 8)};
    text_bytes(out, bytes, 2);
}

// Returns false if the encoding has no such character.
static bool encode_character(Text *out, unsigned character, Encoding encoding) {
    bool big_endian = is_big_endian(encoding);
    if (encoding == ENCODING_WINDOWS_1252) {
        unsigned byte = character < 0x80 ? character : 0x80;
        while (byte <= 0xFF && rt_windows_1252((unsigned char)byte) != character)
            byte++;
        text_char(out, (char)byte);
        return byte <= 0xFF;
    }
    if (!is_utf16(encoding)) {
        add_character(out, character);
    } else if (character < 0x10000) {
        add_utf16_unit(out, character, big_endian);
    } else {
        add_utf16_unit(out, 0xD800 + ((character - 0x10000) >> 10), big_endian);
        add_utf16_unit(out, 0xDC00 + (character & 0x3FF), big_endian);
    }
    return true;
}

static bool encode_all(const char *text, size_t length, Encoding encoding, const char *line_end,
                       Text *out) {
    bool fits = true;
    for (size_t i = 0; i < length;) {
        unsigned character;
        size_t size = rt_utf8_decode(text + i, length - i, &character);
        i += size ? size : 1;
        if (character != '\n')
            fits &= encode_character(out, character, encoding);
        for (const char *end = line_end; character == '\n' && *end; end++)
            encode_character(out, (unsigned char)*end, encoding);
    }
    return fits;
}

void source_encode(const Source *source, const char *text, size_t length, Text *out) {
    size_t start = out->length;
    text_add(out, byte_order_marks[source->encoding]);
    if (encode_all(text, length, source->encoding, source->line_end, out))
        return;
    out->length = start;  // Better another encoding than a lost character.
    encode_all(text, length, ENCODING_UTF8, source->line_end, out);
}

// One place in the saved bytes and in the decoded text.
typedef struct Cursor {
    const Source *source;
    const char *bytes;
    size_t size, at;
    uint32_t offset;
    Encoding encoding;  // Of the line it is on.
} Cursor;

static void enter_line(Cursor *cursor) {
    cursor->encoding = cursor->source->encoding;
    if (is_utf16(cursor->encoding))
        return;
    const char *line = cursor->bytes + cursor->at;
    size_t length = 0;
    while (cursor->at + length < cursor->size && line[length] != '\n' && line[length] != '\r')
        length++;
    if (!is_ascii(line, length))
        cursor->encoding = rt_utf8_is_valid(line, length) ? ENCODING_UTF8 : ENCODING_WINDOWS_1252;
}

// Returns the saved size of the character at the cursor, which is 0 at the end.
static size_t peek_saved(const Cursor *cursor, unsigned *character) {
    const char *bytes = cursor->bytes + cursor->at;
    size_t left = cursor->size - cursor->at, length = 1;
    if (left > 0 && is_utf16(cursor->encoding))
        length = rt_utf16_decode((const unsigned char *)bytes, left,
                                 is_big_endian(cursor->encoding), character);
    else if (left > 0 && cursor->encoding != ENCODING_WINDOWS_1252)
        length = rt_utf8_decode(bytes, left, character);
    else
        *character = left > 0 ? (unsigned char)*bytes : 0;
    return length > 0 && left > 0 ? length : left;
}

static void move_to(Cursor *cursor, uint32_t offset) {
    const char *text = cursor->source->text;
    while (cursor->offset < offset) {
        unsigned character = 0, next = 0;
        cursor->at += peek_saved(cursor, &character);
        size_t pair = character == '\r' ? peek_saved(cursor, &next) : 0;
        cursor->at += next == '\n' ? pair : 0;
        if (text[cursor->offset] == '\n')
            enter_line(cursor);
        do
            cursor->offset++;
        while (rt_utf8_continues(text[cursor->offset]));
    }
}

void source_splice(const Source *source, const char *bytes, size_t size, const Edit *edits,
                   size_t count, Text *out) {
    Cursor cursor = {source, bytes, size, .at = strlen(byte_order_marks[source->encoding])};
    enter_line(&cursor);
    Text wanted = {.arena = source->arena};
    size_t copied = 0;
    for (const Edit *edit = edits; edit < edits + count; edit++) {
        if (edit->span.start > cursor.offset)
            text_bytes(&wanted, source->text + cursor.offset, edit->span.start - cursor.offset);
        text_add(&wanted, edit->text);
        move_to(&cursor, edit->span.start);
        text_bytes(out, bytes + copied, cursor.at - copied);
        encode_all(edit->text, strlen(edit->text), cursor.encoding, source->line_end, out);
        move_to(&cursor, edit->span.end);
        copied = cursor.at;
    }
    text_bytes(&wanted, source->text + cursor.offset, source->length - cursor.offset);
    text_bytes(out, bytes + copied, size - copied);

    // An edit may bring a character that the line's encoding lacks, or join lines that differ.
    const Source *result = source_decode(source->arena, "", text_string(out), out->length);
    if (result->length == wanted.length && memcmp(result->text, wanted.bytes, wanted.length) == 0)
        return;
    out->length = 0;
    source_encode(source, wanted.bytes, wanted.length, out);
}
