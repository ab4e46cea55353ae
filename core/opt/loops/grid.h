// A table that is stored row by row in one array. With the row and the column in range, an index
// can neither overflow nor leave the array.
//
//     v = new int[height * width];
//     v[row * width + column] = 0;    // If 0 <= row < height, and 0 <= column < width.
#ifndef CORE_OPT_LOOPS_GRID_H
#define CORE_OPT_LOOPS_GRID_H

#include "core/opt/loops/ordering.h"

// `area` is a product that did not overflow. The start of a row lies from zero to `area`, and a
// cell from zero to one less.
bool is_row_start(const ValueRange *ranges, const Instr *value, const Instr *area);
bool is_cell(const ValueRange *ranges, const Instr *value, const Instr *area);

#endif
