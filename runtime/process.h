// Hosting a run in this process: its standard streams, its signals and its environment. Compiled
// programs and the educ command use this; the compiler library does not.
#ifndef RUNTIME_PROCESS_H
#define RUNTIME_PROCESS_H

#include "runtime/state.h"

// Starts the clock, if there is a time limit. The host's `stop` ends the process.
RtHost rt_process_host(const RtOptions *options, int argument_count, char *const *arguments);

// These settle an option that is left on automatic.
RtLocale rt_process_locale(RtLocale asked);
bool rt_process_color(RtColor asked);

#endif
