// Ctrl-C, which Windows reports on a thread of its own, and where its message will appear.
#include "runtime/system.h"

#include <windows.h>

static void (*interrupt_notice)(void);

void rt_system_end_interrupted(void) {
    ExitProcess(CONTROL_C_EXIT);
}

static DWORD WINAPI end_soon(void *unused) {
    enum { PATIENCE_MS = 1000 };
    (void)unused;
    Sleep(PATIENCE_MS);
    rt_system_end_interrupted();
    return 0;
}

static BOOL WINAPI on_control(DWORD event) {
    if (event != CTRL_C_EVENT)
        return FALSE;
    SetConsoleCtrlHandler(NULL, TRUE);  // Ignores any more.
    CreateThread(NULL, 0, end_soon, NULL, 0, NULL);
    interrupt_notice();
    return TRUE;
}

void rt_system_catch_interrupt(void (*notice)(void)) {
    interrupt_notice = notice;
    SetConsoleCtrlHandler(on_control, TRUE);
}

bool rt_system_outputs_meet(void) {
    HANDLE output = GetStdHandle(STD_OUTPUT_HANDLE), error = GetStdHandle(STD_ERROR_HANDLE);
    if (output == error || (rt_system_is_terminal(RT_STDOUT) && rt_system_is_terminal(RT_STDERR)))
        return true;
    BY_HANDLE_FILE_INFORMATION one, other;
    return GetFileType(output) == FILE_TYPE_DISK && GetFileInformationByHandle(output, &one) &&
           GetFileInformationByHandle(error, &other) &&
           one.dwVolumeSerialNumber == other.dwVolumeSerialNumber &&
           one.nFileIndexHigh == other.nFileIndexHigh && one.nFileIndexLow == other.nFileIndexLow;
}
