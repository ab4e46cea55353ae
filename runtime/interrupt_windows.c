// Ctrl-C, which Windows reports on a thread of its own, and where its message will appear.
#include "runtime/libc_windows.h"
#include "runtime/system.h"

#include <windows.h>

volatile _Bool rt_is_interrupted;

static void (*volatile interrupt_notice)(void);
static HANDLE program_thread;
static CRITICAL_SECTION handover;  // Keeps the program from moving to another thread.
static volatile bool is_ending_soon;

void rt_program_runs_here(void) {
    HANDLE process = GetCurrentProcess();
    if (!interrupt_notice)
        return;
    EnterCriticalSection(&handover);
    if (program_thread)
        CloseHandle(program_thread);
    DuplicateHandle(process, GetCurrentThread(), process, &program_thread, 0, FALSE,
                    DUPLICATE_SAME_ACCESS);
    LeaveCriticalSection(&handover);
}

// ExitProcess would wait for locks that the program's thread may have been stopped with.
void rt_system_end_interrupted(void) {
    for (;;)
        TerminateProcess(GetCurrentProcess(), CONTROL_C_EXIT);
}

// For a report that is stuck behind a pipe which nobody reads.
static DWORD WINAPI end_soon(void *unused) {
    enum { PATIENCE_MS = 1000 };
    (void)unused;
    is_ending_soon = true;
    Sleep(PATIENCE_MS);
    rt_system_end_interrupted();
}

// Starting a thread and the first call of snprintf take locks, so they cannot be left for later.
static void prepare_notice(void) {
    char text[16];
    if (!CreateThread(NULL, 0, end_soon, NULL, 0, NULL))
        rt_system_end_interrupted();
    while (!is_ending_soon)
        Sleep(1);
    snprintf(text, sizeof text, "%*d", is_ending_soon, 0);
}

// The program stands still during the notice, as it would during a signal's handler.
static BOOL WINAPI on_control(DWORD event) {
    if (event != CTRL_C_EVENT)
        return FALSE;
    EnterCriticalSection(&handover);
    if (!rt_is_interrupted) {
        prepare_notice();
        CONTEXT registers = {.ContextFlags = CONTEXT_CONTROL};
        SuspendThread(program_thread);
        GetThreadContext(program_thread, &registers);  // Waits until it has really stopped.
        rt_is_interrupted = true;
        interrupt_notice();
        ResumeThread(program_thread);
    }
    LeaveCriticalSection(&handover);
    return TRUE;
}

void rt_system_catch_interrupt(void (*notice)(void)) {
    bool is_first = !interrupt_notice;
    if (is_first)
        InitializeCriticalSection(&handover);
    interrupt_notice = notice;
    rt_program_runs_here();
    if (is_first)
        SetConsoleCtrlHandler(on_control, TRUE);
}

bool rt_system_outputs_meet(void) {
    HANDLE output = rt_stream_handle(RT_STDOUT), error = rt_stream_handle(RT_STDERR);
    if (output == error || (rt_system_is_terminal(RT_STDOUT) && rt_system_is_terminal(RT_STDERR)))
        return true;
    BY_HANDLE_FILE_INFORMATION one, other;
    return GetFileType(output) == FILE_TYPE_DISK && GetFileInformationByHandle(output, &one) &&
           GetFileInformationByHandle(error, &other) &&
           one.dwVolumeSerialNumber == other.dwVolumeSerialNumber &&
           one.nFileIndexHigh == other.nFileIndexHigh && one.nFileIndexLow == other.nFileIndexLow;
}
