// The IR reader's view of its text: words, numbers, strings and punctuation.
#include "core/stored/ir/reader.h"

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static bool is_word_character(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_digit(c) || c == '_' ||
           c == '.' || c == '-' || (unsigned char)c >= 0x80;
}

static uint32_t end_of_word(const IrReader *r, uint32_t at) {
    while (is_word_character(r->text[at]))
        at++;
    return at;
}

void reader_fail(IrReader *r, Span span, Say say) {
    if (!r->failed)
        diag_error(r->diagnostics, span, say);
    r->failed = true;
    r->at = r->length;
}

void reader_expected(IrReader *r, Span found, Say what) {
    found.end = end_of_word(r, found.end);
    reader_fail(r, found, SAY(MSG_IR_EXPECTED, diag_phrase(r->diagnostics, what)));
}

char reader_peek(IrReader *r) {
    r->at += (uint32_t)strspn(r->text + r->at, " \t");
    if (r->text[r->at] == ';')
        r->at += (uint32_t)strcspn(r->text + r->at, "\n");
    return r->text[r->at];
}

bool reader_at_line_end(IrReader *r) {
    return reader_peek(r) == '\n' || r->at == r->length;
}

void reader_end_line(IrReader *r) {
    if (!reader_at_line_end(r))
        reader_expected(r, span_at(r->at), SAY(MSG_IR_LINE_END));
}

bool reader_next_line(IrReader *r) {
    while (reader_peek(r) == '\n')
        r->at++;
    return r->at < r->length;
}

bool reader_accept(IrReader *r, const char *text) {
    uint32_t length = (uint32_t)strlen(text);
    reader_peek(r);
    if (strncmp(r->text + r->at, text, length) != 0 ||
        (is_word_character(*text) && is_word_character(r->text[r->at + length])))
        return false;
    r->at += length;
    return true;
}

void reader_expect(IrReader *r, const char *text) {
    if (!reader_accept(r, text))
        reader_expected(r, span_at(r->at), SAY(MSG_IR_LITERALLY, text));
}

Span reader_word(IrReader *r) {
    reader_peek(r);
    Span word = {r->at, end_of_word(r, r->at)};
    r->at = word.end;
    return word;
}

bool reader_spells(const IrReader *r, Span span, const char *text) {
    return strlen(text) == span.end - span.start &&
           memcmp(r->text + span.start, text, span.end - span.start) == 0;
}

uint32_t reader_number(IrReader *r, uint32_t least, uint32_t most) {
    Span word = reader_word(r);
    uint64_t value = 0;
    uint32_t at = word.start;
    for (; at < word.end && is_digit(r->text[at]) && value <= most; at++)
        value = value * 10 + (uint64_t)(r->text[at] - '0');
    if (at > word.start && at == word.end && value >= least && value <= most)
        return (uint32_t)value;
    reader_expected(r, word,
                    SAY(MSG_IR_A_NUMBER, diag_number(r->diagnostics, least),
                        diag_number(r->diagnostics, most)));
    return least;
}

static int hex_digit(char c) {
    if (is_digit(c))
        return c - '0';
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10 : -1;
}

static char read_escape(IrReader *r) {
    static const char letters[] = "\"\\nrt", meanings[] = "\"\\\n\r\t";
    const char *after = r->text + r->at, *letter = *after ? strchr(letters, *after) : NULL;
    if (letter) {
        r->at++;
        return meanings[letter - letters];
    }
    if (*after == 'x' && hex_digit(after[1]) >= 0 && hex_digit(after[2]) >= 0) {
        r->at += 3;
        return (char)(hex_digit(after[1]) * 16 + hex_digit(after[2]));
    }
    reader_expected(r, (Span){r->at - 1, r->at}, SAY(MSG_IR_AN_ESCAPE));
    return 0;
}

Text reader_string(IrReader *r) {
    Text string = {.arena = r->arena};
    reader_expect(r, "\"");
    while (!strchr("\"\n", r->text[r->at])) {  // A NUL stops it too.
        char c = r->text[r->at++];
        if (c == '\\')
            c = read_escape(r);
        text_char(&string, c);
    }
    reader_expect(r, "\"");
    return string;
}

IrName *reader_name(IrReader *r, IrNames *names, const char *sigil) {
    reader_expect(r, sigil);
    Span span = {r->at, end_of_word(r, r->at)};
    if (span.start == span.end)
        reader_expected(r, span, SAY(MSG_IR_A_NAME));
    if (r->failed)
        span = span_at(r->length);
    else
        span.start -= (uint32_t)strlen(sigil);
    r->at = span.end;

    uint32_t hash = hash_exact(r->text + span.start, span.end - span.start);
    TableCursor cursor = table_find(&names->table, hash);
    for (IrName *name; (name = table_next(&cursor));)
        if (reader_spells(r, span, name->text))
            return name;
    IrName *name = NEW(r->arena, IrName);
    *name = (IrName){source_slice(r->diagnostics->source, span), span, NULL};
    table_add(r->arena, &names->table, hash, name);
    VEC_PUSH(r->arena, names->all, name);
    return name;
}
