// What a path leads to. Paths are UTF-8, and every system takes `/` between their parts.
#ifndef CORE_OS_PATH_H
#define CORE_OS_PATH_H

#include "core/base/text.h"

typedef enum PathKind { PATH_MISSING, PATH_FILE, PATH_FOLDER, PATH_SPECIAL } PathKind;

typedef struct PathInfo {
    PathKind kind;  // If it is missing, errno says why.
    uint64_t device, number;
    uint64_t size;
    int64_t modified, changed;  // Its content, and anything about it: in seconds since 1970.
    bool is_own, is_executable;
} PathInfo;

PathInfo path_info(const char *path);
PathInfo path_info_of_link(const char *path);  // A symbolic link is special, and is not followed.
PathInfo path_info_of_stream(int stream);

// Names will not do: a file has many, through links and `..`.
static inline bool path_is_same(PathInfo left, PathInfo right) {
    return left.kind != PATH_MISSING && left.kind == right.kind && left.device == right.device &&
           left.number == right.number;
}

// From the root, with `/` between its parts and no links. Null if there is no such file.
const char *path_resolve(Arena *arena, const char *path);

// The executable that a shell would start for this name, or null.
const char *path_find_program(Arena *arena, const char *name);

extern const char path_list_separator[];  // As in $PATH.

#endif
