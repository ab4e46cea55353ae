#include "core/os/clock.h"

#include <poll.h>
#include <time.h>

double clock_milliseconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e3 + (double)time.tv_nsec / 1e6;
}

void clock_sleep(int milliseconds) {
    poll(NULL, 0, milliseconds);
}
