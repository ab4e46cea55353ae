// Guessing what a call meant by a word that names no source file.
#ifndef TOOLS_EDUC_SUGGEST_H
#define TOOLS_EDUC_SUGGEST_H

#include "tools/educ/commands.h"

// The command that a user would call by this word: `check` is `--check`. Null if there is none.
const Command *command_called(const char *word);

// Each complains if it has a suggestion, and otherwise returns STATUS_OK.
Status suggest_file(const Call *call, const char *path);     // `ola`, beside ola.brl.
Status suggest_command(const Call *call, const char *word);  // `tarce`.

#endif
