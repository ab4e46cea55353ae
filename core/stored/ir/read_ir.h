// Reads the IR's text form (specs/ir.md), as ir/print.h writes it or as a person would.
#ifndef CORE_STORED_IR_READ_IR_H
#define CORE_STORED_IR_READ_IR_H

#include "core/diag/diag.h"
#include "core/ir/ir.h"

// Reads `diagnostics->source`, which may hold anything. Returns a verified module, whose `scratch`
// the caller frees, or else null after reporting the first error.
//
// The program that the sites speak of is not at hand, so the module's source is a blank one that is
// just large enough to have all their lines and columns.
Module *ir_read(Diagnostics *diagnostics);

// The same, with where each instruction is written: `spans[func->index][instr->id]`.
typedef struct WrittenIr {
    Module *module;
    Span **spans;
} WrittenIr;
WrittenIr ir_read_written(Diagnostics *diagnostics);

#endif
