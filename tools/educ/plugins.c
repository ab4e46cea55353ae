#include "tools/educ/plugins.h"

#include "core/plugin/adopt.h"

#include "core/os/folder.h"
#include "core/os/path.h"
#include "core/os/self.h"
#include "core/os/shared_library.h"
#include <stdlib.h>
#include <strings.h>

enum { LARGEST_PLUGIN = 256 << 20, LONGEST_ID = 32 };

typedef struct Loader {
    Call *call;
    Languages languages;  // Ended by null.
    VEC(const Plugin *) loaded;
} Loader;

bool is_language_id(const char *text) {
    size_t length = strspn(text, "abcdefghijklmnopqrstuvwxyz0123456789_");
    return text[0] >= 'a' && text[0] <= 'z' && !text[length] && length <= LONGEST_ID;
}

const char *owner_of_id(const Call *call, const char *id) {
    for (const Language *const *each = call->languages; *each; each++)
        if (string_equal((*each)->id, id))
            return (*each)->title;
    return string_equal(id, "ir") || string_equal(id, "ast") ? "educ" : NULL;
}

const char *owner_of_extension(const Call *call, const char *extension) {
    for (const Language *const *each = call->languages; *each; each++)
        for (size_t i = 0; i < COUNT_OF((*each)->extensions) && (*each)->extensions[i]; i++)
            if (strcasecmp((*each)->extensions[i], extension) == 0)
                return (*each)->title;
    return strcasecmp(extension, ".ir") == 0 || strcasecmp(extension, ".json") == 0 ? "educ" : NULL;
}

static Status check_names(const Call *call, const char *path, const Language *language) {
    if (!is_language_id(language->id))
        return complain(call, SAY(MSG_PLUGIN_INCOMPLETE, path, "id"));
    const char *name = language->id, *owner = owner_of_id(call, name);
    for (size_t i = 0; !owner && i < COUNT_OF(language->extensions) && language->extensions[i];
         i++) {
        name = language->extensions[i];
        owner = owner_of_extension(call, name);
    }
    return owner ? complain(call, SAY(MSG_PLUGIN_CLASH, path, name, owner)) : STATUS_OK;
}

static Status add_plugin(Loader *loader, const char *path, const Plugin *plugin) {
    Call *call = loader->call;
    Say problem;
    const Language *language = plugin_adopt(call->arena, plugin, path, &problem);
    if (!language)
        return complain(call, problem);
    if (check_names(call, path, language) != STATUS_OK)
        return STATUS_TROUBLE;
    VEC_PUSH(call->arena, loader->loaded, plugin);
    VEC_LAST(loader->languages) = language;
    VEC_PUSH(call->arena, loader->languages, NULL);
    call->languages = loader->languages.items;
    return STATUS_OK;
}

// A program must be compiled again when its language changes. The hash is FNV-1a.
static void add_to_cache_key(Call *call, Bytes file) {
    unsigned long long hash = 0xcbf29ce484222325;
    for (size_t i = 0; i < file.size; i++)
        hash = (hash ^ (unsigned char)file.data[i]) * 0x100000001b3;
    text_format(&call->settings, "plugin=%zu,%llx\n", file.size, hash);
}

static Status load_file(Loader *loader, const char *path) {
    Call *call = loader->call;
    if (!shared_library_is_supported)
        return complain(call, SAY(MSG_NO_PLUGINS_HERE));
    Bytes file;
    int error = file_read(call->arena, path, LARGEST_PLUGIN, &file);
    if (error)
        return complain(call,
                        SAY(MSG_PLUGIN_UNUSABLE, path, file_error_text(error, call_locale(call))));
    if (shared_library_is_cut_short(file))
        return complain(call, SAY(MSG_PLUGIN_CUT_SHORT, path));

    const char *problem;
    void *library = shared_library_load(call->arena, path, &problem);
    if (!library)
        return complain(call, SAY(MSG_PLUGIN_UNUSABLE, path, problem));
    const Plugin *plugin = shared_library_find(library, "educ_plugin");
    if (!plugin)
        return complain(call, SAY(MSG_NOT_A_PLUGIN, path));
    VEC_EACH (const Plugin *, earlier, loader->loaded)
        if (earlier == plugin)
            return STATUS_OK;
    add_to_cache_key(call, file);
    return add_plugin(loader, path, plugin);
}

static bool is_plugin_name(const char *name) {
    const char *dot = strrchr(name, '.');
    return name[0] != '.' && dot && string_equal(dot, shared_library_suffix);
}

static int compare_names(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static Status load_file_or_folder(Loader *loader, const char *path) {
    const Call *call = loader->call;
    if (path_info(path).kind != PATH_FOLDER)
        return load_file(loader, path);
    FileNames names = {0};
    int error = folder_list(call->arena, path, &names);
    if (error)
        return complain(call,
                        SAY(MSG_PLUGIN_UNUSABLE, path, file_error_text(error, call_locale(call))));
    if (names.count > 1)
        qsort((void *)names.items, names.count, sizeof *names.items, compare_names);
    VEC_EACH (const char *, name, names)
        if (is_plugin_name(name) &&
            load_file(loader, string_format(call->arena, "%s/%s", path, name)) != STATUS_OK)
            return STATUS_TROUBLE;
    return STATUS_OK;
}

Status plugins_load(Call *call) {
    Loader loader = {.call = call};
    for (const Language *const *each = call->languages; *each; each++)
        VEC_PUSH(call->arena, loader.languages, *each);
    VEC_PUSH(call->arena, loader.languages, NULL);

    VEC_EACH (const char *, path, call->plugins)
        if (load_file(&loader, path) != STATUS_OK)
            return STATUS_TROUBLE;
    // Unlike in PATH, an empty entry does not mean the current folder.
    const char *list = self_variable(call->arena, "EDUC_PLUGINS");
    for (size_t length; list && *list; list += length + (list[length] != '\0')) {
        length = strcspn(list, path_list_separator);
        if (length > 0 && load_file_or_folder(&loader, arena_copy(call->arena, list, length)))
            return STATUS_TROUBLE;
    }
    return STATUS_OK;
}
