// From generated C to an executable. Whatever happens, no temporary file or process is left.
#ifndef BACKENDS_C_EXECUTABLE_H
#define BACKENDS_C_EXECUTABLE_H

#include "backends/c/cache.h"
#include "backends/c/cc.h"
#include "backends/c/emit.h"

typedef struct Toolchain {
    Arena *arena;
    Cc cc;  // It must have been found.
    Cache cache;
    RtLocale locale;
} Toolchain;

typedef struct Build {
    CacheEntry executable;
    bool failed;
    Say problem;
    const char *log;  // What the C compiler said of the problem. May be null.
} Build;

// Whether it failed through a fault of the C compiler's own, so that another might do.
bool c_compiler_failed(Build build);

// Starts a key for the cache with this build of educ and the C compiler. The caller adds all else
// that the program depends on.
Text c_begin_key(const Toolchain *toolchain);

// Compiles at -O`level`, links with the runtime, and caches the result with `note` under `key`.
Build c_build(const Toolchain *toolchain, CProgram program, int level, Bytes key, Bytes note);

// Compiles only as far as assembly, which says what line of the C each instruction comes from.
Build c_assembly(const Toolchain *toolchain, CProgram program, int level, Bytes *assembly);

// Replaces this process with the program. Returns only if it cannot, with an errno.
int c_exec(const Toolchain *toolchain, CacheEntry executable, char *const *arguments);

#endif
