// The one lowering: from a checked tree to the IR, where conversions, checks, copies and the order
// of evaluation are all explicit.
#ifndef CORE_LOWER_LOWER_H
#define CORE_LOWER_LOWER_H

#include "core/diag/diag.h"
#include "core/ir/ir.h"
#include "core/syntax/ast.h"
#include "core/syntax/language.h"

typedef struct LowerOptions {
    bool wraps;        // Integer overflow wraps, and is no error.
    bool checks_time;  // The run has a time limit.
    bool marks;        // See core/lower/mark.h.
    bool marks_ints;   // So too.
} LowerOptions;

// The module is always returned, for its scratch memory to be freed. If an error has been
// reported, it is good for nothing else.
Module *lower_program(const Program *program, const Language *language, Diagnostics *diagnostics,
                      LowerOptions options);

// False if the checked program is too simple for lowering to report an error, as nearly all are.
bool lowering_may_refuse(const Program *program, const Source *source);

#endif
