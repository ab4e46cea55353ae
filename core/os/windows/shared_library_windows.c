// A DLL would have to be linked against educ.exe, and nothing builds one yet.
#include "core/os/shared_library.h"

const bool shared_library_is_supported = false;
const char shared_library_suffix[] = ".dll";

bool shared_library_is_cut_short(Bytes file) {
    (void)file;
    return false;
}

void *shared_library_load(Arena *arena, const char *path, const char **problem) {
    (void)arena;
    *problem = path;
    return NULL;
}

const void *shared_library_find(void *library, const char *name) {
    (void)library, (void)name;
    return NULL;
}
