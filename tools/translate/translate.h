// From a checked program in one language to the text of a program in another (docs/translation.md).
#ifndef TOOLS_TRANSLATE_TRANSLATE_H
#define TOOLS_TRANSLATE_TRANSLATE_H

#include "core/compilation.h"

typedef struct Translation {
    bool succeeded;
    Text text;
    // A warning for each rule by which the two programs can differ, or else why there is no text.
    Diagnostics diagnostics;
} Translation;

// The compilation must be checked and free of errors. Its tree is used up, and its arena holds the
// result.
Translation translate_program(Compilation *compilation, const Language *target);

#endif
