// Diagnostics for programs: one JSON object a line, as specs/diagnostics.md describes it.
#include "core/diag/diag.h"
#include "runtime/excerpt.h"

#include <cjson/cJSON.h>

static void add_string(const Arena *arena, cJSON *object, const char *key, const char *text) {
    arena_require(arena, text ? cJSON_AddStringToObject(object, key, text)
                              : cJSON_AddNullToObject(object, key));
}

// Without a source, the keys are there and null.
static void add_range(const Arena *arena, cJSON *object, Source *source, Span span) {
    static const char *const keys[] = {"line", "column", "end_line", "end_column"};
    Position start = source ? source_position(source, span.start) : (Position){0};
    Position end = source ? source_position(source, span.end) : (Position){0};
    const uint32_t values[] = {start.line, start.column, end.line, end.column};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        arena_require(arena, source ? cJSON_AddNumberToObject(object, keys[i], values[i])
                                    : cJSON_AddNullToObject(object, keys[i]));
}

static cJSON *add_item(const Arena *arena, cJSON *array) {
    cJSON *item = arena_require(arena, cJSON_CreateObject());
    cJSON_AddItemToArray(array, item);
    return item;
}

static void add_note(const Arena *arena, cJSON *notes, Source *source, Note note) {
    cJSON *item = add_item(arena, notes);
    if (note.has_span)
        add_range(arena, item, source, note.span);
    add_string(arena, item, "message", note.text);
}

void diag_write_json(const Diagnostic *diagnostic, const char *file, Text *out) {
    static const char *const severities[] = {[SEVERITY_ERROR] = "error",
                                             [SEVERITY_WARNING] = "warning",
                                             [SEVERITY_FIXED] = "fixed",
                                             [SEVERITY_NOTE] = "note"};
    Arena *arena = out->arena;
    Source *source = diagnostic->list ? diagnostic->list->source : NULL;
    const char *code = message_code(diagnostic->message);
    Text name = {.arena = arena};
    if (file)
        rt_sink_utf8(text_sink(&name), file);

    cJSON *object = arena_require(arena, cJSON_CreateObject());
    add_string(arena, object, "file", file ? text_string(&name) : NULL);
    add_range(arena, object, source, diagnostic->span);
    add_string(arena, object, "severity", severities[diagnostic->severity]);
    add_string(arena, object, "code", *code ? code : NULL);
    add_string(arena, object, "message", diagnostic->text);
    cJSON *notes = arena_require(arena, cJSON_AddArrayToObject(object, "notes"));
    VEC_EACH (Note, note, diagnostic->notes)
        add_note(arena, notes, source, note);
    cJSON *fixes = arena_require(arena, cJSON_AddArrayToObject(object, "fixes"));
    VEC_EACH (Edit, edit, diagnostic->edits) {
        cJSON *item = add_item(arena, fixes);
        add_range(arena, item, source, edit.span);
        add_string(arena, item, "text", edit.text);
    }
    char *line = arena_require(arena, cJSON_PrintUnformatted(object));
    text_format(out, "%s\n", line);
    cJSON_free(line);
    cJSON_Delete(object);
}
