// Where a command's result goes: the file that -o names, or else standard output.
#ifndef TOOLS_EDUC_OUTPUT_FILE_H
#define TOOLS_EDUC_OUTPUT_FILE_H

#include "tools/educ/call.h"

enum { MODE_DOCUMENT = 0666, MODE_EXECUTABLE = 0777 };

// Refuses an -o that would destroy someone's program, and a --write that has no file to save.
Status output_check(const Call *call);

Status output_write(const Call *call, Bytes bytes, unsigned mode);
Status output_print(const Call *call, Bytes bytes);  // To standard output, whatever -o says.

// $COLUMNS, or else the width of the terminal that the result goes to, or else 0.
size_t output_width(const Call *call);

// For --write: saves `after` in one step, if it differs and the file still holds `before`.
Status output_rewrite(const Call *call, const char *path, Bytes before, Bytes after);

#endif
