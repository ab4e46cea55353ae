// What this process was started with.
#ifndef CORE_OS_SELF_H
#define CORE_OS_SELF_H

#include "core/base/text.h"

// A variable of the environment, or null. Unlike getenv's, its value is UTF-8 on every system.
const char *self_variable(Arena *arena, const char *name);

// The resolved path of this executable, or null. `invoked_as` is argv[0], and may be null.
const char *self_executable(Arena *arena, const char *invoked_as);

#endif
