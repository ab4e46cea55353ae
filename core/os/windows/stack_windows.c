#include "core/os/stack.h"

#include "core/os/windows/calls_windows.h"

// Many times what the limits need. It is only reserved, so only the pages used cost anything.
enum { STACK_SIZE = 64 << 20 };

typedef struct ThreadWork {
    void (*work)(void *context);
    void *context;
} ThreadWork;

static DWORD WINAPI make_call(void *argument) {
    const ThreadWork *call = argument;
    call->work(call->context);
    return 0;
}

void call_on_deep_stack(void (*work)(void *context), void *context) {
    ThreadWork call = {work, context};
    HANDLE thread =
        CreateThread(NULL, STACK_SIZE, make_call, &call, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    if (thread) {
        WaitForSingleObject(thread, INFINITE);
        CloseHandle(thread);
    } else {
        work(context);  // The main stack is as large as on other systems: see windows.mk.
    }
}
