// Recognising a loop that fills an array by making it one longer on every turn. If nothing can tell
// that the array is long too soon, it can get its whole length at once, before the loop.
//
//     for (i = 1; i < n; i++) {          v = grow(v, n - 1);
//         x = v[i - 1] * 2;          ->  for (i = 1; i < n; i++)
//         v = grow(v, i);                    v[i] = v[i - 1] * 2;
//         v[i] = x;
//     }
#ifndef CORE_OPT_LOOPS_FILLING_H
#define CORE_OPT_LOOPS_FILLING_H

#include "core/opt/loops/counting.h"

// A check of an index into the array. If it passes on the first turn, it does on every turn.
typedef struct FillingCheck {
    Instr *check;
    bool follows_growth;  // Then the index can only be too low.
} FillingCheck;

typedef struct Filling {
    VEC(Instr *) grows;  // All are to the same index, and every turn runs one.
    VEC(FillingCheck) checks;
} Filling;

// `array` is a phi of the loop's header. `filling` starts out zeroed.
bool find_filling(const IrFunc *func, const Loop *loop, const CountedLoop *c, const Instr *array,
                  Filling *filling);

#endif
