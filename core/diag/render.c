// Diagnostics for people: a first line that editors parse, the source, notes, and the repair.
#include "core/base/limits.h"
#include "core/diag/diag.h"
#include "runtime/excerpt.h"

typedef struct Renderer {
    Diagnostics *list;
    Text *out;
    bool color;
} Renderer;

static const struct {
    Message name;
    const char *color;
} severities[] = {
    [SEVERITY_ERROR] = {MSG_ERROR, RT_ANSI_RED},
    [SEVERITY_WARNING] = {MSG_WARNING, RT_ANSI_YELLOW},
    [SEVERITY_FIXED] = {MSG_FIXED, RT_ANSI_GREEN},
};

static const char *shade(const Renderer *renderer, const char *color) {
    return renderer->color ? color : NULL;
}

static RtExcerpt excerpt_of(const Renderer *renderer, Span span, char mark, const char *color) {
    Source *source = renderer->list->source;
    uint32_t number = source_line_of(source, span.start);
    Span line = source_line(source, number);
    return (RtExcerpt){
        source->text + line.start,      line.end - line.start, span.start - line.start,
        span.end - line.start,          (int)number,           mark,
        .color = shade(renderer, color)};
}

static void write_help(const Renderer *renderer, const char *text) {
    text_format(renderer->out, "      = %s: %s\n",
                message_template(MSG_HELP, renderer->list->locale), text);
}

// Shows each line of `text` that has some of the change, which is from `start` to `end`.
static void write_changed_lines(const Renderer *renderer, Text *text, size_t start, size_t end,
                                uint32_t number) {
    const char *bytes = text_string(text);
    bool shown = false;
    for (size_t from = 0, to; from <= end; from = to + 1, number++) {
        const char *line_end = memchr(bytes + from, '\n', text->length - from);
        to = line_end ? (size_t)(line_end - bytes) : text->length;
        size_t first = start > from ? start : from + strspn(bytes + from, " \t");
        size_t last = end < to ? end : to;
        if (first >= last && (shown || to < end))
            continue;
        // What was only taken away leaves nothing to underline.
        rt_write_excerpt(text_sink(renderer->out),
                         (RtExcerpt){bytes + from, to - from, (first < last ? first : last) - from,
                                     last - from, (int)number, start < end ? '~' : '\0',
                                     .color = shade(renderer, RT_ANSI_GREEN)});
        shown = true;
    }
}

// Shows the line that holds edit `first` as it would be, and returns the first edit past it.
static uint32_t write_repaired_line(const Renderer *renderer, const Diagnostic *diagnostic,
                                    uint32_t first) {
    Source *source = renderer->list->source;
    const Edit *edits = diagnostic->edits.items;
    uint32_t number = source_line_of(source, edits[first].span.start), next = first;
    enum { CONTEXT = 1024 };  // More than an excerpt shows. A line may be megabytes long.
    uint32_t copied = source_line(source, number).start;
    if (edits[first].span.start - copied > CONTEXT)
        copied = edits[first].span.start - CONTEXT;
    Text text = {.arena = renderer->list->arena};
    size_t start = edits[first].span.start - copied;
    for (; next < diagnostic->edits.count && edits[next].span.start >= copied &&
           source_line_of(source, edits[next].span.start) == number;
         next++) {
        text_bytes(&text, source->text + copied, edits[next].span.start - copied);
        text_add(&text, edits[next].text);
        copied = edits[next].span.end;
    }
    size_t end = text.length;
    uint32_t rest = source_line(source, source_line_of(source, copied)).end - copied;
    text_bytes(&text, source->text + copied, rest < CONTEXT ? rest : CONTEXT);

    write_changed_lines(renderer, &text, start, end, number);
    return next;
}

static void write_places(const Renderer *renderer, const Diagnostic *diagnostic) {
    RtExcerpt shown =
        excerpt_of(renderer, diagnostic->span, '^', severities[diagnostic->severity].color);
    rt_write_excerpt(text_sink(renderer->out), shown);
    VEC_EACH (Note, note, diagnostic->notes) {
        if (!note.has_span)
            continue;
        RtExcerpt place = excerpt_of(renderer, note.span, '-', RT_ANSI_BLUE);
        place.label = note.text;
        place.underline_only = rt_excerpts_align(&shown, &place);
        rt_write_excerpt(text_sink(renderer->out), place);
        shown = place;
    }
}

static void write_advice(const Renderer *renderer, const Diagnostic *diagnostic) {
    bool helped = false;
    VEC_EACH (Note, note, diagnostic->notes) {
        if (!note.has_span)
            write_help(renderer, note.text);
        helped |= !note.has_span;
    }
    if (diagnostic->edits.count > 0 && !helped)
        write_help(renderer,
                   message_template(diagnostic->is_guess ? MSG_PERHAPS_THIS : MSG_WRITE_THIS,
                                    renderer->list->locale));
}

static void write_diagnostic(const Renderer *renderer, const Diagnostic *diagnostic) {
    Diagnostics *list = renderer->list;
    const char *color = severities[diagnostic->severity].color;
    Position position = source_position(list->source, diagnostic->span.start);
    rt_write_heading(text_sink(renderer->out), list->source->name, (int)position.line,
                     (int)position.column,
                     message_template(severities[diagnostic->severity].name, list->locale),
                     shade(renderer, color));
    text_format(renderer->out, "%s%s%s [%s]\n", renderer->color ? RT_ANSI_BOLD : "",
                diagnostic->text, renderer->color ? RT_ANSI_RESET : "",
                message_code(diagnostic->message));
    if (list->source->length > 0 && diagnostic->severity != SEVERITY_FIXED) {
        write_places(renderer, diagnostic);
        write_advice(renderer, diagnostic);
    }
    for (uint32_t edit = 0; edit < diagnostic->edits.count;)
        edit = write_repaired_line(renderer, diagnostic, edit);
}

void diag_write_remark(Severity severity, Say say, const char *file, RtLocale locale,
                       DiagStyle style, Text *out) {
    const char *text = message_text(out->arena, locale, say);
    bool color = style == DIAG_COLORED;
    if (style == DIAG_JSON)
        diag_write_json(&(Diagnostic){.severity = severity, .message = say.message, .text = text},
                        file, out);
    else if (severity == SEVERITY_NOTE)
        text_format(out, "educ: %s\n", text);
    else
        text_format(out, "educ: %s%s:%s %s\n", color ? severities[severity].color : "",
                    message_template(severities[severity].name, locale), color ? RT_ANSI_RESET : "",
                    text);
}

void diag_write(Diagnostics *list, DiagStyle style, Text *out) {
    Renderer renderer = {list, out, style == DIAG_COLORED};
    const char *file = list->source->name;
    VEC_EACH (const Diagnostic *, diagnostic, list->all) {
        if (style == DIAG_JSON)
            diag_write_json(diagnostic, file, out);
        else
            write_diagnostic(&renderer, diagnostic);
    }
    if (diag_is_full(list))
        diag_write_remark(SEVERITY_NOTE, SAY(MSG_TOO_MANY_ERRORS, diag_number(list, MAX_ERRORS)),
                          file, list->locale, style, out);
    if (list->warnings > MAX_WARNINGS)
        diag_write_remark(SEVERITY_NOTE,
                          SAY(MSG_TOO_MANY_WARNINGS, diag_number(list, MAX_WARNINGS)), file,
                          list->locale, style, out);
}

void diag_write_text(Diagnostics *list, bool color, Text *out) {
    diag_write(list, color ? DIAG_COLORED : DIAG_PLAIN, out);
}
