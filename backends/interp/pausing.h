// A run that hands control back and goes on later, for a host that must never wait: a web page.
#ifndef BACKENDS_INTERP_PAUSING_H
#define BACKENDS_INTERP_PAUSING_H

#include "backends/interp/interp.h"

// Uses the module up, and runs nothing yet. `has_input` is asked before each read, with the host's
// context, whether the read could be done without waiting. If it is null, a read never pauses.
Machine *interp_begin(Module *module, RtHost host, InterpOptions options,
                      bool (*has_input)(void *context));

typedef enum Pause { PAUSE_ASKED, PAUSE_AT_READ, PAUSE_AT_END } Pause;

// Runs until the next pause, which comes at the latest before the last of so many jumps and calls.
// There must be at least two. The host's `stop` may be called first.
Pause interp_resume(Machine *machine, uint32_t jumps);

void interp_pause_at_next_jump(Machine *machine);  // For the host's hooks.

int interp_end(Machine *machine, const Module *module);  // After PAUSE_AT_END: the exit status.

#endif
