// The difference between two lists of lines.
#ifndef TOOLS_VIEWS_DIFF_H
#define TOOLS_VIEWS_DIFF_H

#include "core/base/arena.h"

typedef struct DiffLine {
    const char *text;
    uint32_t site;  // Carried along, and not compared.
    char change;    // In a hunk: '+', '-' or ' '.
} DiffLine;

typedef VEC(DiffLine) DiffLines;

// Some changes, with the lines round them.
typedef struct Hunk {
    uint32_t old_line, new_line;  // Where it starts, from 1.
    DiffLines lines;
} Hunk;

typedef VEC(Hunk) Hunks;

// Empty if the two are alike. Takes O(n log n) time, and its working memory from `scratch`.
Hunks diff_lines(Arena *arena, Arena *scratch, DiffLines before, DiffLines after);

#endif
