// A module cannot choose its host's stack. If that runs out, the host gets an exception.
#include "core/os/stack.h"

void call_on_deep_stack(void (*work)(void *context), void *context) {
    work(context);
}
