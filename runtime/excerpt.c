#include "runtime/excerpt.h"

#include "runtime/unicode.h"

#include <stdio.h>
#include <string.h>

// A long line is trimmed to this many characters, starting a little before the underline.
enum { SHOWN_CHARACTERS = 100, LEADING_CHARACTERS = 60, TAB_STOP = 4 };

static unsigned visible_character(unsigned character) {
    enum { CONTROL_PICTURES = 0x2400, DELETE_PICTURE = 0x2421 };
    if (character < ' ')
        return CONTROL_PICTURES + character;
    if (character == 0x7F)
        return DELETE_PICTURE;
    bool control = character >= 0x80 && character < 0xA0;
    bool unseen = character == 0xAD || character == 0xFEFF ||
                  (character >= 0x200B && character <= 0x200F) ||
                  (character >= 0x2028 && character <= 0x202E) ||
                  (character >= 0x2060 && character <= 0x2069);
    return control || unseen ? RT_REPLACEMENT_CHARACTER : character;
}

// How many cells of a terminal the character fills: accents that combine none, CJK and emoji two.
static size_t cells_of(unsigned c) {
    if ((c >= 0x300 && c <= 0x36F) || (c >= 0xFE00 && c <= 0xFE0F))
        return 0;
    bool wide = (c >= 0x1100 && c <= 0x115F) || (c >= 0x2E80 && c <= 0xA4CF) ||
                (c >= 0xAC00 && c <= 0xD7A3) || (c >= 0xFF00 && c <= 0xFF60) ||
                (c >= 0x1F300 && c <= 0x1FAFF) || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
}

// Writes the first character of `bytes` and returns its size.
static size_t show_character(RtSink sink, const char *bytes, size_t size, size_t *cells) {
    unsigned character;
    size_t length = rt_utf8_decode(bytes, size, &character);
    character = length ? visible_character(character) : RT_REPLACEMENT_CHARACTER;
    char encoded[4];
    sink.put(sink.context, encoded, rt_utf8_encode(character, encoded));
    *cells += cells_of(character);
    return length ? length : 1;
}

void rt_sink_visibly(RtSink sink, const char *bytes, size_t size) {
    size_t cells = 0;
    for (size_t i = 0; i < size;)
        i += show_character(sink, bytes + i, size - i, &cells);
}

void rt_sink_utf8(RtSink sink, const char *text) {
    for (size_t i = 0, size = strlen(text), length; i < size; i += length ? length : 1) {
        unsigned character;
        length = rt_utf8_decode(text + i, size - i, &character);
        char encoded[4];
        sink.put(sink.context, encoded,
                 rt_utf8_encode(length ? character : RT_REPLACEMENT_CHARACTER, encoded));
    }
}

static void repeat_character(RtSink sink, char character, size_t count) {
    while (count--)
        sink.put(sink.context, &character, 1);
}

static void write_colored(RtSink sink, const char *text, const char *color) {
    if (color)
        rt_sink_text(sink, color);
    rt_sink_text(sink, text);
    if (color)
        rt_sink_text(sink, RT_ANSI_RESET);
}

void rt_write_heading(RtSink sink, const char *file, int line, int column, const char *severity,
                      const char *color) {
    char position[32];
    snprintf(position, sizeof position, ":%d:%d: ", line, column);
    rt_sink_visibly(sink, file, strlen(file));
    rt_sink_text(sink, position);
    write_colored(sink, severity, color);
    rt_sink_text(sink, ": ");
}

static size_t first_shown_byte(const RtExcerpt *excerpt) {
    enum { LONGEST_CHARACTER = 4 };
    if (excerpt->length <= (size_t)SHOWN_CHARACTERS * LONGEST_CHARACTER &&
        rt_utf8_count(excerpt->line, excerpt->length) <= SHOWN_CHARACTERS)
        return 0;
    size_t first = excerpt->start;
    for (int count = 0; first > 0 && count < LEADING_CHARACTERS;)
        count += !rt_utf8_continues(excerpt->line[--first]);
    return first;
}

bool rt_excerpts_align(const RtExcerpt *first, const RtExcerpt *second) {
    return first->line == second->line && first_shown_byte(first) == first_shown_byte(second);
}

static void discard_bytes(void *context, const char *bytes, unsigned long size) {
    (void)context, (void)bytes, (void)size;
}

void rt_write_excerpt(RtSink sink, RtExcerpt excerpt) {
    RtSink line_sink = excerpt.underline_only ? (RtSink){discard_bytes, NULL} : sink;
    const char *gutter_color = excerpt.color ? RT_ANSI_BLUE : NULL;
    char gutter[24];
    int gutter_width = snprintf(gutter, sizeof gutter, "%5d | ", excerpt.number);
    write_colored(line_sink, gutter, gutter_color);

    size_t next = first_shown_byte(&excerpt), cells = 0;
    if (next > 0) {
        rt_sink_text(line_sink, "...");
        cells = 3;
    }
    size_t before = cells, through = cells;
    for (int count = 0; next < excerpt.length && count < SHOWN_CHARACTERS; count++) {
        if (excerpt.line[next] == '\t') {
            size_t spaces = TAB_STOP - cells % TAB_STOP;
            repeat_character(line_sink, ' ', spaces);
            cells += spaces;
            next++;
        } else {
            next += show_character(line_sink, excerpt.line + next, excerpt.length - next, &cells);
        }
        before = next <= excerpt.start ? cells : before;
        through = next <= excerpt.end ? cells : through;
    }
    rt_sink_text(line_sink, next < excerpt.length ? "...\n" : "\n");

    if (!excerpt.mark)
        return;
    repeat_character(sink, ' ', (size_t)gutter_width - 2);
    write_colored(sink, "| ", gutter_color);
    repeat_character(sink, ' ', before);
    if (excerpt.color)
        rt_sink_text(sink, excerpt.color);
    repeat_character(sink, excerpt.mark, through > before ? through - before : 1);
    if (excerpt.label) {
        rt_sink_text(sink, " ");
        rt_sink_text(sink, excerpt.label);
    }
    rt_sink_text(sink, excerpt.color ? RT_ANSI_RESET "\n" : "\n");
}
