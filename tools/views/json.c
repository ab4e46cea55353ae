#include "tools/views/json.h"

#include "runtime/unicode.h"

_Static_assert((int)VIEW_FORMAT_VERSION == TREE_FORMAT_VERSION, "a stored tree must open again");

#include <stdio.h>
#include <stdlib.h>

static cJSON *add(const Arena *arena, cJSON *parent, const char *key, cJSON *item) {
    arena_require(arena, item);
    if (parent && key)
        cJSON_AddItemToObjectCS(parent, key, item);
    else if (parent)
        cJSON_AddItemToArray(parent, item);
    return item;
}

cJSON *json_document(Compilation *compilation, const char *stage) {
    Arena *arena = &compilation->arena;
    cJSON *document = json_object(arena, NULL, NULL);
    json_number(arena, document, "version", VIEW_FORMAT_VERSION);
    json_string(arena, document, "stage", stage);
    json_string(arena, document, "language", compilation->options.language->id);
    json_string(arena, document, "file", compilation->source->name);
    return document;
}

cJSON *json_object(Arena *arena, cJSON *parent, const char *key) {
    return add(arena, parent, key, cJSON_CreateObject());
}

cJSON *json_array(Arena *arena, cJSON *parent, const char *key) {
    return add(arena, parent, key, cJSON_CreateArray());
}

void json_null(Arena *arena, cJSON *parent, const char *key) {
    add(arena, parent, key, cJSON_CreateNull());
}

void json_bool(Arena *arena, cJSON *parent, const char *key, bool value) {
    add(arena, parent, key, cJSON_CreateBool(value));
}

void json_number(Arena *arena, cJSON *parent, const char *key, double value) {
    add(arena, parent, key, cJSON_CreateNumber(value));
}

void json_exact(Arena *arena, cJSON *parent, const char *key, RtInt value) {
    char digits[24];
    (void)snprintf(digits, sizeof digits, "%lld", value);
    json_string(arena, parent, key, digits);
}

void json_string(Arena *arena, cJSON *parent, const char *key, const char *text) {
    if (!text)
        json_null(arena, parent, key);
    else if (rt_utf8_is_valid(text, strlen(text)))
        add(arena, parent, key, cJSON_CreateString(text));
    else
        json_bytes(arena, parent, key, text, strlen(text));
}

void json_bytes(Arena *arena, cJSON *parent, const char *key, const char *bytes, size_t size) {
    char *valid = arena_require(arena, malloc(3 * size + 4)), *end = valid;
    for (size_t i = 0, length; i < size; i += length ? length : 1) {
        unsigned character = 0;
        length = rt_utf8_decode(bytes + i, size - i, &character);
        end += rt_utf8_encode(length && character ? character : RT_REPLACEMENT_CHARACTER, end);
    }
    *end = '\0';
    cJSON *item = cJSON_CreateString(valid);
    free(valid);
    add(arena, parent, key, item);
}

// Spans are most of a document, and as text each takes one of cJSON's nodes in place of five.
void json_span(Source *source, cJSON *parent, const char *key, Span span) {
    Position start = source_position(source, span.start), end = source_position(source, span.end);
    char text[48];
    (void)snprintf(text, sizeof text, "[%u,%u,%u,%u]", start.line, start.column, end.line,
                   end.column);
    add(source->arena, parent, key, cJSON_CreateRaw(text));
}

void json_write(cJSON *document, bool is_indented, Text *out) {
    char *text = arena_require(out->arena, is_indented ? cJSON_Print(document)
                                                       : cJSON_PrintUnformatted(document));
    cJSON_Delete(document);
    text_add(out, text);
    text_char(out, '\n');
    cJSON_free(text);
}
