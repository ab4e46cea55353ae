// All that the runtime asks of the operating system. Each system has one file beside this one.
#ifndef RUNTIME_SYSTEM_H
#define RUNTIME_SYSTEM_H

#include "runtime/state.h"

enum { RT_STDIN, RT_STDOUT, RT_STDERR };

// The first call of `main`. From then on the arguments are UTF-8, the standard streams pass bytes
// unchanged, and a file that grows too large is an error like a full disk.
void rt_system_begin(int *argc, char ***argv);

// Makes a closed pipe an error of the write. Sets rt_time_is_up after `milliseconds`, unless that
// is 0, and from then on interrupts whatever read or write is waiting.
void rt_system_begin_run(RtInt milliseconds);

// Calls `notice` at the first Ctrl-C, unless those are being ignored. Whatever it does, the process
// ends a second later at most, as rt_system_end_interrupted ends it: as if nothing had caught it.
void rt_system_catch_interrupt(void (*notice)(void));
RT_FAILS void rt_system_end_interrupted(void);

// These return a count of bytes or an RT_IO_ value. A write of none should be tried again.
long rt_system_read(char *bytes, size_t size);
long rt_system_write(int stream, const char *bytes, size_t size);

bool rt_system_is_terminal(int stream);
bool rt_system_outputs_meet(void);  // Standard output and error are one terminal, pipe or file.
bool rt_system_enable_color(int stream);  // Returns whether the stream now shows colours.
RtLocale rt_system_locale(void);          // For when the environment names none.

// Calls `work` on a stack of `size` bytes, or of as many as can be had. If they run out it calls
// `overflowed`, which must end the process.
void rt_system_call_deep(size_t size, void (*work)(void), void (*overflowed)(void));

#endif
