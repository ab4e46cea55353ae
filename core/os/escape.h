// Leaving nested calls at once. This is setjmp and longjmp, in a form that WebAssembly can have.
#ifndef CORE_OS_ESCAPE_H
#define CORE_OS_ESCAPE_H

#include <stdbool.h>

typedef struct Escape {
    void *target;
} Escape;

// Returns true if `work` returns, and false if it calls escape_now.
bool call_with_escape(Escape *escape, void (*work)(void *context), void *context);
_Noreturn void escape_now(Escape *escape);

#endif
