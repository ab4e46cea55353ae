// Gives each comment and blank line of the origin to a line of the draft. This goes by places in
// the origin, so a comment follows its statement wherever that has been moved.
#include "tools/format/draft.h"

#include <stdlib.h>

// The first line of the draft that stands for a place in the origin.
typedef struct Anchor {
    uint32_t offset, line;
} Anchor;

typedef VEC(Anchor) Anchors;

static int compare_anchors(const void *left, const void *right) {
    const Anchor *one = left, *other = right;
    if (one->offset != other->offset)
        return one->offset < other->offset ? -1 : 1;
    return (one->line > other->line) - (one->line < other->line);
}

static Anchors find_anchors(const Draft *draft, const Source *source) {
    Anchors all = {0}, anchors = {0};
    VEC_EACH (Line, line, draft->lines)
        if (line.from.end > 0 && line.from.start < source->length)
            VEC_PUSH(draft->arena, all, (Anchor){line.from.start, line_index});
    if (all.count > 0)
        qsort(all.items, all.count, sizeof *all.items, compare_anchors);
    VEC_EACH (Anchor, anchor, all)
        if (anchors.count == 0 || VEC_LAST(anchors).offset != anchor.offset)
            VEC_PUSH(draft->arena, anchors, anchor);
    return anchors;
}

// The same words, after the mark of the draft's language.
static const char *reworded(const Draft *draft, Origin origin, Span span) {
    const char *words = source_slice(origin.source, span), *mark = origin.language->syntax.comment;
    bool is_marked = strncmp(words, mark, strlen(mark)) == 0;
    return string_format(draft->arena, "%s%s%s", draft->language->syntax.comment,
                         is_marked ? "" : " ", is_marked ? words + strlen(mark) : words);
}

static void add_blank_line(const Draft *draft, Remarks *remarks, Origin origin, uint32_t offset) {
    if (layout_breaks_before(origin.source, offset) > 1)
        VEC_PUSH(draft->arena, *remarks, "");
}

// The comments that open the file are about all of it, and stay on top. Returns their number.
static uint32_t take_head(Draft *draft, const Program *program, Origin origin) {
    const char *text = origin.source->text;
    uint32_t next = (uint32_t)strspn(text, " \t\n"), count = 0;
    while (count < program->comments.count && program->comments.items[count].start == next) {
        Span comment = program->comments.items[count++];
        VEC_PUSH(draft->arena, draft->head, reworded(draft, origin, comment));
        next = comment.end + (uint32_t)strspn(text + comment.end, " \t\n");
        if (layout_breaks_before(origin.source, next) > 1) {
            VEC_PUSH(draft->arena, draft->head, "");
            break;
        }
    }
    return count;
}

// What follows the end of a program is free text, which becomes comments.
static void take_ignored(Draft *draft, Span ignored, Origin origin) {
    const char *text = origin.source->text;
    for (uint32_t at = ignored.start; at < ignored.end && text[at];) {
        at += (uint32_t)strspn(text + at, " \t\n");
        Span line = {at, at + (uint32_t)strcspn(text + at, "\n")};
        if (line.end > line.start) {
            add_blank_line(draft, &draft->tail, origin, at);
            VEC_PUSH(draft->arena, draft->tail, reworded(draft, origin, line));
        }
        at = line.end;
    }
}

static void add_explanation(const Draft *draft, Line *line, Origin origin) {
    for (const char *at = origin.explain(origin.context, line->starts); *at;) {
        int length = (int)strcspn(at, "\n");
        VEC_PUSH(
            draft->arena, line->above,
            string_format(draft->arena, "%s %.*s", draft->language->syntax.comment, length, at));
        at += length + 1;
    }
}

void draft_comments(Draft *draft, const Program *program, Origin origin) {
    Anchors anchors = find_anchors(draft, origin.source);
    Line *lines = draft->lines.items;
    uint32_t next = 0;  // The first anchor after the comment.
    for (uint32_t i = take_head(draft, program, origin); i < program->comments.count; i++) {
        Span comment = program->comments.items[i];
        while (next < anchors.count && anchors.items[next].offset < comment.start)
            next++;
        Remarks *place =
            next < anchors.count ? &lines[anchors.items[next].line].above : &draft->tail;
        if (next + 1 < anchors.count) {  // The end of a block may stand between it and its else.
            Anchor closer = anchors.items[next], after = anchors.items[next + 1];
            Line *arm = &lines[after.line];
            if (arm->is_else &&
                (arm->above.count > 0 ||
                 layout_is_about_else(origin.source, comment, closer.offset, after.offset)))
                place = &arm->above;
        }
        if (next > 0 && layout_breaks_before(origin.source, comment.start) == 0)
            place = &lines[anchors.items[next - 1].line].beside;
        add_blank_line(draft, place, origin, comment.start);
        VEC_PUSH(draft->arena, *place, reworded(draft, origin, comment));
    }
    VEC_EACH (Anchor, anchor, anchors)
        add_blank_line(draft, &lines[anchor.line].above, origin, anchor.offset);
    for (uint32_t i = 0; origin.explain && i < draft->lines.count; i++)
        if (lines[i].starts)
            add_explanation(draft, &lines[i], origin);
    take_ignored(draft, program->ignored, origin);
}
