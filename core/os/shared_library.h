// Loading code while running. Nothing is ever unloaded.
#ifndef CORE_OS_SHARED_LIBRARY_H
#define CORE_OS_SHARED_LIBRARY_H

#include "core/os/file.h"

extern const bool shared_library_is_supported;  // If not, call nothing here.
extern const char shared_library_suffix[];

// Ask before loading: the system may not.
bool shared_library_is_cut_short(Bytes file);

// Returns null if it cannot, with the system's own words in `problem`.
void *shared_library_load(Arena *arena, const char *path, const char **problem);
const void *shared_library_find(void *library, const char *name);

#endif
