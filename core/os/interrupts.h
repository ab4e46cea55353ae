// Putting off Ctrl-C and its kin while there is something to clean up.
//
// The signals are blocked, not caught. One that arrives stays pending, and ends the process in the
// usual way when it is released. So cleaning up is ordinary code, and needs no global.
#ifndef CORE_OS_INTERRUPTS_H
#define CORE_OS_INTERRUPTS_H

#include <signal.h>
#include <stdbool.h>

typedef struct Interrupts {
    sigset_t held;
    sigset_t previous_mask;
} Interrupts;

Interrupts interrupts_hold(void);
bool interrupts_pending(const Interrupts *interrupts);
void interrupts_release(const Interrupts *interrupts);

#endif
