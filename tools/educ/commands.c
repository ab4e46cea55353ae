#include "tools/educ/commands.h"

const Command commands[] = {
    {"run", command_run, ONE_FILE, MSG_USAGE_RUN, MSG_ABOUT_RUN, .takes_output = true,
     .takes_arguments = true},
    {"--check", command_check, SOME_FILES, MSG_USAGE_CHECK, .about = MSG_ABOUT_CHECK},
    {"--emit", command_emit, ONE_FILE, MSG_USAGE_EMIT, MSG_ABOUT_EMIT, .takes_output = true},
    {"fix", command_fix, ONE_FILE, MSG_USAGE_FIX, MSG_ABOUT_FIX, .takes_output = true,
     .can_rewrite = true},
    {"explain", command_explain, CODE_OR_NOTHING, MSG_USAGE_EXPLAIN, .about = MSG_ABOUT_EXPLAIN},
    {"languages", command_languages, .about = MSG_ABOUT_LANGUAGES},
    {"--help", command_help, .about = MSG_ABOUT_HELP, .overrides = true},
    {"--version", command_version, .about = MSG_ABOUT_VERSION, .overrides = true},
    {0},
};

const Command *command_find(const char *name) {
    for (const Command *command = commands; command->name; command++)
        if (string_equal(command->name, name))
            return command;
    return NULL;
}
