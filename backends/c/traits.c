#include "backends/c/traits.h"

#include "backends/c/embedded.h"

#include <stdlib.h>

// 0 if it is not defined.
static int value_of(Arena *arena, const char *macros, const char *name) {
    const char *start = string_format(arena, "#define %s ", name), *line = strstr(macros, start);
    return line ? (int)strtol(line + strlen(start), NULL, 10) : 0;
}

CcTraits traits_of(Arena *arena, const Cc *cc, const char *macros) {
    bool imitates_gcc =
        value_of(arena, macros, "__clang__") || value_of(arena, macros, "__TINYC__");
    return (CcTraits){
        .gcc_version = imitates_gcc ? 0 : value_of(arena, macros, "__GNUC__"),
        .is_for_i386 = value_of(arena, macros, "__i386__") && value_of(arena, macros, "__GNUC__"),
        // One file may be several compilers: clang takes its target from the name that it is run
        // by.
        .made_prebuilt_runtime = cc_is(arena, cc, c_prebuilt_by, c_prebuilt_by_size) &&
                                 string_equal(macros, c_prebuilt_by_macros)};
}
