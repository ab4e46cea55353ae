// Interrupts are signals, and are held by blocking them.
#ifndef CORE_OS_POSIX_SIGNAL_MASK_H
#define CORE_OS_POSIX_SIGNAL_MASK_H

#include "core/os/interrupts.h"

#include <signal.h>

sigset_t signal_mask_before(const Interrupts *interrupts);

#endif
