// Where a command's result goes: the file that -o names, or else standard output.
#ifndef TOOLS_EDUC_OUTPUT_H
#define TOOLS_EDUC_OUTPUT_H

#include "tools/educ/call.h"

enum { MODE_DOCUMENT = 0666, MODE_EXECUTABLE = 0777 };

// Refuses an -o that would destroy someone's program.
Status output_check(const Call *call);

Status output_write(const Call *call, Bytes bytes, mode_t mode);
Status output_print(const Call *call, Bytes bytes);  // To standard output, whatever -o says.

#endif
