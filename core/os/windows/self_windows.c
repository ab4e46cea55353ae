#include "core/os/self.h"

#include "core/os/path.h"
#include "core/os/windows/calls_windows.h"

const char *self_variable(Arena *arena, const char *name) {
    const wchar_t *wide_name = wide_string(arena, name);
    DWORD size = GetEnvironmentVariableW(wide_name, NULL, 0);
    if (size == 0)
        return NULL;
    wchar_t *value = NEW_ARRAY(arena, wchar_t, size);
    GetEnvironmentVariableW(wide_name, value, size);
    return narrow_string(arena, value);
}

const char *self_executable(Arena *arena, const char *invoked_as) {
    (void)invoked_as;
    WidePath path;
    DWORD length = GetModuleFileNameW(NULL, path.text, LONGEST_PATH);
    if (length == 0 || length == LONGEST_PATH)
        return NULL;
    return path_resolve(arena, narrow_string(arena, path.text));
}
