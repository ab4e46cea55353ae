// Reads a recording forwards, and puts its steps into words.
#include "tools/trace/desk_check.h"

#include "runtime/excerpt.h"
#include "runtime/input_buffer.h"
#include "runtime/unicode.h"

enum { LISTED_ELEMENTS = 12, LONGEST_STATEMENT = 200 };

typedef VEC(const char *) Names;

typedef struct NamedArray {
    const cJSON *made;  // Its `array` event.
    Names holders;      // The last is the innermost.
} NamedArray;

typedef struct TraceReader {
    Arena *arena;
    RtLocale locale;
    Names statements, lines, functions, variables;
    VEC(NamedArray) arrays;
    const cJSON *function_list;
    uint32_t calls;  // In progress, not counting the start of the entry point.
    bool has_started;
    // Of the row being made:
    Text outcome, changes, output;
    uint32_t depth;
} TraceReader;

static const cJSON *field(const cJSON *event, int index) {
    return cJSON_GetArrayItem(event, index);
}

static int number_at(const cJSON *object, const char *key) {
    return cJSON_GetObjectItemCaseSensitive(object, key)->valueint;
}

static const char *visibly(TraceReader *r, Text *text) {
    if (text->length == 0)
        return "";
    Text shown = {.arena = r->arena};
    rt_sink_visibly(text_sink(&shown), text->bytes, text->length);
    text->length = 0;
    return text_string(&shown);
}

// On one line: a line end and the indentation after it become one space.
static const char *statement_text(TraceReader *r, const Source *source, const cJSON *place) {
    const char *at = source->text + number_at(place, "start");
    const char *end = source->text + number_at(place, "end");
    Text text = {.arena = r->arena};
    while (at < end && (text.length < LONGEST_STATEMENT || rt_utf8_continues(*at))) {
        bool is_break = *at == '\n' || *at == '\t';
        text_bytes(&text, is_break ? " " : at, 1);
        for (at++; is_break && at < end && rt_is_space(*at);)
            at++;
    }
    while (text.length > 0 && text.bytes[text.length - 1] == ' ')
        text.length--;
    text_add(&text, at < end ? "…" : "");
    return visibly(r, &text);
}

static Names names_in(Arena *arena, const cJSON *document, const char *key) {
    Names names = {0};
    const cJSON *list = cJSON_GetObjectItemCaseSensitive(document, key);
    for (const cJSON *entry = list->child; entry; entry = entry->next)
        VEC_PUSH(arena, names, cJSON_GetObjectItemCaseSensitive(entry, "name")->valuestring);
    return names;
}

static Text *next_item(Text *list) {
    text_add(list, list->length > 0 ? ", " : "");
    return list;
}

// An array that has a holder already goes by that name. Any other has just been made.
static void write_value(TraceReader *r, const cJSON *value, Text *out) {
    if (cJSON_IsString(value)) {
        text_add(out, value->valuestring);
        return;
    }
    const NamedArray *array = &r->arrays.items[value->valueint];
    if (array->holders.count > 0) {
        message_write(out, r->locale, SAY(MSG_DESK_SAME_ARRAY, VEC_LAST(array->holders)));
        return;
    }
    int length = field(array->made, 2)->valueint;
    const cJSON *fill = field(array->made, 3), *cell = field(array->made, 4)->child;
    text_char(out, '[');
    for (int i = 0; i < length && i < LISTED_ELEMENTS; i++, cell = cell ? cell->next : NULL)
        text_format(out, "%s%s", i > 0 ? ", " : "", (cell ? cell : fill)->valuestring);
    if (length > LISTED_ELEMENTS)
        text_format(out, ", …] (%d)", length);
    else
        text_char(out, ']');
}

static void let_go(TraceReader *r, const cJSON *old) {
    if (cJSON_IsNumber(old))
        r->arrays.items[old->valueint].holders.count--;
}

static void read_write(TraceReader *r, const cJSON *event) {
    const char *name = r->variables.items[field(event, 1)->valueint];
    const cJSON *value = field(event, 2);
    text_format(next_item(&r->changes), "%s = ", name);
    write_value(r, value, &r->changes);
    if (cJSON_IsNumber(value))
        VEC_PUSH(r->arena, r->arrays.items[value->valueint].holders, name);
    let_go(r, field(event, 3));
}

static void read_drop(TraceReader *r, const cJSON *event) {
    let_go(r, field(event, 2));
}

static void read_array(TraceReader *r, const cJSON *event) {
    VEC_PUSH(r->arena, r->arrays, (NamedArray){.made = event});
}

