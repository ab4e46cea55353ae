// Running another program to its end, with no shell, and leaving no process behind.
#ifndef CORE_OS_CHILD_H
#define CORE_OS_CHILD_H

#include "core/base/text.h"
#include "core/os/interrupts.h"

typedef struct Child {
    int error;  // An errno if it could not be started; EINTR if it was interrupted.
    bool succeeded;
    int signal;          // If one ended it.
    const char *output;  // The start of its standard output and error.
} Child;

// `words` are its path and arguments, ended by null. It reads nothing, and its TMPDIR is `folder`.
// If one of the `interrupts` that the caller holds arrives, it is killed with all that it started.
Child child_run(Arena *arena, const char *const *words, const char *folder,
                const Interrupts *interrupts);

// The same, but after `milliseconds` it is killed too, and the error is ETIMEDOUT.
Child child_run_within(Arena *arena, const char *const *words, const char *folder,
                       const Interrupts *interrupts, int milliseconds);

#endif
