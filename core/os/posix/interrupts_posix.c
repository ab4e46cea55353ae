#include "core/os/interrupts.h"

#include "core/base/arena.h"
#include "core/os/posix/signal_mask.h"

static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGXCPU};

Interrupts interrupts_hold(void) {
    Interrupts interrupts = {0};
    sigset_t mask;
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct sigaction action;
        sigaction(endings[i], NULL, &action);
        // One that is ignored, as under nohup, or blocked already, would not end the process.
        if (action.sa_handler != SIG_IGN && !sigismember(&mask, endings[i])) {
            sigaddset(&mask, endings[i]);
            interrupts.held |= 1U << i;
        }
    }
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return interrupts;
}

bool interrupts_pending(const Interrupts *interrupts) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (sigismember(&pending, endings[i]) && interrupts->held & 1U << i)
            return true;
    return false;
}

sigset_t signal_mask_before(const Interrupts *interrupts) {
    sigset_t mask;
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (interrupts->held & 1U << i)
            sigdelset(&mask, endings[i]);
    return mask;
}

void interrupts_release(const Interrupts *interrupts) {
    sigset_t mask = signal_mask_before(interrupts);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}
