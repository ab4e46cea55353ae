// The educ command: a thin driver around the compiler library.
#include "frontends/builtin.h"
#include "tools/educ/command_line.h"
#include "tools/educ/commands.h"

#include <signal.h>
#include <stdlib.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { DEFAULT_LEVEL = 2 };

static bool is_switched_on(const char *variable) {
    const char *value = getenv(variable);
    return value && *value && !string_equal(value, "0");
}

int main(int argc, char **argv) {
    (void)signal(SIGXFSZ, SIG_IGN);  // Passing `ulimit -f` is then an error like a full disk.
#ifdef M_ARENA_MAX
    mallopt(M_ARENA_MAX, 1);  // Or the thread with the deep stack would reserve a heap of its own.
#endif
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
