#include "core/os/path.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

const char path_list_separator[] = ":";

static PathInfo info_of(int result, const struct stat *status) {
    if (result != 0)
        return (PathInfo){.kind = PATH_MISSING};
    return (PathInfo){.kind = S_ISREG(status->st_mode)   ? PATH_FILE
                              : S_ISDIR(status->st_mode) ? PATH_FOLDER
                                                         : PATH_SPECIAL,
                      .device = (uint64_t)status->st_dev,
                      .number = status->st_ino,
                      .size = (uint64_t)status->st_size,
                      .modified = status->st_mtime,
                      .changed = status->st_ctime,
                      .is_own = status->st_uid == geteuid(),
                      .is_executable = status->st_mode & S_IXUSR};
}

PathInfo path_info(const char *path) {
    struct stat status;
    return info_of(stat(path, &status), &status);
}

PathInfo path_info_of_link(const char *path) {
    struct stat status;
    return info_of(lstat(path, &status), &status);
}

PathInfo path_info_of_stream(int stream) {
    struct stat status;
    return info_of(fstat(stream, &status), &status);
}

const char *path_resolve(Arena *arena, const char *path) {
    char *resolved = realpath(path, NULL);
    const char *copy = resolved ? arena_copy(arena, resolved, strlen(resolved)) : NULL;
    free(resolved);
    return copy;
}

static bool is_program(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

const char *path_find_program(Arena *arena, const char *name) {
    if (strchr(name, '/'))
        return is_program(name) ? name : NULL;
    const char *folders = getenv("PATH");
    for (folders = folders ? folders : "/usr/local/bin:/usr/bin:/bin";; folders++) {
        int length = (int)strcspn(folders, ":");
        const char *path =
            string_format(arena, "%.*s%s/%s", length, folders, length ? "" : ".", name);
        if (is_program(path))
            return path;
        folders += length;
        if (!*folders)
            return NULL;
    }
}
