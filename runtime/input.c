// Reading values (specs/common.md, G12). A read takes a whole word or line; a scan, for formatted
// input, takes the longest text that fits.
#include "runtime/arith.h"
#include "runtime/input_buffer.h"
#include "runtime/number.h"

#include <ctype.h>
#include <string.h>

static void put_short(void *context, const char *bytes, unsigned long size) {
    char *text = ((RtShort *)context)->text;
    size_t room = sizeof(RtShort) - 1 - strlen(text);
    strncat(text, bytes, size < room ? size : room);
}

static RT_FAILS void fail_expecting(RtAt at, RtMessage what, const char *first,
                                    const char *second) {
    RtShort expected = {{0}};
    const char *const arguments[4] = {first, second};
    rt_expand((RtSink){put_short, &expected}, rt_message_text(what, RT_OF(at)->host.locale),
              arguments);
    if (rt_peek_line(at).size == 0)
        RT_FAIL(at, RT_INPUT_ENDED, expected.text);
    RtPiece word = rt_peek_word(at);
    RT_FAIL(at, RT_INPUT_MISFIT, expected.text, rt_short_text(word.bytes, word.size).text);
}

static bool word_is(RtPiece word, const char *text) {
    bool same = word.size == strlen(text);
    for (size_t i = 0; same && i < word.size; i++)
        same = tolower((unsigned char)word.bytes[i]) == tolower((unsigned char)text[i]);
    return same;
}

_Bool rt_read_bool(RtAt at) {
    const RtStyle *style = &RT_OF(at)->program->style;
    RtPiece word = rt_peek_word(at);
    bool value = word_is(word, style->true_text) || word_is(word, style->other_true_text) ||
                 word_is(word, "true") || word_is(word, "1");
    bool fits =
        value || word_is(word, style->false_text) || word_is(word, "false") || word_is(word, "0");
    if (!fits || word.size == 0)
        fail_expecting(at, RT_A_BOOLEAN, style->true_text, style->false_text);
    RT_OF(at)->input.next += word.size;
    return value;
}

unsigned char rt_read_char(RtAt at) {
    RtPiece line = rt_peek_line(at);
    if (line.size == 0 || (line.bytes[0] & 0x80))
        fail_expecting(at, RT_A_CHARACTER, NULL, NULL);
    RT_OF(at)->input.next++;
    return (unsigned char)line.bytes[0];
}

static RtInt take_int(RtAt at, int bits, RtPiece text, bool whole) {
    size_t size = rt_number_length(text.bytes, text.size, 0);
    RtInt value;
    if (size == 0 || (whole && size < text.size))
        fail_expecting(at, RT_AN_INTEGER, NULL, NULL);
    if (!rt_parse_int(text.bytes, size, bits, &value))
        RT_FAIL(at, RT_INPUT_RANGE, rt_short_int(RT_MIN(bits)).text,
                rt_short_int(RT_MAX(bits)).text, rt_short_text(text.bytes, size).text);
    RT_OF(at)->input.next += size;
    return value;
}

RtInt rt_read_int(RtAt at, int bits) {
    return take_int(at, bits, rt_peek_word(at), true);
}

RtInt rt_scan_int(RtAt at, int bits) {
    return take_int(at, bits, rt_peek_line(at), false);
}

static double take_float(RtAt at, int bits, RtPiece text, bool whole) {
    unsigned syntax = RT_WITH_POINT | RT_WITH_EXPONENT | (whole ? RT_WITH_COMMA : 0);
    size_t size = rt_number_length(text.bytes, text.size, syntax);
    double value;
    if (size == 0 || (whole && size < text.size) || !rt_parse_float(text.bytes, size, bits, &value))
        fail_expecting(at, RT_A_NUMBER, NULL, NULL);
    RT_OF(at)->input.next += size;
    return value;
}

double rt_read_float(RtAt at, int bits) {
    return take_float(at, bits, rt_peek_word(at), true);
}

double rt_scan_float(RtAt at, int bits) {
    return take_float(at, bits, rt_peek_line(at), false);
}

static RtString *take_string(RtAt at, const char *bytes, size_t size) {
    if (size == 0)
        fail_expecting(at, RT_SOME_TEXT, NULL, NULL);
    RT_OF(at)->input.next += size;
    return rt_new_string(at, bytes, size);
}

RtString *rt_read_string(RtAt at) {
    RtPiece line = rt_peek_line(at);
    return take_string(at, line.bytes, line.size);
}

static bool continues_with(RtPiece line, size_t from, const RtString *text) {
    return text && line.size - from >= (size_t)text->length &&
           memcmp(line.bytes + from, text->bytes, (size_t)text->length) == 0;
}

RtString *rt_scan_string(RtAt at, const RtString *stop) {
    RtPiece line = rt_peek_line(at);
    size_t size = 0;
    while (size < line.size && !rt_is_space(line.bytes[size]) && !continues_with(line, size, stop))
        size++;
    return take_string(at, line.bytes, size);
}

void rt_scan_literal(RtAt at, const RtString *character) {
    if (!character)
        return;
    size_t size = (size_t)character->length;
    if (!continues_with(rt_peek_line(at), 0, character))
        fail_expecting(at, RT_THIS_TEXT, rt_short_text(character->bytes, size).text, NULL);
    RT_OF(at)->input.next += size;
}
