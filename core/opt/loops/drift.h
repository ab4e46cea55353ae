// How far a loop's variable can move in one turn. One that must move bounds the number of turns,
// and that bounds all the others.
//
//     for (i = 0; i < n; i++)    // i moves by 1, so there are fewer turns than the largest int.
//         if (prime[i])
//             count++;           // count moves by 0 or 1, so it cannot overflow.
#ifndef CORE_OPT_LOOPS_DRIFT_H
#define CORE_OPT_LOOPS_DRIFT_H

#include "core/opt/loops/ordering.h"

// What one turn adds to an int phi. Returns false if that has no bound, or the phi starts no loop.
// `ranges` must hold on every turn.
bool find_drift(const Instr *phi, const ValueRange *ranges, Interval *drift);

// The most turns that a variable can have taken to get from `start` to `now`, or RT_MAX(64) if
// there is no telling.
RtInt most_turns(Interval start, Interval drift, Interval now);

// Where a variable lies after at most so many turns.
Interval after_turns(Interval start, Interval drift, RtInt turns);

#endif
