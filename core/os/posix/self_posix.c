#include "core/os/self.h"

#include "core/os/path.h"

#include <stdlib.h>

const char *self_variable(Arena *arena, const char *name) {
    (void)arena;
    return getenv(name);
}

const char *self_executable(Arena *arena, const char *invoked_as) {
    const char *path = path_resolve(arena, "/proc/self/exe");
    if (path || !invoked_as)
        return path;
    path = path_find_program(arena, invoked_as);
    return path ? path_resolve(arena, path) : NULL;
}
