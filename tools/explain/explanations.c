#include "tools/explain/explanations.h"

// A line `== name argument`, and the lines up to the next such.
typedef struct Section {
    const char *name, *argument, *body;
} Section;

static Section read_section(Arena *arena, const char **text) {
    const char *name = *text + strlen("== ");
    size_t name_length = strcspn(name, " \n");
    const char *argument = name + name_length + (name[name_length] == ' ');
    const char *line_end = argument + strcspn(argument, "\n");
    const char *body = line_end + (*line_end != '\0'), *next = strstr(line_end, "\n== ");
    *text = next ? next + 1 : body + strlen(body);
    size_t length = (size_t)(*text - body);
    while (length > 0 && body[length - 1] == '\n')
        length--;
    return (Section){arena_copy(arena, name, name_length),
                     arena_copy(arena, argument, (size_t)(line_end - argument)),
                     arena_copy(arena, body, length)};
}

static void add_section(Arena *arena, Explanation *entry, Section section, RtLocale locale) {
    if (string_equal(section.name, locale == RT_LOCALE_PT ? "pt" : "en")) {
        size_t length = strcspn(section.body, "\n");
        entry->summary = arena_copy(arena, section.body, length);
        entry->cause = section.body + length + strspn(section.body + length, "\n");
    } else if (string_equal(section.name, "wrong")) {
        VEC_PUSH(arena, entry->examples, (Example){section.argument, section.body, ""});
    } else if (string_equal(section.name, "right") && entry->examples.count > 0) {
        VEC_LAST(entry->examples).right = section.body;
    }
}

Explanations explanations_read(Arena *arena, RtLocale locale) {
    Explanations all = {0};
    for (const char *text = explanation_files; *text;) {
        Section section = read_section(arena, &text);
        if (string_equal(section.name, "code"))
            VEC_PUSH(arena, all, (Explanation){section.argument, .summary = "", .cause = ""});
        else if (all.count > 0)
            add_section(arena, &VEC_LAST(all), section, locale);
    }
    return all;
}
