// Room for recursion.
#ifndef CORE_OS_STACK_H
#define CORE_OS_STACK_H

// Calls `work` on a stack that holds the deepest tree which core/base/limits.h allows, however
// small the caller's own stack is.
void call_on_deep_stack(void (*work)(void *context), void *context);

#endif
