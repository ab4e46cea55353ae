// Where the elements of an int array lie. If the function makes the array and shows it to no one,
// they are what its own stores put there, or zero.
//
//     v[i] = x % 10;
//     y = v[j] * v[k];    // This is at most 81.
#ifndef CORE_OPT_LOOPS_ELEMENTS_H
#define CORE_OPT_LOOPS_ELEMENTS_H

#include "core/opt/loops/ordering.h"

static inline bool is_new_int_array(const Instr *value) {
    return value->op == OP_NEW && ir_is_int(ir_element(value->type));
}

// Gives each such array the interval of its elements. `ranges` has those of the function's ints,
// and zeros for its arrays.
void find_elements(const IrFunc *func, ValueRange *ranges);

#endif
