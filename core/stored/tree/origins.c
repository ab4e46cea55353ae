#include "core/stored/tree/origins.h"

#include "core/base/limits.h"
#include "runtime/unicode.h"

// A grid of characters, line after line.
typedef struct Sketch {
    VEC(uint32_t) lines;  // At first their widths, then their first cells.
    uint32_t size;
    unsigned *cells;
} Sketch;

static bool make_room(Arena *arena, Sketch *sketch, Position position) {
    if (position.line == 0)
        return false;
    for (; sketch->lines.count < position.line; sketch->size++)
        VEC_PUSH(arena, sketch->lines, 1);
    uint32_t *width = &sketch->lines.items[position.line - 1];
    if (position.column > *width) {
        sketch->size += position.column - *width;
        *width = position.column;
    }
    return sketch->size <= MAX_SOURCE_BYTES + 1;
}

static uint32_t cell_at(const Sketch *sketch, Position position) {
    return sketch->lines.items[position.line - 1] + position.column - 1;
}

static void paint(const Sketch *sketch, const Source *listing, const NodeOrigin *word) {
    uint32_t cell = cell_at(sketch, word->claim.from), end = cell_at(sketch, word->claim.to);
    for (uint32_t at = word->listed.start;
         at < word->listed.end && cell < end && sketch->cells[cell] != '\n'; cell++) {
        unsigned character = ' ';
        size_t size = rt_utf8_decode(listing->text + at, word->listed.end - at, &character);
        sketch->cells[cell] = size && (character >= ' ' || character == '\t') ? character : ' ';
        at += size ? (uint32_t)size : 1;
    }
}

bool origins_follow_claims(Origins *origins, const char *file) {
    Arena *arena = origins->listing->arena;
    Sketch sketch = {0};
    VEC_EACH (NodeOrigin, origin, origins->all)
        if (!make_room(arena, &sketch, origin.claim.from) ||
            !make_room(arena, &sketch, origin.claim.to))
            return false;
    sketch.cells = NEW_ARRAY(arena, unsigned, sketch.size);
    uint32_t first = 0;
    VEC_EACH (uint32_t, width, sketch.lines) {
        sketch.lines.items[width_index] = first;
        first += width;
        sketch.cells[first - 1] = '\n';
    }
    VEC_EACH (NodeOrigin, origin, origins->all)
        if (origin.is_word)
            paint(&sketch, origins->listing, &origin);

    Text text = {.arena = arena};
    for (uint32_t i = 0; i < sketch.size; i++) {  // Each cell is left holding its offset.
        char bytes[4];
        unsigned character = sketch.cells[i] && sketch.cells[i] != 0xFEFF ? sketch.cells[i] : ' ';
        sketch.cells[i] = (unsigned)text.length;
        if (i + 1 < sketch.size)
            text_bytes(&text, bytes, rt_utf8_encode(character, bytes));
    }
    VEC_EACH (NodeOrigin, origin, origins->all)
        origins->all.items[origin_index].place =
            (Span){sketch.cells[cell_at(&sketch, origin.claim.from)],
                   sketch.cells[cell_at(&sketch, origin.claim.to)]};
    const char *bytes = text_string(&text);
    origins->shown = source_decode(arena, file, bytes, text.length);
    return true;
}

static uint32_t hash_span(Span span) {
    return hash_mix(hash_mix(0, span.start), span.end);
}

static const NodeOrigin *find(const Origins *origins, Span listed) {
    TableCursor cursor = table_find(&origins->by_span, hash_span(listed));
    for (const NodeOrigin *origin; (origin = table_next(&cursor));)
        if (origin->listed.start == listed.start && origin->listed.end == listed.end)
            return origin;
    return NULL;
}

void origins_index(Origins *origins) {
    Arena *arena = origins->listing->arena;
    uint32_t length = origins->listing->length;
    uint32_t *by_start = origins->by_start = NEW_ARRAY(arena, uint32_t, length + 1);
    for (uint32_t i = 0; i < origins->all.count; i++) {
        NodeOrigin *origin = &origins->all.items[i];
        if (!find(origins, origin->listed))
            table_add(arena, &origins->by_span, hash_span(origin->listed), origin);
        if (!by_start[origin->listed.start])
            by_start[origin->listed.start] = i;
    }
    for (uint32_t at = 1; at <= length; at++)
        by_start[at] = by_start[at] ? by_start[at] : by_start[at - 1];
}

Span origins_place(const Origins *origins, Span listed) {
    const NodeOrigin *origin = find(origins, listed);
    uint32_t start = listed.start <= origins->listing->length ? listed.start : 0;
    return (origin ? origin : &origins->all.items[origins->by_start[start]])->place;
}

void origins_move_diagnostics(const Origins *origins, Diagnostics *diagnostics, uint32_t first) {
    diagnostics->source = origins->shown;
    for (uint32_t i = first; i < diagnostics->all.count; i++) {
        Diagnostic *diagnostic = diagnostics->all.items[i];
        diagnostic->span = origins_place(origins, diagnostic->span);
        diagnostic->edits.count = 0;  // They would mend the listing.
        VEC_EACH (Note, note, diagnostic->notes)
            diagnostic->notes.items[note_index].span = origins_place(origins, note.span);
    }
}

void origins_move_sites(const Origins *origins, Module *module) {
    module->source = origins->shown;
    for (uint32_t i = 1; i < module->sites.count; i++) {
        RtSite *site = &module->sites.items[i];
        uint32_t start = (uint32_t)site->start;
        Span name = origins_place(origins, (Span){start, start + (uint32_t)site->name_length});
        Span whole = origins_place(origins, (Span){start, start + (uint32_t)site->length});
        site->start = (int)name.start;
        site->name_length = (int)(name.end - name.start);
        site->length = (int)((whole.end > name.end ? whole.end : name.end) - name.start);
    }
}
