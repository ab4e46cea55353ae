// The entries of `educ explain`. entries/README.md describes their files.
#ifndef TOOLS_EXPLAIN_EXPLANATIONS_H
#define TOOLS_EXPLAIN_EXPLANATIONS_H

#include "core/os/file.h"

typedef struct Example {
    const char *language;  // Its id.
    const char *wrong, *right;
} Example;

typedef struct Explanation {
    const char *code, *summary, *cause;
    VEC(Example) examples;
} Explanation;

typedef VEC(Explanation) Explanations;

Explanations explanations_read(Arena *arena, RtLocale locale);  // In order of code.

// Every file, each after a line `== code CODE`. The Makefile generates the definition.
extern const char explanation_files[];

#endif
