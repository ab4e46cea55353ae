// Applying the repairs that diagnostics are sure of, until a program has none left.
#ifndef TOOLS_FIX_FIX_H
#define TOOLS_FIX_FIX_H

#include "core/compilation.h"
#include "core/os/file.h"

typedef struct Fixed {
    Bytes program;  // Saved as the original was: untouched lines keep their bytes.
    Bytes report;   // Each repair, as a diagnostic whose severity is SEVERITY_FIXED.
    uint32_t repairs;
} Fixed;

// Takes what compilation_new takes. The result lives in `arena`, and may still have errors.
Fixed fix_program(Arena *arena, CompileOptions options, const char *name, Bytes program,
                  DiagStyle style);

#endif
