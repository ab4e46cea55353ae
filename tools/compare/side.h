// One program of a comparison: what it is made of, and what it does with the input.
#ifndef TOOLS_COMPARE_SIDE_H
#define TOOLS_COMPARE_SIDE_H

#include "backends/interp/sandbox.h"
#include "tools/educ/input_file.h"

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
    MEASURE_COUNT
} Measure;

typedef enum Ending {
    ENDING_NOT_COMPILED,
    ENDING_EXITED,
    ENDING_FAILED,
    ENDING_STOPPED,  // It was still running, so how it would end is not known.
} Ending;

typedef struct Side {
    Input input;
    const char *label;
    uint64_t measures[MEASURE_COUNT];
    const char *ir;  // Optimised. Only a page needs it.
    Ending ending;
    SandboxResult run;
} Side;

// Compiles the side's open input, and shows its diagnostics. Errors in the program are no trouble.
Status side_compile(Side *side);
void side_run(Side *side, SandboxSetup setup);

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
