// Becoming a program whose file is temporary.
#ifndef CORE_OS_EXEC_H
#define CORE_OS_EXEC_H

#include "core/os/interrupts.h"

// Replaces this process with the program at `path`, releasing the `interrupts` that the caller
// holds. `folder` is removed once the program has started, or this process has died. Returns only
// if it cannot, with an errno.
int exec_and_remove(const char *path, char *const *arguments, const char *folder,
                    const Interrupts *interrupts);

#endif
