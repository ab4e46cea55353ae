// Records a run, statement by statement, as the document that specs/trace.md describes.
#ifndef TOOLS_TRACE_TRACE_H
#define TOOLS_TRACE_TRACE_H

#include "backends/interp/sandbox.h"
#include "core/compilation.h"

#include <cjson/cJSON.h>

enum { TRACE_USUAL_STEPS = 10000, TRACE_USUAL_BYTES = 750000 };

// All may be left empty.
typedef struct TraceOptions {
    SandboxSetup setup;  // The input, the arguments, and the locale of a run-time error.
    uint32_t steps;      // The most to record. Zero is TRACE_USUAL_STEPS.
    size_t bytes;        // Roughly, the most that they may take as JSON. Zero is TRACE_USUAL_BYTES.
} TraceOptions;

typedef struct Trace {
    // The caller deletes it. Null if the program is too complex to lower with marks, which the
    // compilation's diagnostics then say.
    cJSON *document;
    SandboxResult run;  // It lives as long as the compilation.
} Trace;

// The compilation must have been checked without errors. It may have gone further: the program is
// lowered afresh, and the compilation's own module is left alone.
Trace trace_program(Compilation *compilation, TraceOptions options);

#endif
