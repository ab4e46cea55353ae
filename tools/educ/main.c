// The educ command: a thin driver around the compiler library.
#include "frontends/builtin.h"
#include "tools/educ/command_line.h"
#include "tools/educ/commands.h"

#include "runtime/system.h"
#include <stdlib.h>

enum { DEFAULT_LEVEL = 2 };

static bool is_switched_on(const char *variable) {
    const char *value = getenv(variable);
    return value && *value && !string_equal(value, "0");
}

int main(int argc, char **argv) {
    rt_system_begin(&argc, &argv);
    Arena arena = {.exhausted = exit_for_lack_of_memory};
    Call call = {.arena = &arena,
                 .languages = builtin_languages,
                 .invoked_as = argv[0],
                 .compile.verifies_passes = is_switched_on("EDUC_VERIFY"),
                 .level = DEFAULT_LEVEL,
                 .settings.arena = &arena};
    Status status = read_command_line(&call, argv + (argc > 0));
    prepare_for_lack_of_memory(&call);
    if (status == STATUS_OK)
        status = call.command->perform(&call);
    arena_free(&arena);
    return (int)status;
}
