// The system's C compiler: finding it, and running it. No shell is ever involved.
#ifndef BACKENDS_C_CC_H
#define BACKENDS_C_CC_H

#include "core/os/file.h"
#include "core/os/interrupts.h"

typedef struct Cc {
    const char *name;         // As the user gave it.
    VEC(const char *) words;  // Its path, then any arguments that came with it. Empty if not found.
    bool was_asked_for;       // Then no other may take its place.
} Cc;

// `asked` may be null, for $CC or else the usual names. Unless the whole of it names a program, it
// is split at blanks, as in "gcc -m32".
Cc cc_find(Arena *arena, const char *asked);

// Replaces a compiler that educ chose with the next of the usual ones, if there is another.
bool cc_find_next(Arena *arena, Cc *cc);

// Writes what tells this compiler from another, or from itself after an upgrade, without running
// it.
void cc_write_identity(const Cc *cc, Text *out);

// Whether it is the program at `path`, which has that size, with no flags added.
bool cc_is(Arena *arena, const Cc *cc, const char *path, long long size);

typedef struct CcOutcome {
    bool succeeded;
    int error;        // An errno, if it could not be started.
    int signal;       // If one ended it.
    const char *log;  // The start of what it printed.
} CcOutcome;

// Runs it with `arguments`, which end with a null. Its own temporary files go in `folder`.
CcOutcome cc_run(Arena *arena, const Cc *cc, const char *const *arguments, const char *folder,
                 const Interrupts *interrupts);

#endif
