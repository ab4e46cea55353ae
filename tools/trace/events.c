// Adding to the document, and keeping count of its size.
#include "runtime/unicode.h"
#include "tools/trace/recorder.h"

cJSON *event_new(Recorder *r, const char *name) {
    cJSON *event = json_array(r->arena, r->step, NULL);
    json_string(r->arena, event, NULL, name);
    r->size += strlen(name) + strlen(",[\"\"]");
    return event;
}

void event_number(Recorder *r, cJSON *event, RtInt number) {
    json_number(r->arena, event, NULL, (double)number);
    for (r->size += 2; number >= 10; number /= 10)
        r->size++;
}

static size_t size_in_json(unsigned character, size_t length) {
    if (character == '"' || character == '\\' || character == '\n' || character == '\t')
        return 2;
    return character < ' ' ? strlen("\\u0000") : length;
}

void event_value(Recorder *r, cJSON *event, Value value) {
    if (value.array) {
        event_number(r, event, value.array->id);
        return;
    }
    json_string(r->arena, event, NULL, value.text);
    r->size += value.text ? strlen(",\"\"") : strlen(",null");
    for (const char *at = value.text; at && *at; at++)
        r->size += size_in_json((unsigned char)*at, 1);
}

// Whether the bytes are the start of a character, which a program may print byte by byte.
static bool awaits_more(const char *bytes, size_t size) {
    unsigned char lead = (unsigned char)bytes[0];
    size_t needed = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC2 ? 2 : 0;
    for (size_t i = 1; i < size && i < needed; i++)
        if (!rt_utf8_continues(bytes[i]))
            return false;
    return size < needed;
}

void record_output(Recorder *r, const Text *output, bool is_last) {
    size_t start = r->output_used, end = start;
    while (end < output->length && r->size <= r->options.bytes &&
           (is_last || !awaits_more(output->bytes + end, output->length - end))) {
        unsigned character = 0;
        size_t length = rt_utf8_decode(output->bytes + end, output->length - end, &character);
        r->size += size_in_json(length ? character : 0, length);
        end += length ? length : 1;
    }
    if (end < output->length && r->size > r->options.bytes)
        r->stopped_by = "size";
    if (end > start) {
        json_bytes(r->arena, event_new(r, "print"), NULL, output->bytes + start, end - start);
        r->size += strlen(",\"\"");
    }
    r->output_used = end;
}

void add_position(Recorder *r, cJSON *object, Span span) {
    Source *source = r->compilation->source;
    Position start = source_position(source, span.start), end = source_position(source, span.end);
    json_number(r->arena, object, "line", start.line);
    json_number(r->arena, object, "column", start.column);
    json_number(r->arena, object, "end_line", end.line);
    json_number(r->arena, object, "end_column", end.column);
    json_number(r->arena, object, "start", span.start);
    json_number(r->arena, object, "end", span.end);
}

// If the subject is new, `entry` gets an object in the listing, for the caller to fill.
static Known *know(Recorder *r, Listing *listing, const void *subject, cJSON **entry) {
    enum { ENTRY_SIZE = 100 };
    uint32_t hash = hash_mix(0, (uintptr_t)subject);
    TableCursor cursor = table_find(&r->known, hash);
    for (Known *known; (known = table_next(&cursor));)
        if (known->subject == subject)
            return known;
    Known *known = NEW(r->arena, Known);
    *known = (Known){.subject = subject, .index = listing->count++};
    table_add(r->arena, &r->known, hash, known);
    *entry = json_object(r->arena, listing->items, NULL);
    r->size += ENTRY_SIZE;
    return known;
}

Known *known_place(Recorder *r, const Mark *step) {
    cJSON *entry = NULL;
    Known *known = know(r, &r->places, step, &entry);
    if (entry) {
        json_string(r->arena, entry, "kind", step->step);
        add_position(r, entry, step->span);
    }
    return known;
}

Known *known_function(Recorder *r, const Function *function) {
    cJSON *entry = NULL;
    Known *known = know(r, &r->functions, function, &entry);
    if (entry) {
        json_string(r->arena, entry, "name", function->name->text);
        json_number(r->arena, entry, "line",
                    source_line_of(r->compilation->source, function->span.start));
        json_bool(r->arena, entry, "entry", function->is_entry);
    }
    return known;
}

Known *known_variable(Recorder *r, const Variable *variable) {
    cJSON *entry = NULL;
    Known *known = know(r, &r->variables, variable, &entry);
    if (entry) {
        const Language *language = r->compilation->options.language;
        json_string(r->arena, entry, "name", variable->name->text);
        json_string(r->arena, entry, "type",
                    language_type_name(r->arena, language, variable->type));
        json_number(r->arena, entry, "line",
                    source_line_of(r->compilation->source, variable->span.start));
        json_bool(r->arena, entry, "global", variable->storage == STORAGE_GLOBAL);
        json_bool(r->arena, entry, "parameter", variable->storage == STORAGE_PARAMETER);
    }
    return known;
}
