// Executables, and becoming one.
#ifndef CORE_OS_EXEC_H
#define CORE_OS_EXEC_H

#include "core/os/interrupts.h"

extern const bool exec_compiler_is_usual;    // Whether to wonder that there is no C compiler.
extern const char exec_suffix[];             // What the name of an executable ends with.
extern const char *const exec_link_flags[];  // What a C compiler needs to link the runtime.

// Replaces this process with the program at `path`. Returns only if it cannot, with an errno.
int exec_program(const char *path, char *const *arguments);

// The same for a temporary program, releasing the `interrupts` that the caller holds. `folder` is
// removed once the program no longer needs it, or this process has died.
int exec_and_remove(const char *path, char *const *arguments, const char *folder,
                    const Interrupts *interrupts);

#endif
