// What a C compiler is, whatever it is called. It is asked once, and the cache keeps the answer.
#ifndef BACKENDS_C_TRAITS_H
#define BACKENDS_C_TRAITS_H

#include "backends/c/cc.h"

typedef struct CcTraits {
    int gcc_version;  // 0 unless it is gcc.
    bool is_for_i386;
    bool made_prebuilt_runtime;
    bool refuses_shortcuts;  // Learnt by trying.
} CcTraits;

// `macros` is what it prints for `-dM -E`: all that it defines.
CcTraits traits_of(Arena *arena, const Cc *cc, const char *macros);

#endif
