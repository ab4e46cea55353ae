// Patience diff: the lines that stand once on each side, in the longest run that keeps their order,
// are held still, and the gaps between them are compared in turn. It suits SSA, where nearly every
// line has a name of its own.
#include "tools/views/diff.h"

#include "core/base/table.h"
#include "core/base/text.h"

enum { CONTEXT = 3, MOST_ROUNDS = 8 };

typedef struct LineRange {
    const DiffLine *start, *end;
} LineRange;

// Where a text stands on each side, and how often.
typedef struct LineTally {
    const char *text;
    const DiffLine *place[2];
    uint32_t count[2];
    struct LineTally *link;  // The one before it in its run, and in the end the one after it.
} LineTally;

typedef struct Differ {
    Arena *scratch;
    DiffLines script;  // Every line, with its change.
} Differ;

static void emit(Differ *d, const DiffLine *start, const DiffLine *end, char change) {
    for (const DiffLine *line = start; line < end; line++)
        VEC_PUSH(d->scratch, d->script, (DiffLine){line->text, line->site, change});
}

static LineTally *count_line(Arena *arena, Table *table, const DiffLine *line, int side) {
    uint32_t hash = hash_exact(line->text, strlen(line->text));
    TableCursor cursor = table_find(table, hash);
    LineTally *tally = table_next(&cursor);
    while (tally && !string_equal(tally->text, line->text))
        tally = table_next(&cursor);
    if (!tally) {
        tally = NEW(arena, LineTally);
        tally->text = line->text;
        table_add(arena, table, hash, tally);
    }
    tally->place[side] = line;
    tally->count[side]++;
    return tally;
}

// Returns the first of the lines to hold still, or null.
static LineTally *find_anchors(Arena *arena, LineRange old, LineRange new) {
    Table table = {0};
    VEC(LineTally *) in_order = {0};
    for (const DiffLine *line = old.start; line < old.end; line++)
        VEC_PUSH(arena, in_order, count_line(arena, &table, line, 0));
    for (const DiffLine *line = new.start; line < new.end; line++)
        count_line(arena, &table, line, 1);

    LineTally **ends =
        NEW_ARRAY(arena, LineTally *, in_order.count);  // Of the best run of each length.
    uint32_t longest = 0;
    VEC_EACH (LineTally *, tally, in_order) {
        if (tally->count[0] != 1 || tally->count[1] != 1)
            continue;
        uint32_t low = 0;
        for (uint32_t high = longest; low < high;) {
            uint32_t middle = (low + high) / 2;
            if (ends[middle]->place[1] < tally->place[1])
                low = middle + 1;
            else
                high = middle;
        }
        tally->link = low > 0 ? ends[low - 1] : NULL;
        ends[low] = tally;
        longest += low == longest;
    }
    LineTally *first = NULL;
    for (LineTally *tally = longest > 0 ? ends[longest - 1] : NULL, *earlier; tally;
         tally = earlier) {
        earlier = tally->link;
        tally->link = first;
        first = tally;
    }
    return first;
}

static void compare(Differ *d, LineRange old, LineRange new, unsigned round) {
    LineRange whole = new;
    for (; old.start < old.end &&
           new.start < new.end &&string_equal(old.start->text, new.start->text);
         old.start++)
        new.start++;
    for (; old.start < old.end &&
           new.start < new.end &&string_equal(old.end[-1].text, new.end[-1].text);
         old.end--)
        new.end--;
    emit(d, whole.start, new.start, ' ');
    bool may_match = old.start < old.end && new.start < new.end &&round < MOST_ROUNDS;
    const LineTally *anchor = may_match ? find_anchors(d->scratch, old, new) : NULL;
    if (anchor) {
        for (; anchor; anchor = anchor->link) {
            compare(d, (LineRange){old.start, anchor->place[0]},
                    (LineRange){new.start, anchor->place[1]}, round + 1);
            old.start = anchor->place[0] + 1;
            new.start = anchor->place[1] + 1;
            emit(d, anchor->place[1], new.start, ' ');
        }
        compare(d, old, new, round + 1);
    } else {
        emit(d, old.start, old.end, '-');
        emit(d, new.start, new.end, '+');
    }
    emit(d, new.end, whole.end, ' ');
}

static bool is_near_change(DiffLines script, uint32_t at) {
    for (uint32_t i = at > CONTEXT ? at - CONTEXT : 0; i <= at + CONTEXT && i < script.count; i++)
        if (script.items[i].change != ' ')
            return true;
    return false;
}

Hunks diff_lines(Arena *arena, Arena *scratch, DiffLines before, DiffLines after) {
    Differ d = {.scratch = scratch};
    compare(&d, (LineRange){before.items, before.items + before.count},
            (LineRange){after.items, after.items + after.count}, 0);
    Hunks hunks = {0};
    uint32_t old_line = 1, new_line = 1;
    bool is_open = false;
    VEC_EACH (DiffLine, line, d.script) {
        bool is_shown = is_near_change(d.script, line_index);
        if (is_shown && !is_open)
            VEC_PUSH(arena, hunks, (Hunk){.old_line = old_line, .new_line = new_line});
        is_open = is_shown;
        if (is_shown) {
            DiffLine kept = {arena_copy(arena, line.text, strlen(line.text)), line.site,
                             line.change};
            VEC_PUSH(arena, VEC_LAST(hunks).lines, kept);
        }
        old_line += line.change != '+';
        new_line += line.change != '-';
    }
    return hunks;
}
