// Filling in the templates of a language's printer (core/syntax/printer.h).
#ifndef CORE_SYNTAX_FORM_H
#define CORE_SYNTAX_FORM_H

#include "core/base/arena.h"

// A hole that is not named, or whose `text` is null, is empty.
typedef struct Hole {
    const char *name, *text;
} Hole;

// `holes` is ended by one without a name. A null `form` is empty.
const char *form_fill(Arena *arena, const char *form, const Hole *holes);
#define FORM_FILL(arena, form, ...) form_fill(arena, form, (const Hole[]){__VA_ARGS__, {0}})

#endif
