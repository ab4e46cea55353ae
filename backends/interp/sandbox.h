// Runs a program inside the calling process: input comes from bytes, output is captured, and all
// the memory of the run is reclaimed however it ends.
#ifndef BACKENDS_INTERP_SANDBOX_H
#define BACKENDS_INTERP_SANDBOX_H

#include "backends/interp/interp.h"

typedef struct Sandbox Sandbox;

// Where a run gets its input: the bytes, or else the hook, which is as in RtHost.
typedef struct SandboxInput {
    const char *bytes;
    size_t size;
    long (*read)(void *context, char *bytes, size_t size);
    void *context;
    // Told, before `read`, of what has been printed since the last one. May be null.
    void (*prompt)(void *context, const char *bytes, size_t size);
} SandboxInput;

// How the program is started. All may be left empty.
typedef struct SandboxSetup {
    SandboxInput input;
    int argument_count;
    char *const *arguments;
    RtOptions run;  // Its limits on memory and output are run-time errors, as in any run.
    const volatile int *time_is_up;  // See InterpOptions.
} SandboxSetup;

// Passing one of these stops the run, and is no fault of the program. Zero is no bound.
typedef struct SandboxBounds {
    uint64_t instructions;
    uint64_t work;  // Bytes of strings and arrays filled, copied or compared.
    size_t output;  // Bytes.
} SandboxBounds;

typedef struct SandboxOptions {
    SandboxSetup setup;
    SandboxBounds bounds;
    // Told of each `mark` instruction (core/lower/mark.h). It may call sandbox_stop.
    void (*on_mark)(void *context, Sandbox *sandbox, const Machine *machine, const Instr *instr);
    void *context;
} SandboxOptions;

typedef enum SandboxEnd {
    SANDBOX_EXITED,
    SANDBOX_FAILED,  // A run-time error.
    SANDBOX_STOPPED,
    SANDBOX_TOO_MANY_INSTRUCTIONS,
    SANDBOX_TOO_MUCH_WORK,
    SANDBOX_TOO_MUCH_OUTPUT,
} SandboxEnd;

// The output from `offset` on, up to the next of these, was printed by the statement at `span`.
typedef struct Printing {
    size_t offset;
    Span span;
} Printing;

typedef struct SandboxFailure {
    const char *code, *message;
    Span span;
    Text report;  // What an ordinary run writes to standard error.
} SandboxFailure;

typedef struct SandboxResult {
    SandboxEnd end;
    int status;  // If it exited or failed.
    Text output;
    VEC(Printing) printings;
    uint64_t instructions;  // Of the IR, but for phis, marks and the counting of references.
    SandboxFailure failure;
    uint64_t checks;  // How many of the instructions were checks.
} SandboxResult;

// The result lives in `arena`. The module is left as it was.
SandboxResult sandbox_run(Arena *arena, const Module *module, SandboxOptions options);

// The source line that printed this byte of the output. 0 if there is no such byte.
uint32_t sandbox_line_of_output(const SandboxResult *result, Source *source, size_t offset);

// For `on_mark`.
const SandboxResult *sandbox_so_far(const Sandbox *sandbox);
_Noreturn void sandbox_stop(Sandbox *sandbox);

#endif
