#include "tools/lsp/open_document.h"

#include "core/base/limits.h"

#include "runtime/unicode.h"

LspDocument *document_new(CompileOptions options, const char *uri, bool counts_bytes) {
    Arena arena = {.exhausted = options.exhausted};
    LspDocument *document = NEW(&arena, LspDocument);
    *document = (LspDocument){.arena = arena, .options = options, .counts_bytes = counts_bytes};
    document->uri = arena_copy(&document->arena, uri, strlen(uri));
    document->text.arena = &document->arena;
    return document;
}

void document_free(LspDocument *document) {
    compilation_free(document->compilation);
    Arena arena = document->arena;
    arena_free(&arena);
}

// Whether this byte starts a character beyond U+FFFF.
static bool starts_pair(char byte) {
    return (unsigned char)byte >= 0xF0;
}

size_t document_bytes_in(const LspDocument *document, const char *line, uint32_t units) {
    size_t at = 0;
    while (line[at] && line[at] != '\n' && line[at] != '\r') {
        uint32_t size = 1;
        while (rt_utf8_continues(line[at + size]))
            size++;
        uint32_t width = document->counts_bytes ? size : starts_pair(line[at]) ? 2 : 1;
        if (width > units)
            break;
        units -= width;
        at += size;
    }
    return at;
}

static size_t offset_in_text(LspDocument *document, LspPosition position) {
    const char *text = text_string(&document->text), *line = text;
    for (uint32_t i = 0; i < position.line && *line; i++) {
        line += strcspn(line, "\r\n");
        line += line[0] == '\r' && line[1] == '\n' ? 2 : line[0] != '\0';
    }
    return (size_t)(line - text) + document_bytes_in(document, line, position.character);
}

void document_change(LspDocument *document, const LspRange *range, const char *text) {
    compilation_free(document->compilation);
    document->compilation = NULL;
    Text *own = &document->text;
    size_t start = range ? offset_in_text(document, range->start) : 0;
    size_t end = range ? offset_in_text(document, range->end) : own->length;
    size_t added = strlen(text), after = own->length - end;
    if (own->capacity <= start + added + after)
        text_reserve(own, added);
    memmove(own->bytes + start + added, own->bytes + end, after);
    memcpy(own->bytes + start, text, added);
    own->length = start + added + after;
}

static void find_pairs(LspDocument *document) {
    Compilation *compilation = document->compilation;
    const Source *source = compilation->source;
    memset(&document->pairs, 0, sizeof document->pairs);
    for (uint32_t at = 0; !source->is_ascii && at < source->length; at++)
        if (starts_pair(source->text[at]))
            VEC_PUSH(&compilation->arena, document->pairs, at);
}

void document_compile(LspDocument *document) {
    Text *text = &document->text;
    if (document->compilation || !document->options.language || text->length > MAX_SOURCE_BYTES)
        return;
    Compilation *compilation =
        arena_require(&document->arena, compilation_new(document->options, document->uri,
                                                        text_string(text), text->length));
    document->compilation = compilation;
    find_pairs(document);
    if (compilation_advance(compilation, STAGE_CHECKED) &&
        lowering_may_refuse(compilation->program, compilation->source))
        compilation_advance(compilation, STAGE_LOWERED);
}
