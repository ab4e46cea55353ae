#include "core/os/shared_library.h"

#include <dlfcn.h>
#ifdef __linux__
#include <link.h>
#endif

const bool shared_library_is_supported = true;
const char shared_library_suffix[] = ".so";

// The system's loader maps such a file without looking, and then dies of SIGBUS.
bool shared_library_is_cut_short(Bytes file) {
#ifdef __linux__
    ElfW(Ehdr) header;
    if (file.size < sizeof header || memcmp(file.data, ELFMAG, SELFMAG) != 0)
        return false;
    memcpy(&header, file.data, sizeof header);
    return header.e_shoff + (size_t)header.e_shnum * header.e_shentsize > file.size;
#else
    (void)file;
    return false;
#endif
}

void *shared_library_load(Arena *arena, const char *path, const char **problem) {
    // Without a slash, dlopen would search the system's libraries.
    const char *exact = strchr(path, '/') ? path : string_format(arena, "./%s", path);
    void *library = dlopen(exact, RTLD_NOW | RTLD_LOCAL);
    *problem = library ? NULL : dlerror();
    return library;
}

const void *shared_library_find(void *library, const char *name) {
    return dlsym(library, name);
}
