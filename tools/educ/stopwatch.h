// What --time shows. Each function accepts a null stopwatch, and then does nothing.
#ifndef TOOLS_EDUC_STOPWATCH_H
#define TOOLS_EDUC_STOPWATCH_H

#include "core/compilation.h"

typedef struct Stopwatch Stopwatch;

Stopwatch *stopwatch_new(Arena *arena);
void stopwatch_start(Stopwatch *watch);

// Puts the time since the last lap down to `activity`.
void stopwatch_lap(Stopwatch *watch, Message activity);

// Runs the stages up to `goal`, with a lap for each of them and for each pass.
void stopwatch_advance(Stopwatch *watch, Compilation *compilation, Stage goal);

// Prints the laps to standard error, and forgets them.
void stopwatch_report(Stopwatch *watch, RtLocale locale);

#endif
