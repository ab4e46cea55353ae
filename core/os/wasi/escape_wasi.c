// WebAssembly has no setjmp, so whoever hosts the module lends it a `try` and a `throw`.
#include "core/os/escape.h"

#define IMPORTED(name) __attribute__((import_module("host"), import_name(name)))

// Calls `work` through the module's table, and returns false if `escape` is thrown meanwhile.
IMPORTED("attempt") bool host_attempt(Escape *escape, void (*work)(void *context), void *context);
IMPORTED("escape") _Noreturn void host_escape(Escape *escape);

// The calls that were left did not put C's stack pointer back. A function with a frame of its own
// does so as it returns, and `returned` gives this one a frame.
__attribute__((noinline)) bool call_with_escape(Escape *escape, void (*work)(void *context),
                                                void *context) {
    volatile bool returned = host_attempt(escape, work, context);
    return returned;
}

void escape_now(Escape *escape) {
    host_escape(escape);
}