static void read_cell(TraceReader *r, const cJSON *event) {
    text_format(next_item(&r->changes), "%s[%d] = %s",
                VEC_LAST(r->arrays.items[field(event, 1)->valueint].holders),
                field(event, 2)->valueint, field(event, 3)->valuestring);
}

static void say_outcome(TraceReader *r, Say say) {
    message_write(next_item(&r->outcome), r->locale, say);
}

static void read_call(TraceReader *r, const cJSON *event) {
    int function = field(event, 1)->valueint;
    if (!r->has_started && r->calls == 0 &&
        cJSON_IsTrue(
            cJSON_GetObjectItemCaseSensitive(field(r->function_list, function), "entry"))) {
        r->has_started = true;
        return;
    }
    r->calls++;
    say_outcome(r, SAY(MSG_DESK_CALLS, r->functions.items[function]));
}

static void read_leave(TraceReader *r, const cJSON *event) {
    // An entry point that is left was called by the value of a global, and has yet to start.
    r->has_started &= r->calls > 0;
    r->calls -= r->calls > 0;
    r->depth = r->calls;
    say_outcome(r, SAY(MSG_DESK_BACK, r->functions.items[field(event, 1)->valueint]));
}

static void read_result(TraceReader *r, const cJSON *event) {
    Text value = {.arena = r->arena};
    write_value(r, field(event, 1), &value);
    say_outcome(r, SAY(MSG_DESK_RETURNS, text_string(&value)));
}

static void read_input(TraceReader *r, const cJSON *event) {
    say_outcome(r, SAY(MSG_DESK_READS, field(event, 1)->valuestring));
}

static void read_test(TraceReader *r, const cJSON *event) {
    say_outcome(r, SAY(cJSON_IsTrue(field(event, 1)) ? MSG_DESK_TRUE : MSG_DESK_FALSE));
}

static void read_print(TraceReader *r, const cJSON *event) {
    const char *text = field(event, 1)->valuestring;
    text_quoted(&r->output, text, strlen(text));
}

static void read_event(TraceReader *r, const cJSON *event) {
    static const struct {
        const char *name;
        void (*read)(TraceReader *r, const cJSON *event);
    } kinds[] = {{"set", read_write},   {"new", read_write},    {"drop", read_drop},
                 {"test", read_test},   {"cell", read_cell},    {"array", read_array},
                 {"print", read_print}, {"read", read_input},   {"call", read_call},
                 {"leave", read_leave}, {"result", read_result}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (string_equal(kinds[i].name, event->child->valuestring))
            kinds[i].read(r, event);
}

static DeskRow read_step(TraceReader *r, const cJSON *step, uint32_t number) {
    int place = step->child->valueint;
    r->depth = r->calls;
    for (const cJSON *event = step->child->next; event; event = event->next)
        read_event(r, event);
    return (DeskRow){{string_format(r->arena, "%u", number), r->lines.items[place],
                      r->statements.items[place], visibly(r, &r->outcome), visibly(r, &r->changes),
                      visibly(r, &r->output)},
                     r->depth};
}

DeskCheck desk_check(Arena *arena, const cJSON *document, const Source *source, RtLocale locale) {
    static const Message headings[DESK_COLUMNS] = {MSG_DESK_STEP,      MSG_DESK_LINE,
                                                   MSG_DESK_STATEMENT, MSG_DESK_OUTCOME,
                                                   MSG_DESK_VARIABLES, MSG_DESK_OUTPUT};
    TraceReader r = {.arena = arena,
                     .locale = locale,
                     .functions = names_in(arena, document, "functions"),
                     .function_list = cJSON_GetObjectItemCaseSensitive(document, "functions"),
                     .variables = names_in(arena, document, "variables"),
                     .outcome.arena = arena,
                     .changes.arena = arena,
                     .output.arena = arena};
    const cJSON *places = cJSON_GetObjectItemCaseSensitive(document, "places");
    for (const cJSON *place = places->child; place; place = place->next) {
        VEC_PUSH(arena, r.statements, statement_text(&r, source, place));
        VEC_PUSH(arena, r.lines, string_format(arena, "%d", number_at(place, "line")));
    }
    DeskCheck table = {0};
    DeskRow heading = {0};
    for (size_t i = 0; i < DESK_COLUMNS; i++)
        heading.cells[i] = message_template(headings[i], locale);
    VEC_PUSH(arena, table, heading);
    const cJSON *steps = cJSON_GetObjectItemCaseSensitive(document, "steps");
    for (const cJSON *step = steps->child; step; step = step->next)
        VEC_PUSH(arena, table, read_step(&r, step, table.count));
    return table;
}
