// What educ can be asked to do. A command is a row in commands.c and a file in commands/.
#ifndef TOOLS_EDUC_COMMANDS_H
#define TOOLS_EDUC_COMMANDS_H

#include "tools/educ/flags.h"

typedef enum FileCount { NO_FILE, ONE_FILE, SOME_FILES, ANY_FILES, CODE_OR_NOTHING } FileCount;

typedef struct Command {
    const char *name;  // A first word, or the flag that chooses it.
    Status (*perform)(const Call *call);
    FileCount files;
    Message usage;  // Needed if it takes files.
    Message about;
    Message details;       // For its own --help.
    unsigned flag_groups;  // The flags that its own --help shows.
    bool takes_output, takes_arguments, can_rewrite;
    bool can_tell;   // --check is a flag of its own, and not another command.
    bool is_minor;   // The main help leaves it out.
    bool overrides;  // Whatever else the call says is ignored.
} Command;

extern const Command commands[];  // The first is the default, and the last has no name.

const Command *command_find(const char *name);

Status command_run(const Call *call);
Status command_check(const Call *call);
Status command_emit(const Call *call);
Status command_trace(const Call *call);
Status command_report(const Call *call);
Status command_compare(const Call *call);
Status command_translate(const Call *call);
Status command_fix(const Call *call);
Status command_fmt(const Call *call);
Status command_explain(const Call *call);
Status command_lsp(const Call *call);
Status command_languages(const Call *call);
Status command_new_language(const Call *call);
Status command_sdk(const Call *call);
Status command_help(const Call *call);
Status command_version(const Call *call);

#endif
