#include "core/syntax/form.h"

#include "core/base/text.h"

static size_t hole_length(const char *name) {
    return strspn(name, "abcdefghijklmnopqrstuvwxyz");
}

static const char *hole_text(const Hole *holes, const char *name) {
    size_t length = hole_length(name);
    for (; holes->name; holes++)
        if (strlen(holes->name) == length && strncmp(holes->name, name, length) == 0)
            return holes->text ? holes->text : "";
    return "";
}

const char *form_fill(Arena *arena, const char *form, const Hole *holes) {
    Text text = {.arena = arena};
    for (const char *at = form; at && *at; at++) {
        if (*at == '$') {
            text_add(&text, hole_text(holes, at + 1));
            at += hole_length(at + 1);
        } else if (*at == '{') {
            const char *hole = strchr(at, '$'), *end = strchr(at, '}');
            if (hole && end && !*hole_text(holes, hole + 1))
                at = end;
        } else if (*at != '}') {
            text_char(&text, *at);
        }
    }
    return text_string(&text);
}
