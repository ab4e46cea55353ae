#include "runtime/input_buffer.h"

#include "runtime/unicode.h"

#include <string.h>

static void reserve_input(RtAt at, size_t size) {
    RtInput *input = &RT_OF(at)->input;
    if (input->capacity - input->used >= size)
        return;
    size_t capacity = 2 * input->used + size + 256;
    input->bytes = rt_reallocate(at, input->bytes, (RtInt)input->capacity, (RtInt)capacity);
    input->capacity = capacity;
}

static size_t read_from_host(RtAt at, char *bytes, size_t size) {
    Rt *rt = RT_OF(at);
    rt->reading_site = RT_SITE(at);
    long count = rt->input.ended ? 0 : rt->host.read(rt->host.context, bytes, size);
    rt->reading_site = 0;
    if (count == RT_IO_INTERRUPTED)
        rt_fail_time(at);
    if (count < 0)
        RT_FAIL(at, RT_READ_FAILED);
    rt->input.ended = count == 0;
    return (size_t)count;
}

enum { RAW_SIZE = RT_BUFFER_SIZE / 16 };

static void add_utf16(RtInput *input, const char *raw, size_t size) {
    size_t done = 0, length;
    unsigned character;
    bool big_endian = input->encoding == RT_UTF16_BE;
    for (; (length = rt_utf16_decode((const unsigned char *)raw + done, size - done, big_endian,
                                     &character));
         done += length)
        input->used += rt_utf8_encode(character, input->bytes + input->used);
    input->held_count = size - done;
    memcpy(input->held, raw + done, input->held_count);
}

static void read_utf16(RtAt at) {
    RtInput *input = &RT_OF(at)->input;
    char raw[RAW_SIZE];
    size_t held = input->held_count;
    memcpy(raw, input->held, held);
    add_utf16(input, raw, held + read_from_host(at, raw + held, sizeof raw - held));
}

// Never true of a whole line, so that nobody is kept waiting for more than they have typed.
static bool is_too_little_to_tell(const char *raw, size_t size) {
    return size == 0 || (size == 1 && raw[0] != '\n' && raw[0] != '\r') ||
           (size == 2 && memcmp(raw, "\xEF\xBB", 2) == 0);
}

static bool skip_mark(RtPiece *text, const char *mark) {
    size_t size = strlen(mark);
    if (text->size < size || memcmp(text->bytes, mark, size) != 0)
        return false;
    *text = (RtPiece){text->bytes + size, text->size - size};
    return true;
}

// The first bytes to arrive settle the encoding.
static void read_first(RtAt at) {
    RtInput *input = &RT_OF(at)->input;
    char raw[RAW_SIZE];
    size_t size = 0;
    while (!input->ended && is_too_little_to_tell(raw, size))
        size += read_from_host(at, raw + size, sizeof raw - size);
    RtPiece text = {raw, size};
    if (skip_mark(&text, "\xFF\xFE") || rt_looks_like_utf16(raw, size, false)) {
        input->encoding = RT_UTF16_LE;
        add_utf16(input, text.bytes, text.size);
    } else if (skip_mark(&text, "\xFE\xFF") || rt_looks_like_utf16(raw, size, true)) {
        input->encoding = RT_UTF16_BE;
        add_utf16(input, text.bytes, text.size);
    } else {
        input->encoding = RT_BYTES;
        skip_mark(&text, "\xEF\xBB\xBF");
        memcpy(input->bytes, text.bytes, text.size);
        input->used = text.size;
    }
}

// Adds to the unread bytes, which move to the front. Returns false at the end of the input.
static bool read_more(RtAt at) {
    RtInput *input = &RT_OF(at)->input;
    rt_flush(at);  // A prompt must be seen before the program waits.
    size_t unread = input->used - input->next;
    if (input->next > 0)
        memmove(input->bytes, input->bytes + input->next, unread);
    input->next = input->line_end = 0;
    input->used = unread;
    reserve_input(at, RT_BUFFER_SIZE);
    if (input->encoding == RT_UNSEEN)
        read_first(at);
    while (input->used == unread && !input->ended) {
        if (input->encoding == RT_BYTES)
            input->used += read_from_host(at, input->bytes + input->used, RT_BUFFER_SIZE);
        else
            read_utf16(at);
    }
    return input->used > unread;
}

// Rewrites the next `size` bytes from Windows-1252 to UTF-8, and returns their new size.
static size_t decode_windows_1252(RtAt at, size_t size) {
    RtInput *input = &RT_OF(at)->input;
    char encoded[4];
    size_t extra = 0;
    for (size_t i = input->next; i < input->next + size; i++)
        extra += rt_utf8_encode(rt_windows_1252((unsigned char)input->bytes[i]), encoded) - 1;
    reserve_input(at, extra);
    char *line = input->bytes + input->next;
    memmove(line + extra, line, input->used - input->next);
    input->used += extra;
    for (size_t from = extra, to = 0; from < extra + size; from++)
        to += rt_utf8_encode(rt_windows_1252((unsigned char)line[from]), line + to);
    return size + extra;
}

static RtPiece rest_of_line(RtAt at) {
    RtInput *input = &RT_OF(at)->input;
    if (input->line_end <= input->next) {
        size_t size = 0;
        do {
            const char *line = input->bytes + input->next;
            while (input->next + size < input->used && line[size] != '\n' && line[size] != '\r')
                size++;
        } while (input->next + size == input->used && read_more(at));
        if (!rt_utf8_is_valid(input->bytes + input->next, size))
            size = decode_windows_1252(at, size);
        input->line_end = input->next + size;
    }
    return (RtPiece){input->bytes + input->next, input->line_end - input->next};
}

// Prints each line on reaching it, which is when someone at a keyboard would have typed it.
static void skip_spaces_echoing(RtAt at) {
    RtInput *input = &RT_OF(at)->input;
    for (; input->next < input->used || read_more(at); input->next++) {
        char next = input->bytes[input->next];
        if (!input->is_echoed && !(input->after_return && next == '\n')) {
            RtPiece line = rest_of_line(at);
            rt_put_bytes(at, line.bytes, line.size);
            rt_put_char(at, '\n');
            rt_print(at);
        }
        input->is_echoed = next != '\n' && next != '\r';
        input->after_return = next == '\r';
        if (!rt_is_space(next))
            return;
    }
}

static void skip_spaces(RtAt at) {
    RtInput *input = &RT_OF(at)->input;
    if (RT_RARELY(RT_OF(at)->program->options.echoes) && !RT_OF(at)->host.shows_typing)
        skip_spaces_echoing(at);
    do {
        while (input->next < input->used && rt_is_space(input->bytes[input->next]))
            input->next++;
    } while (input->next == input->used && read_more(at));
}

RtPiece rt_peek_word(RtAt at) {
    RtInput *input = &RT_OF(at)->input;
    skip_spaces(at);
    size_t size = 0;
    do {
        while (input->next + size < input->used && !rt_is_space(input->bytes[input->next + size]))
            size++;
    } while (input->next + size == input->used && read_more(at));
    return (RtPiece){input->bytes + input->next, size};
}

RtPiece rt_peek_line(RtAt at) {
    skip_spaces(at);
    return rest_of_line(at);
}
