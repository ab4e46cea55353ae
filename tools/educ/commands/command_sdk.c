// educ --sdk: prints the folder of the headers and scripts that a plug-in is built with.
#include "tools/educ/sdk.h"

#include "core/os/path.h"
#include "core/os/self.h"
#include "core/os/shared_library.h"
#include "tools/educ/commands.h"
#include "tools/educ/output_file.h"

const char *own_executable(const Call *call) {
    return self_executable(call->arena, call->invoked_as);
}

Status command_sdk(const Call *call) {
    static const char *const places[] = {"include/educ", "../include/educ"};
    if (!shared_library_is_supported)
        return complain(call, SAY(MSG_NO_PLUGINS_HERE));
    Arena *arena = call->arena;
    const char *educ = own_executable(call);
    for (size_t i = 0; educ && i < COUNT_OF(places); i++) {
        int length = (int)(strrchr(educ, '/') - educ);
        const char *sdk =
            path_resolve(arena, string_format(arena, "%.*s/%s", length, educ, places[i]));
        if (sdk &&
            path_info(string_format(arena, "%s/tools/make/plugin.sh", sdk)).kind == PATH_FILE)
            return output_print(call, bytes_of_string(string_format(arena, "%s\n", sdk)));
    }
    return complain(call, SAY(MSG_NO_SDK, educ ? educ : "educ"));
}
