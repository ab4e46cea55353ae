#include "core/os/interrupts.h"

#include "core/base/arena.h"

static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGXCPU};

Interrupts interrupts_hold(void) {
    Interrupts interrupts;
    pthread_sigmask(SIG_BLOCK, NULL, &interrupts.previous_mask);
    sigemptyset(&interrupts.held);
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct sigaction action;
        sigaction(endings[i], NULL, &action);
        // One that is ignored, as under nohup, or blocked already, would not end the process.
        if (action.sa_handler != SIG_IGN && !sigismember(&interrupts.previous_mask, endings[i]))
            sigaddset(&interrupts.held, endings[i]);
    }
    pthread_sigmask(SIG_BLOCK, &interrupts.held, NULL);
    return interrupts;
}

bool interrupts_pending(const Interrupts *interrupts) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (sigismember(&pending, endings[i]) && sigismember(&interrupts->held, endings[i]))
            return true;
    return false;
}

void interrupts_release(const Interrupts *interrupts) {
    pthread_sigmask(SIG_SETMASK, &interrupts->previous_mask, NULL);
}
