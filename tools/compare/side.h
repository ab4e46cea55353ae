// One program of a comparison: what it is made of, and what it does with the input.
#ifndef TOOLS_COMPARE_SIDE_H
#define TOOLS_COMPARE_SIDE_H

#include "backends/interp/sandbox.h"
#include "tools/compare/growth.h"

// Those from MEASURE_NODES on are known only if the program compiles.
typedef enum Measure {
    MEASURE_LINES,
    MEASURE_TOKENS,
    MEASURE_NODES,
    MEASURE_IR_BEFORE,
    MEASURE_IR_AFTER,
    MEASURE_CHECKS_BEFORE,
    MEASURE_CHECKS_AFTER,
    MEASURE_INSTRUCTIONS_RUN,
    MEASURE_CHECKS_RUN,
    MEASURE_COUNT
} Measure;

typedef enum Ending {
    ENDING_NOT_COMPILED,
    ENDING_EXITED,
    ENDING_FAILED,
    ENDING_STOPPED,  // It was still running, so how it would end is not known.
} Ending;

typedef struct Side {
    Compilation *compilation;
    const char *label;
    const char *file;  // It and the language are as given, even if a stored tree names others.
    const Language *language;
    bool compiles;
    uint64_t measures[MEASURE_COUNT];
    Growth growth;
    Ending ending;
    SandboxResult run;
} Side;

// Takes a new compilation through all its stages, and measures it. It must outlive the side.
Side side_compile(Compilation *compilation, const char *label);
bool side_reads_input(const Side *side);

// Stops the program after `instructions` or, if that is 0, after a few seconds' worth.
void side_run(Side *side, SandboxSetup setup, uint64_t instructions);

typedef enum Verdict {
    VERDICT_AGREE,
    VERDICT_OUTPUT_DIFFERS,
    VERDICT_ENDING_DIFFERS,
    VERDICT_UNFINISHED,  // They agree as far as they were run.
    VERDICT_NOT_COMPILED,
} Verdict;

typedef struct Finding {
    Verdict verdict;
    // If the output differs: the first character that does, and the start of its line.
    size_t offset, line_start;
    Position position;
} Finding;

Finding judge_sides(const Side *sides, uint32_t count);

#endif
