#include "tools/views/show.h"

#include "runtime/excerpt.h"
#include "runtime/unicode.h"

const char *show_word(const Compilation *compilation, Message message) {
    return message_template(message, compilation->options.locale);
}

const char *show_type(Type type) {
    static const char *const names[][2] = {
        [TYPE_UNKNOWN] = {NULL, "[]"},          [TYPE_VOID] = {"void", "[]"},
        [TYPE_BOOL] = {"bool", "bool[]"},       [TYPE_CHAR] = {"char", "char[]"},
        [TYPE_INT] = {"int", "int[]"},          [TYPE_FLOAT] = {"float", "float[]"},
        [TYPE_STRING] = {"string", "string[]"},
    };
    return names[type_element(type)][type_is_array(type)];
}

void show_position(Text *out, Source *source, uint32_t offset) {
    Position position = source_position(source, offset);
    text_int(out, position.line);
    text_char(out, ':');
    text_int(out, position.column);
}

void show_column(Text *out, size_t line_start, size_t column) {
    text_char(out, ' ');
    text_pad(out, line_start, column);
}

void show_source(Text *out, const Source *source, Span span) {
    rt_sink_visibly(text_sink(out), source->text + span.start, span.end - span.start);
}

void show_briefly(Text *out, const char *bytes, size_t size) {
    enum { LONGEST = 100 };
    size_t shown = size > LONGEST ? LONGEST : size;
    while (shown > 0 && shown < size && rt_utf8_continues(bytes[shown]))
        shown--;
    rt_sink_visibly(text_sink(out), bytes, shown);
    text_add(out, shown < size ? "…" : "");
}

// Graphviz reads both backslash escapes and HTML's entities in a label.
void show_in_dot(Text *out, const char *text) {
    size_t start = out->length;
    show_briefly(out, text, strlen(text));
    const char *shown = arena_copy(out->arena, text_string(out) + start, out->length - start);
    for (out->length = start; *shown; shown++) {
        if (*shown == '"' || *shown == '\\')
            text_char(out, '\\');
        text_char(out, *shown);
        if (*shown == '&')
            text_add(out, "amp;");
    }
}
