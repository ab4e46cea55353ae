// Whole constructs that beginners bring from other languages, such as C's `for` or Python's `if
// x:`. Mending one token by token would tell of one mistake many times, and could change its
// meaning.
#ifndef CORE_SYNTAX_RECOVERY_CONSTRUCTS_CONSTRUCTS_H
#define CORE_SYNTAX_RECOVERY_CONSTRUCTS_CONSTRUCTS_H

#include "core/syntax/recovery/recover.h"

// Finds the first token that did not fit because of a known construct. That construct's error
// takes the place of all from there on. Returns where it starts, or NO_CONSTRUCT.
uint32_t report_construct(Parser *p, const Mending *mending);
#define NO_CONSTRUCT UINT32_MAX

// Reports `#include` or `#define`, if that is what the foreign comment mark at `mark` begins.
bool report_directive(Parser *p, Span mark);

#endif
