// From the words of the command line to a Call, by the tables of flags and of commands.
#ifndef TOOLS_EDUC_COMMAND_LINE_H
#define TOOLS_EDUC_COMMAND_LINE_H

#include "tools/educ/call.h"

// `words` is ended by null. Complains of the first mistake, if there is one.
Status read_command_line(Call *call, char *const *words);

#endif
