// Flags that shorten the wait for the C compiler, but that not every compiler has.
#ifndef BACKENDS_C_SHORTCUTS_H
#define BACKENDS_C_SHORTCUTS_H

#include "backends/c/traits.h"

typedef VEC(const char *) Arguments;

void add_arguments(Arena *arena, Arguments *arguments, const char *const *more);  // Ended by null.

// Adds none where the user has given the compiler flags of their own, or it has refused them.
void add_shortcuts(Arena *arena, Arguments *arguments, const Cc *cc, CcTraits traits, int level);

#endif
