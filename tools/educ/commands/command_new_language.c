// educ new-language NAME: writes a folder with a small working front end, from tools/template.
#include "tools/educ/commands.h"
#include "tools/educ/plugins.h"
#include "tools/educ/sdk.h"

#include "core/os/folder.h"
#include "core/os/shared_library.h"
#include <errno.h>

static const char *replace(Arena *arena, const char *text, const char *old, const char *new) {
    Text result = {.arena = arena};
    for (const char *found; (found = strstr(text, old)); text = found + strlen(old)) {
        text_bytes(&result, text, (size_t)(found - text));
        text_add(&result, new);
    }
    text_add(&result, text);
    return text_string(&result);
}

// One word for the shell, inside a call of make's `shell`. Brackets and the like cannot be quoted
// from make, so a path with anything unusual is spelt in octal.
static const char *quoted_for_make(Arena *arena, const char *path) {
    if (!strpbrk(path, "'$#()\\\n"))
        return string_format(arena, "'%s'", path);
    Text octal = {.arena = arena};
    for (; *path; path++)
        text_format(&octal, "\\%03o", (unsigned char)*path);
    return string_format(arena, "\"$$(printf '%s')\"", text_string(&octal));
}

static int write_files(const Call *call, const char *name) {
    Arena *arena = call->arena;
    const char *educ = own_executable(call);
    const char *quoted = quoted_for_make(arena, educ ? educ : "educ");
    const char *rest = replace(arena, language_template, "newlang", name);
    int error = 0;
    while (*rest && !error) {
        size_t title = strcspn(rest, "\n"), length = strcspn(rest + title + 1, "\f");
        const char *path = string_format(arena, "%s/%.*s", name, (int)title - 1, rest + 1);
        const char *content = arena_copy(arena, rest + title + 1, length);
        error = file_write(path, bytes_of_string(replace(arena, content, "@EDUC@", quoted)), 0666);
        rest += title + 1 + length;
    }
    return error;
}

static Status check_name(const Call *call, const char *name) {
    // hello.NAME would be taken for a part of the front end.
    static const char *const own_extensions[] = {"c", "h", "re", "y", "sh", "so"};
    if (!is_language_id(name))
        return complain(call, SAY(MSG_BAD_LANGUAGE_NAME, name));
    const char *owner = owner_of_id(call, name);
    if (!owner)
        owner = owner_of_extension(call, string_format(call->arena, ".%s", name));
    for (size_t i = 0; i < COUNT_OF(own_extensions); i++)
        if (string_equal(name, own_extensions[i]))
            owner = "educ";
    return owner ? complain(call, SAY(MSG_LANGUAGE_NAME_TAKEN, name, owner)) : STATUS_OK;
}

Status command_new_language(const Call *call) {
    if (call->files.count != 1)
        return complain(call, SAY(MSG_ONE_LANGUAGE_NAME));
    const char *name = call->files.items[0];
    if (check_name(call, name) != STATUS_OK)
        return STATUS_TROUBLE;
    int error = folder_make(name);
    if (error == EEXIST)
        return complain(call, SAY(MSG_FOLDER_EXISTS, name));
    if (!error) {
        error = write_files(call, name);
        if (error)
            folder_remove(name);
    }
    if (error)
        return complain(
            call, SAY(MSG_CANNOT_MAKE_FOLDER, name, file_error_text(error, call_locale(call))));
    if (shared_library_is_supported)
        remark(call, SAY(MSG_LANGUAGE_WRITTEN, name));
    else
        remark(call,
               SAY(MSG_LANGUAGE_WRITTEN_ONLY, name, call_phrase(call, SAY(MSG_NO_PLUGINS_HERE))));
    return STATUS_OK;
}
