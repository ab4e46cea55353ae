#include "tools/report/graphviz.h"

#include "core/os/child.h"

#include "core/os/folder.h"
#include "core/os/path.h"
#include <errno.h>

enum { MAX_GRAPH_BYTES = 300000, MAX_SVG_BYTES = 4000000, MAX_MILLISECONDS = 5000 };

static LayoutEnd run_dot(Arena *arena, const char *dot, Bytes graph, const char *folder,
                         const Interrupts *interrupts, Bytes *svg) {
    const char *from = string_format(arena, "%s/graph.dot", folder);
    const char *to = string_format(arena, "%s/graph.svg", folder);
    if (file_write(from, graph, 0600) != 0)
        return LAYOUT_FAILED;
    const char *words[] = {dot, "-Tsvg", "-o", to, from, NULL};
    Child child = child_run_within(arena, words, folder, interrupts, MAX_MILLISECONDS);
    if (child.error == ETIMEDOUT)
        return LAYOUT_TOO_LARGE;
    if (child.error || !child.succeeded)
        return LAYOUT_FAILED;
    int error = file_read(arena, to, MAX_SVG_BYTES, svg);
    if (error)
        return error == EFBIG ? LAYOUT_TOO_LARGE : LAYOUT_FAILED;
    return LAYOUT_DONE;
}

// The length of the needless part that `at` starts with, if it does. Graphviz writes `<` and `"`
// in a label as entities, so none of a program's text can look like one of these.
static size_t needless_length(const char *at) {
    static const char *const parts[][2] = {
        {"<!--", "-->"}, {"<title>", "</title>"}, {" fill=\"", "\""}, {" stroke=\"", "\""},
        {"\n", ""},
    };
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const char *opening = parts[i][0], *closing = parts[i][1];
        if (*at != *opening || strncmp(at, opening, strlen(opening)) != 0)
            continue;
        const char *end = strstr(at + strlen(opening), closing);
        return end ? (size_t)(end - at) + strlen(closing) : strlen(at);
    }
    return 0;
}

static const char *trimmed(Arena *arena, const char *svg) {
    Text kept = {.arena = arena};
    for (const char *at = svg; *at;) {
        size_t length = needless_length(at);
        if (length == 0)
            text_char(&kept, *at++);
        else if (at[0] == '\n' && at[1] != '<')
            text_char(&kept, ' ');  // It parts two attributes.
        at += length;
    }
    return text_string(&kept);
}

LayoutEnd graphviz_draw(Arena *arena, Bytes graph, const char **svg) {
    if (graph.size > MAX_GRAPH_BYTES)
        return LAYOUT_TOO_LARGE;
    const char *dot = path_find_program(arena, "dot");
    if (!dot)
        return LAYOUT_NO_GRAPHVIZ;

    Interrupts interrupts = interrupts_hold();
    const char *folder = folder_new_workspace(arena, NULL);
    Bytes file = {"", 0};
    LayoutEnd end = folder ? run_dot(arena, dot, graph, folder, &interrupts, &file) : LAYOUT_FAILED;
    if (folder)
        folder_remove(folder);
    interrupts_release(&interrupts);
    if (end != LAYOUT_DONE)
        return end;

    const char *start = strstr(file.data, "<svg");
    if (!start)
        return LAYOUT_FAILED;
    *svg = trimmed(arena, start);
    return LAYOUT_DONE;
}
