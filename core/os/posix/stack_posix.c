#include "core/os/stack.h"

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

// Many times what the limits need, even with sanitizers. Only the pages used cost anything.
enum { STACK_SIZE = 64 << 20 };

typedef struct StackWork {
    void (*work)(void *context);
    void *context;
} StackWork;

static void *make_call(void *argument) {
    const StackWork *call = argument;
    call->work(call->context);
    return NULL;
}

// A thread is the portable way to a stack of a chosen size.
void call_on_deep_stack(void (*work)(void *context), void *context) {
    StackWork call = {work, context};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_t thread;
    bool started = pthread_attr_setstacksize(&attributes, STACK_SIZE) == 0 &&
                   pthread_create(&thread, &attributes, make_call, &call) == 0;
    pthread_attr_destroy(&attributes);
    if (started)
        pthread_join(thread, NULL);
    else
        work(context);  // Threads may be forbidden. A usual main stack is still enough.
}
