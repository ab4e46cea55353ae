#include "tools/educ/commands.h"

enum {
    SPEAKS = 1 << FLAGS_OF_LOCALE,
    READS_SOURCE = SPEAKS | 1 << FLAGS_OF_LANGUAGE | 1 << FLAGS_OF_SOURCE,
    FEEDS = 1 << FLAGS_OF_INPUT | 1 << FLAGS_OF_READING,
    CHECKS = READS_SOURCE | 1 << FLAGS_OF_RULES,
    COMPILES = CHECKS | 1 << FLAGS_OF_OUTPUT | 1 << FLAGS_OF_CODE,
};

// clang-format off
const Command commands[] = {
    {"run", command_run, ONE_FILE, MSG_USAGE_RUN, MSG_ABOUT_RUN, MSG_DETAILS_RUN,
     COMPILES | 1 << FLAGS_OF_RUNNING | 1 << FLAGS_OF_READING,
     .takes_output = true, .takes_arguments = true},
    {"--check", command_check, SOME_FILES, MSG_USAGE_CHECK, MSG_ABOUT_CHECK, MSG_DETAILS_CHECK,
     .flag_groups = CHECKS},
    {"fix", command_fix, ONE_FILE, MSG_USAGE_FIX, MSG_ABOUT_FIX, MSG_DETAILS_FIX,
     READS_SOURCE | 1 << FLAGS_OF_OUTPUT | 1 << FLAGS_OF_REWRITING,
     .takes_output = true, .can_rewrite = true},
    {"fmt", command_fmt, SOME_FILES, MSG_USAGE_FMT, MSG_ABOUT_FMT, MSG_DETAILS_FMT,
     READS_SOURCE | 1 << FLAGS_OF_OUTPUT | 1 << FLAGS_OF_REWRITING,
     .takes_output = true, .can_rewrite = true, .can_tell = true},
    {"explain", command_explain, CODE_OR_NOTHING, MSG_USAGE_EXPLAIN, MSG_ABOUT_EXPLAIN,
     MSG_DETAILS_EXPLAIN, .flag_groups = SPEAKS | 1 << FLAGS_OF_LANGUAGE},
    {"--emit", command_emit, ONE_FILE, MSG_USAGE_EMIT, MSG_ABOUT_EMIT, MSG_DETAILS_EMIT,
     COMPILES | 1 << FLAGS_OF_FORMAT, .takes_output = true},
    {"trace", command_trace, ONE_FILE, MSG_USAGE_TRACE, MSG_ABOUT_TRACE, MSG_DETAILS_TRACE,
     CHECKS | 1 << FLAGS_OF_OUTPUT | 1 << FLAGS_OF_FORMAT | FEEDS | 1 << FLAGS_OF_TRACING,
     .takes_output = true, .takes_arguments = true},
    {"report", command_report, ONE_FILE, MSG_USAGE_REPORT, MSG_ABOUT_REPORT, MSG_DETAILS_REPORT,
     COMPILES | FEEDS, .takes_output = true, .takes_arguments = true},
    {"compare", command_compare, ANY_FILES, MSG_USAGE_COMPARE, MSG_ABOUT_COMPARE,
     MSG_DETAILS_COMPARE,
     COMPILES | 1 << FLAGS_OF_FORMAT | FEEDS | 1 << FLAGS_OF_COMPARING,
     .takes_output = true, .takes_arguments = true},
    {"translate", command_translate, ONE_FILE, MSG_USAGE_TRANSLATE, MSG_ABOUT_TRANSLATE,
     MSG_DETAILS_TRANSLATE,
     READS_SOURCE | 1 << FLAGS_OF_OUTPUT | 1 << FLAGS_OF_INPUT | 1 << FLAGS_OF_TRANSLATING,
     .takes_output = true},
    {"lsp", command_lsp, .about = MSG_ABOUT_LSP, .details = MSG_DETAILS_LSP,
     .flag_groups = SPEAKS | 1 << FLAGS_OF_LANGUAGE | 1 << FLAGS_OF_SERVING, .is_minor = true},
    {"languages", command_languages, .about = MSG_ABOUT_LANGUAGES,
     .details = MSG_DETAILS_LANGUAGES, .flag_groups = SPEAKS},
    {"new-language", command_new_language, ANY_FILES, MSG_USAGE_NEW_LANGUAGE,
     MSG_ABOUT_NEW_LANGUAGE, MSG_DETAILS_NEW_LANGUAGE, .flag_groups = SPEAKS},
    {"--sdk", command_sdk, .details = MSG_DETAILS_SDK, .flag_groups = SPEAKS, .is_minor = true},
    {"--help", command_help, .about = MSG_ABOUT_HELP, .is_minor = true, .overrides = true},
    {"--version", command_version, .about = MSG_ABOUT_VERSION, .is_minor = true, .overrides = true},
    {0},
};
// clang-format on

const Command *command_find(const char *name) {
    for (const Command *command = commands; command->name; command++)
        if (string_equal(command->name, name))
            return command;
    return NULL;
}
