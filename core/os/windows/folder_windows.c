#include "core/os/folder.h"

#include "core/os/file.h"
#include "core/os/path.h"
#include "core/os/self.h"
#include "core/os/windows/calls_windows.h"

#include <errno.h>

int folder_make(const char *path) {
    return CreateDirectoryW(wide_path(path).text, NULL) ? 0 : last_errno();
}

int folder_list(Arena *arena, const char *path, FileNames *names) {
    WIN32_FIND_DATAW file;
    HANDLE search = FindFirstFileW(wide_path(string_format(arena, "%s/*", path)).text, &file);
    if (search == INVALID_HANDLE_VALUE)
        return last_errno();
    do {
        const char *name = narrow_string(arena, file.cFileName);
        if (!string_equal(name, ".") && !string_equal(name, ".."))
            VEC_PUSH(arena, *names, name);
    } while (FindNextFileW(search, &file));
    FindClose(search);
    return 0;
}

bool folder_is_writable(const char *path) {
    HANDLE folder = CreateFileW(wide_path(path).text, FILE_ADD_FILE, SHARE_ALL, NULL, OPEN_EXISTING,
                                FILE_FLAG_BACKUP_SEMANTICS, NULL);
    return folder != INVALID_HANDLE_VALUE && CloseHandle(folder);
}

void folder_remove(const char *path) {
    Arena arena = {0};
    FileNames names = {0};
    if (path_info_of_link(path).kind == PATH_FOLDER)
        folder_list(&arena, path, &names);
    VEC_EACH (const char *, name, names)
        folder_remove(string_format(&arena, "%s/%s", path, name));
    if (!RemoveDirectoryW(wide_path(path).text))
        file_remove(path);
    arena_free(&arena);
}

static const char *temporary_folder(Arena *arena) {
    WidePath path;
    DWORD length = GetTempPathW(LONGEST_PATH, path.text);
    return length > 0 && length < LONGEST_PATH ? narrow_string(arena, path.text) : NULL;
}

const char *folder_new_workspace(Arena *arena, const char *parent) {
    const char *places[] = {parent, temporary_folder(arena), "."};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        int error = places[i] ? EEXIST : ENOENT;
        for (unsigned attempt = 0; error == EEXIST; attempt++) {
            const char *path =
                full_path(arena, string_format(arena, "%s/" WORKSPACE_PREFIX "%lu-%u", places[i],
                                               GetCurrentProcessId(), attempt));
            error = path ? folder_make(path) : ENOENT;
            if (!error)
                return path;
        }
    }
    return NULL;
}

// Both parents are in the user's profile, which Windows closes to other users.
static const char *own_folder(Arena *arena, const char *parent, const char *name) {
    if (!parent || !*parent)
        return NULL;
    const char *path = full_path(arena, string_format(arena, "%s/%s", parent, name));
    if (path)
        folder_make(path);
    return path && path_info(path).kind == PATH_FOLDER ? path : NULL;
}

const char *folder_for_cache(Arena *arena) {
    return own_folder(arena, self_variable(arena, "LOCALAPPDATA"), "educ");
}

// A laboratory may have moved %TEMP% to a folder that all its users share.
const char *folder_for_spare_cache(Arena *arena) {
    const char *temporary = temporary_folder(arena), *profile = self_variable(arena, "USERPROFILE");
    temporary = temporary ? path_resolve(arena, temporary) : NULL;
    profile = profile ? path_resolve(arena, profile) : NULL;
    bool is_in_profile = temporary && profile &&
                         strncmp(temporary, profile, strlen(profile)) == 0 &&
                         temporary[strlen(profile)] == '/';
    return is_in_profile ? own_folder(arena, temporary, "educ-cache") : NULL;
}
