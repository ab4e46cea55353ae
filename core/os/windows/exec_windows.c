#include "core/os/exec.h"

#include "core/os/folder.h"
#include "core/os/stream.h"
#include "core/os/windows/calls_windows.h"

#include <errno.h>

const char exec_suffix[] = ".exe";
const char *const exec_link_flags[] = {NULL};
const bool exec_compiler_is_usual = false;

// The program shares the console, so it hears the interrupt too, and its end is ours.
static BOOL WINAPI leave_to_program(DWORD event) {
    return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
}

// Windows cannot replace a process. This one lends its streams, waits, and ends as the program did.
int exec_and_remove(const char *path, char *const *arguments, const char *folder,
                    const Interrupts *interrupts) {
    if (interrupts && interrupts_pending(interrupts))
        return EINTR;
    HANDLE streams[] = {stream_handle(STREAM_INPUT), stream_handle(STREAM_OUTPUT),
                        stream_handle(STREAM_ERROR)};
    Started started;
    int error = start_process(path, (const char *const *)arguments, NULL, streams, 0, &started);
    if (error)
        return error;
    SetConsoleCtrlHandler(leave_to_program, TRUE);
    DWORD status = 1;
    WaitForSingleObject(started.process, INFINITE);
    GetExitCodeProcess(started.process, &status);
    CloseHandle(started.process);
    if (folder)
        folder_remove(folder);
    ExitProcess(status);
}

int exec_program(const char *path, char *const *arguments) {
    return exec_and_remove(path, arguments, NULL, NULL);
}
