// The compiler as a library: one Compilation takes one file from its bytes to optimised IR.
//
//     Compilation *compilation = compilation_new(options, "hello.txt", bytes, size);
//     if (compilation_advance(compilation, STAGE_OPTIMISED))
//         use(compilation->module);
//     show(&compilation->diagnostics);
//     compilation_free(compilation);
#ifndef CORE_COMPILATION_H
#define CORE_COMPILATION_H

#include "core/lower/lower.h"
#include "core/opt/optimise.h"
#include "core/stored/forms.h"
#include "core/stored/ir/read_ir.h"
#include "core/stored/tree/read_tree.h"

typedef enum Stage {
    STAGE_DECODED,
    STAGE_PARSED,
    STAGE_CHECKED,
    STAGE_LOWERED,
    STAGE_OPTIMISED,
} Stage;

// Only the language is required. It may be a stored form (core/stored/forms.h): a tree needs
// `languages` too, and the one that it names takes the form's place once it has been read.
typedef struct CompileOptions {
    const Language *language;
    const Language *const *languages;  // All that are known, ended by null: errors draw on them.
    RuleChanges changes;               // For the language that a stored tree names.
    bool only_shows_ir;  // So stored IR that no pass will see is left as written, and must not run.
    RtLocale locale;
    bool strict;
    const char *const *silenced;  // See Diagnostics.
    LowerOptions lower;
    const Pass *const *passes;  // Ended by null.
    bool verifies_passes;       // What lowering made is always verified.
    PassObserver observer;
    void (*exhausted)(void);  // See Arena.
} CompileOptions;

typedef struct Compilation {
    Arena arena;  // It holds all that follows.
    CompileOptions options;
    Stage stage;  // The last one that was run, with errors or without.
    Source *source;
    Diagnostics diagnostics;  // In source order.
    Program *program;         // Null if the syntax errors left no tree.
    Origins *origins;         // Of a stored tree. Else null.
    WrittenIr written;        // Of stored IR.
    Module *module;
    PassFault fault;  // A bug in educ. It has no pass if lowering is to blame.
} Compilation;

// `bytes` must outlive the compilation, be followed by a NUL, and number at most MAX_SOURCE_BYTES.
// Returns null if there is no memory.
Compilation *compilation_new(CompileOptions options, const char *name, const char *bytes,
                             size_t size);
void compilation_free(Compilation *compilation);

// Runs the stages up to `goal` that have not run yet, and returns whether all is well. A tree that
// was mended after a syntax error is still checked, but nothing with an error is lowered.
bool compilation_advance(Compilation *compilation, Stage goal);

// A second module, as the passes get it. The caller frees its `scratch`.
Module *compilation_lower_again(Compilation *compilation, Diagnostics *diagnostics);

#endif
