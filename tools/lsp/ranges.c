#include "tools/lsp/ranges.h"

// The Source leaves out a byte order mark, which the client counts.
static uint32_t hidden_units(const LspDocument *document, uint32_t line) {
    if (line > 0 || document->compilation->source->encoding != ENCODING_UTF8_BOM)
        return 0;
    return document->counts_bytes ? 3 : 1;
}

static uint32_t pairs_before(const LspDocument *document, uint32_t offset) {
    uint32_t low = 0;
    for (uint32_t high = document->pairs.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (document->pairs.items[middle] < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

LspPosition lsp_position_of(const LspDocument *document, uint32_t offset) {
    if (!document->compilation)
        return (LspPosition){0};
    Source *source = document->compilation->source;
    offset = offset < source->length ? offset : source->length;
    Position position = source_position(source, offset);
    uint32_t line = position.line - 1, start = source_line(source, position.line).start;
    uint32_t pairs = pairs_before(document, offset) - pairs_before(document, start);
    uint32_t units = document->counts_bytes ? offset - start : position.column - 1 + pairs;
    return (LspPosition){line, hidden_units(document, line) + units};
}

uint32_t lsp_offset_of(const LspDocument *document, LspPosition position) {
    Source *source = document->compilation->source;
    if (position.line >= source_line_count(source))
        return source->length;
    uint32_t start = source_line(source, position.line + 1).start;
    uint32_t hidden = hidden_units(document, position.line);
    uint32_t units = position.character > hidden ? position.character - hidden : 0;
    return start + (uint32_t)document_bytes_in(document, source->text + start, units);
}

static bool read_count(const cJSON *json, uint32_t *count) {
    if (!json || !cJSON_IsNumber(json) || json->valuedouble < 0)
        return false;
    *count = json->valuedouble < INT32_MAX ? (uint32_t)json->valuedouble : INT32_MAX;
    return true;
}

bool lsp_read_position(const cJSON *json, LspPosition *position) {
    return read_count(lsp_get(json, "line"), &position->line) &&
           read_count(lsp_get(json, "character"), &position->character);
}

bool lsp_read_range(const cJSON *json, LspRange *range) {
    LspPosition start, end;
    if (!lsp_read_position(lsp_get(json, "start"), &start) ||
        !lsp_read_position(lsp_get(json, "end"), &end))
        return false;
    bool is_backwards =
        start.line == end.line ? start.character > end.character : start.line > end.line;
    *range = is_backwards ? (LspRange){end, start} : (LspRange){start, end};
    return true;
}

void lsp_add_position(const LspRequest *request, cJSON *parent, const char *key, uint32_t offset) {
    LspPosition position = lsp_position_of(request->document, offset);
    cJSON *object = json_object(request->arena, parent, key);
    json_number(request->arena, object, "line", position.line);
    json_number(request->arena, object, "character", position.character);
}

void lsp_add_range(const LspRequest *request, cJSON *parent, const char *key, Span span) {
    cJSON *object = json_object(request->arena, parent, key);
    lsp_add_position(request, object, "start", span.start);
    lsp_add_position(request, object, "end", span.end);
}

void lsp_add_location(const LspRequest *request, cJSON *parent, const char *key, Span span) {
    cJSON *object = json_object(request->arena, parent, key);
    json_string(request->arena, object, "uri", request->document->uri);
    lsp_add_range(request, object, "range", span);
}

void lsp_add_edit(const LspRequest *request, cJSON *parent, const char *key, Edit edit) {
    Text text = {.arena = request->arena};
    for (const char *at = edit.text; *at; at++)
        if (*at == '\n')
            text_add(&text, request->compilation->source->line_end);
        else
            text_char(&text, *at);
    cJSON *object = json_object(request->arena, parent, key);
    lsp_add_range(request, object, "range", edit.span);
    json_string(request->arena, object, "newText", text_string(&text));
}

void lsp_add_workspace_edit(const LspRequest *request, cJSON *parent, const char *key,
                            const Edit *edits, size_t count) {
    Arena *arena = request->arena;
    cJSON *changes = json_object(arena, json_object(arena, parent, key), "changes");
    cJSON *list = json_array(arena, changes, request->document->uri);
    for (size_t i = 0; i < count; i++)
        lsp_add_edit(request, list, NULL, edits[i]);
}
