// The program's names in C. Each stays as it was written, unless C could not take it or it is
// taken already.
#ifndef BACKENDS_C_C_NAMES_H
#define BACKENDS_C_C_NAMES_H

#include "core/base/table.h"

// The names of the file, or those of one function.
typedef struct CNames {
    Arena *arena;
    Table taken;
    const struct CNames *outer;
    uint32_t temporaries;
} CNames;

CNames c_file_names(Arena *arena);

// `wanted` may be any text, or null for a temporary. Each call gives another name.
const char *c_claim_name(CNames *names, const char *wanted);

#endif
