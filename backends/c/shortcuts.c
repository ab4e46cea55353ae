#include "backends/c/shortcuts.h"

#include "core/os/path.h"

// gold links in two thirds of the time.
static const char *const quick_linking[] = {"-fuse-ld=gold", "-fno-use-linker-plugin", NULL};

// clang-format off
static const char *const tuned_gcc[] = {
    // educ's own passes have done these,
    "-fno-tree-pre", "-fno-code-hoisting", "-fno-tree-vrp", "-fno-tree-bit-ccp", "-fno-gcse",
    "-fno-rerun-cse-after-loop", "-fno-cse-follow-jumps", "-fno-partial-inlining", "-fno-ipa-cp",
    "-fno-ipa-bit-cp", "-fno-ipa-vrp", "-fno-ipa-pure-const", "-fno-ipa-reference",
    // and these find next to nothing in the C that it writes.
    "-fno-tree-sra", "-fno-ipa-sra", "-fno-ipa-icf", "-fno-tree-pta", "-fno-dse",
    "-fno-tree-dse", "-fno-tree-reassoc", "-fno-tree-tail-merge", "-fno-crossjumping",
    "-fno-store-merging", "-fno-optimize-strlen", "-fno-tree-slp-vectorize", "-fno-schedule-insns2",
    "-fno-isolate-erroneous-paths-dereference", "-fno-reorder-blocks-and-partition",
    "-fno-asynchronous-unwind-tables",
    // A short loop runs faster if it lies within one cache line.
    "-falign-loops=64",
    // gcc takes a check for part of a loop's test, and would copy both to the front.
    "--param=max-loop-header-insns=3",
    // What is marked as rare is far rarer than the one time in ten that gcc assumes.
    "--param=builtin-expect-probability=99",
    // Once gcc has moved nested loops into their caller, it takes them all for cold, and gives
    // the innermost no registers.
    "-fno-inline-functions-called-once",
    NULL};
// clang-format on

void add_arguments(Arena *arena, Arguments *arguments, const char *const *more) {
    for (; *more; more++)
        VEC_PUSH(arena, *arguments, *more);
}

void add_shortcuts(Arena *arena, Arguments *arguments, const Cc *cc, CcTraits traits, int level) {
    if (cc->words.count > 1 || traits.refuses_shortcuts)
        return;
    if (path_find_program(arena, "ld.gold"))
        add_arguments(arena, arguments, quick_linking);
    if (level == 2 && traits.gcc_version > 0)
        add_arguments(arena, arguments, tuned_gcc);
    if (level == 2 && traits.gcc_version >= 11)  // It has this pass too.
        VEC_PUSH(arena, *arguments, "-fno-ipa-modref");
}
