// educ --sdk: prints the folder of the headers and scripts that a plug-in is built with.
#include "tools/educ/sdk.h"

#include "tools/educ/commands.h"
#include "tools/educ/output_file.h"

#include <stdlib.h>
#include <unistd.h>

static const char *resolve(Arena *arena, const char *path) {
    char *resolved = path ? realpath(path, NULL) : NULL;
    const char *copy = resolved ? arena_copy(arena, resolved, strlen(resolved)) : NULL;
    free(resolved);
    return copy;
}

const char *own_executable(const Call *call) {
    const char *path = resolve(call->arena, "/proc/self/exe");
    if (path || !call->invoked_as)
        return path;
    return resolve(call->arena, file_find_program(call->arena, call->invoked_as));
}

Status command_sdk(const Call *call) {
    static const char *const places[] = {"include/educ", "../include/educ"};
    Arena *arena = call->arena;
    const char *educ = own_executable(call);
    for (size_t i = 0; educ && i < COUNT_OF(places); i++) {
        int length = (int)(strrchr(educ, '/') - educ);
        const char *sdk = resolve(arena, string_format(arena, "%.*s/%s", length, educ, places[i]));
        if (sdk && access(string_format(arena, "%s/tools/make/plugin.sh", sdk), R_OK) == 0)
            return output_print(call, bytes_of_string(string_format(arena, "%s\n", sdk)));
    }
    return complain(call, SAY(MSG_NO_SDK, educ ? educ : "educ"));
}
