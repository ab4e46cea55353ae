// For every system that has setjmp.
#include "core/os/escape.h"

#include <setjmp.h>
#include <stddef.h>

bool call_with_escape(Escape *escape, void (*work)(void *context), void *context) {
    jmp_buf target;
    escape->target = &target;
    if (setjmp(target) == 0) {
        work(context);
        escape->target = NULL;
        return true;
    }
    escape->target = NULL;
    return false;
}

void escape_now(Escape *escape) {
    longjmp(*(jmp_buf *)escape->target, 1);
}
