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

static void consume(RtAt at, size_t size) {
    RT_OF(at)->input.next += size;
    RT_OF(at)->input.taken.size = 0;
}

// Whether the string has a second word or a number in it, which may have been meant for this read.
static bool may_hold_more(const char *text) {
    const char *gap = text + strcspn(text, " \t");
    return gap[strspn(gap, " \t")] || strpbrk(text, "0123456789");
}

static RT_FAILS void fail_reading(RtAt at, RtFailure failure) {
    const RtTakenLine *taken = &RT_OF(at)->input.taken;
    RtShort text = rt_short_text(taken->start, taken->size);
    RtShort line = rt_site_line(RT_AT(RT_OF(at), taken->site, 0));
    RtFailure note = {.message = RT_TEXT_TOOK_LINE, line.text, text.text};
    failure.note = may_hold_more(text.text) ? &note : NULL;
    rt_raise(at, failure);
}

static RT_FAILS void fail_expecting(RtAt at, RtMessage what, const char *first,
                                    const char *second) {
    Rt *rt = RT_OF(at);
    bool has_ended = rt_peek_line(at).size == 0;
    if (has_ended && rt->program->options.stops_at_end) {
        rt_flush(at);
        rt->host.stop(rt->host.context, 0);
    }
    if (what == RT_SOME_TEXT)  // Strings on lines of their own are as they should be.
        rt->input.taken.size = 0;
    RtShort expected = {{0}};
    const char *const arguments[4] = {first, second};
    rt_expand((RtSink){put_short, &expected}, rt_message_text(what, rt->host.locale), arguments);
    if (has_ended)
        fail_reading(at, (RtFailure){.message = RT_INPUT_ENDED, expected.text});
    RtPiece word = rt_peek_word(at);
    RtShort found = rt_short_text(word.bytes, word.size);
    fail_reading(at, (RtFailure){.message = RT_INPUT_MISFIT, expected.text, found.text});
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
    consume(at, word.size);
    return value;
}

unsigned char rt_read_char(RtAt at) {
    RtPiece line = rt_peek_line(at);
    if (line.size == 0 || (line.bytes[0] & 0x80))
        fail_expecting(at, RT_A_CHARACTER, NULL, NULL);
    consume(at, 1);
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
    consume(at, size);
    return value;
}

RtInt rt_read_int(RtAt at, int bits) {
    return take_int(at, bits, rt_peek_word(at), true);
}

RtInt rt_scan_int(RtAt at, int bits) {
    return take_int(at, bits, rt_peek_line(at), false);
}

static double take_float(RtAt at, int bits, RtPiece text, bool whole, unsigned marks) {
    size_t size = rt_number_length(text.bytes, text.size, marks | RT_WITH_EXPONENT);
    double value;
    if (size == 0 || (whole && size < text.size) || !rt_parse_float(text.bytes, size, bits, &value))
        fail_expecting(at, RT_A_NUMBER, NULL, NULL);
    consume(at, size);
    return value;
}

double rt_read_float(RtAt at, int bits) {
    return take_float(at, bits, rt_peek_word(at), true, RT_WITH_POINT | RT_WITH_COMMA);
}

double rt_scan_float(RtAt at, int bits) {
    return take_float(at, bits, rt_peek_line(at), false, RT_WITH_POINT);
}

double rt_scan_float_until(RtAt at, int bits, const RtString *stop) {
    if (stop && stop->length > 0 && stop->bytes[0] == ',')
        return rt_scan_float(at, bits);
    return take_float(at, bits, rt_peek_line(at), false, RT_WITH_POINT | RT_WITH_COMMA);
}

static RtString *take_string(RtAt at, const char *bytes, size_t size) {
    if (size == 0)
        fail_expecting(at, RT_SOME_TEXT, NULL, NULL);
    consume(at, size);
    return rt_new_string(at, bytes, size);
}

RtString *rt_read_string(RtAt at) {
    RtPiece line = rt_peek_line(at);
    RtString *string = take_string(at, line.bytes, line.size);
    RtTakenLine *taken = &RT_OF(at)->input.taken;
    taken->site = RT_SITE(at);
    taken->size = line.size;
    memcpy(taken->start, line.bytes,
           line.size < sizeof taken->start ? line.size : sizeof taken->start);
    return string;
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
    consume(at, size);
}
