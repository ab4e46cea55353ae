// Copying blocks, for the passes that inline a function or duplicate a loop.
#ifndef CORE_OPT_CLONE_H
#define CORE_OPT_CLONE_H

#include "core/ir/ir.h"

// The copy of each value, by id, and of each block, by index. Null where there is none.
typedef struct Copies {
    Instr **values;
    IrBlock **blocks;
} Copies;

Copies new_copies(const IrFunc *source);  // In scratch memory.

Instr *copy_of(Copies copies, Instr *value);  // The value itself, if it has none.

// A value that has a copy already is not copied again. Edges that leave the blocks are joined to
// their targets. Those that enter them are the caller's to redirect.
void clone_blocks(IrFunc *into, IrBlock *const *blocks, uint32_t count, Copies copies);

#endif
