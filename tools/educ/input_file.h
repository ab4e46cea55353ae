// A source file named on the command line: reading it, compiling it, and showing what is wrong.
#ifndef TOOLS_EDUC_INPUT_FILE_H
#define TOOLS_EDUC_INPUT_FILE_H

#include "tools/educ/call.h"

typedef struct Input {
    const Call *call;
    Arena arena;
    const char *name;  // As messages give it.
    Bytes bytes;
    const Language *language;
    RuleChanges changes;       // The compilation has a copy of the language, with these made.
    Compilation *compilation;  // Null until it is first needed.
    Bytes diagnostics;         // As they were shown.
} Input;

// Reads the file, settles its language, and calls `work`. Complains instead, if it cannot.
Status with_input(const Call *call, const char *path, Status (*work)(Input *input));

// The same in two steps, for a command with several files at once. A null `language` leaves it to
// the extension. The input must be closed, whatever the status.
Status input_open(Input *input, const Call *call, const char *path, const Language *language);
void input_close(Input *input);

// Makes the compilation, unless the file turns out not to be text.
Status input_decode(Input *input);

// As compilation_advance, and timed if --time was given.
bool input_advance(Input *input, Stage goal);

// Shows the diagnostics so far, and returns the status that they call for.
Status input_report(Input *input);

// The three above, in turn.
Status input_compile(Input *input, Stage goal);

// The same, going only as far as it takes to find every error.
Status input_check(Input *input);

const Language *language_by_extension(const Call *call, const char *path);  // May be null.

#endif
