#include "core/os/clock.h"

#include "core/os/windows/calls_windows.h"

double clock_milliseconds(void) {
    LARGE_INTEGER ticks, each_second;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&each_second);
    return (double)ticks.QuadPart * 1e3 / (double)each_second.QuadPart;
}

void clock_sleep(int milliseconds) {
    Sleep((DWORD)milliseconds);
}
