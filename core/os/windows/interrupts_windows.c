#include "core/os/interrupts.h"

#include "core/os/windows/calls_windows.h"

#include <stdatomic.h>

// Windows tells of an interrupt on a thread of its own.
static atomic_bool is_holding, has_arrived;

// Closing the console ends the process as soon as this returns, so it does not. A release will.
static BOOL WINAPI put_off(DWORD event) {
    (void)event;
    has_arrived = true;
    if (is_holding)
        Sleep(INFINITE);
    return FALSE;
}

Interrupts interrupts_hold(void) {
    if (atomic_exchange(&is_holding, true))
        return (Interrupts){0};
    SetConsoleCtrlHandler(put_off, TRUE);
    return (Interrupts){1};
}

bool interrupts_pending(const Interrupts *interrupts) {
    return interrupts->held && has_arrived;
}

void interrupts_release(const Interrupts *interrupts) {
    if (!interrupts->held || !atomic_exchange(&is_holding, false))
        return;
    if (has_arrived)
        ExitProcess(STATUS_CONTROL_C_EXIT);
    SetConsoleCtrlHandler(put_off, FALSE);
}
