#include "core/os/folder.h"

#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PRIVATE = 0700 };

int folder_make(const char *path) {
    return mkdir(path, 0777) == 0 ? 0 : errno;
}

int folder_list(Arena *arena, const char *path, FileNames *names) {
    DIR *folder = opendir(path);
    if (!folder)
        return errno;
    for (const struct dirent *file; (file = readdir(folder));)
        if (!string_equal(file->d_name, ".") && !string_equal(file->d_name, ".."))
            VEC_PUSH(arena, *names, arena_copy(arena, file->d_name, strlen(file->d_name)));
    closedir(folder);
    return 0;
}

bool folder_is_writable(const char *path) {
    return access(path, W_OK) == 0;
}

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    (void)remove(path);  // What cannot be removed is no reason to keep the rest.
    return 0;
}

void folder_remove(const char *path) {
    enum { OPEN_FOLDERS = 8 };
    nftw(path, remove_one, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

const char *folder_new_workspace(Arena *arena, const char *parent) {
    const char *places[] = {parent, getenv("TMPDIR"), "/tmp", "/var/tmp", "."};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        if (!places[i] || !*places[i])
            continue;
        const char *pattern = string_format(arena, "%s%s/" WORKSPACE_PREFIX "XXXXXX",
                                            places[i][0] == '/' ? "" : "./", places[i]);
        const char *made = mkdtemp(arena_copy(arena, pattern, strlen(pattern)));
        if (made)
            return made;
    }
    return NULL;
}

static void make_folders(Arena *arena, const char *path) {
    for (const char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/'))
        mkdir(arena_copy(arena, path, (size_t)(slash - path)), PRIVATE);
    mkdir(path, PRIVATE);
}

static bool make_private(const char *path, const struct stat *status) {
    return S_ISDIR(status->st_mode) && status->st_uid == geteuid() &&
           (!(status->st_mode & (S_IRWXG | S_IRWXO)) ||
            chmod(path, status->st_mode & PRIVATE) == 0);
}

const char *folder_for_cache(Arena *arena) {
    const char *base = getenv("XDG_CACHE_HOME"), *home = getenv("HOME"), *path;
    if (base && base[0] == '/')  // The XDG rules say to ignore a relative one.
        path = string_format(arena, "%s/educ", base);
    else if (home && home[0] == '/' && access(home, F_OK) == 0)
        path = string_format(arena, "%s/.cache/educ", home);
    else
        return NULL;
    if (access(path, F_OK) != 0)
        make_folders(arena, path);
    struct stat status;
    return stat(path, &status) == 0 && make_private(path, &status) ? path : NULL;
}

// Whether no other user could swap what is in this folder, or in one above it.
static bool is_safe_parent(char *path) {
    for (char *end = path + strlen(path); end; end = strrchr(path, '/')) {
        *end = '\0';
        struct stat status;
        if (stat(*path ? path : "/", &status) != 0 ||
            (status.st_uid != 0 && status.st_uid != geteuid()) ||
            ((status.st_mode & (S_IWGRP | S_IWOTH)) && !(status.st_mode & S_ISVTX)))
            return false;
    }
    return true;
}

// Anyone can foresee its name and get there first, so a link is not followed.
const char *folder_for_spare_cache(Arena *arena) {
    const char *base = getenv("TMPDIR");
    char parent[PATH_MAX];
    if (!realpath(base && *base ? base : "/tmp", parent))
        return NULL;
    const char *path = string_format(arena, "%s/educ-cache-%lu", parent, (unsigned long)geteuid());
    if (!is_safe_parent(parent))
        return NULL;
    mkdir(path, PRIVATE);
    struct stat status;
    return lstat(path, &status) == 0 && make_private(path, &status) ? path : NULL;
}
