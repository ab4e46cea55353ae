// Putting off Ctrl-C and its kin while there is something to clean up.
//
// One that arrives stays pending, and ends the process in the usual way when it is released. So
// cleaning up is ordinary code.
#ifndef CORE_OS_INTERRUPTS_H
#define CORE_OS_INTERRUPTS_H

#include <stdbool.h>

typedef struct Interrupts {
    unsigned held;  // A bit for each kind.
} Interrupts;

Interrupts interrupts_hold(void);
bool interrupts_pending(const Interrupts *interrupts);
void interrupts_release(const Interrupts *interrupts);

#endif
