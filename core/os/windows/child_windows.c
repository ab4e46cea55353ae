#include "core/os/child.h"

#include "core/os/clock.h"
#include "core/os/self.h"
#include "core/os/windows/calls_windows.h"

#include <errno.h>
#include <math.h>

enum { LONGEST_OUTPUT = 4096, PATIENCE_MS = 20, DYING_MS = 1000 };

static bool is_ascii(const char *text) {
    while (*text && (unsigned char)*text < 0x80)
        text++;
    return !*text;
}

// C compilers read their arguments in a code page, which may lack the letters of a user's name. So
// such a folder becomes the child's current one, and is called `.` in all that the child is told.
static int spawn(Arena *arena, const char *const *words, const char *folder,
                 const HANDLE streams[3], Started *started) {
    const char *alias = is_ascii(folder) ? folder : ".";
    VEC(const char *) arguments = {0};
    for (const char *const *word = words; *word; word++) {
        bool is_inside = strncmp(*word, folder, strlen(folder)) == 0;
        VEC_PUSH(arena, arguments,
                 is_inside ? string_format(arena, "%s%s", alias, *word + strlen(folder)) : *word);
    }
    VEC_PUSH(arena, arguments, NULL);

    const char *usual = self_variable(arena, "TMP");
    SetEnvironmentVariableW(L"TMP", wide_string(arena, alias));
    // In a group of its own it does not hear Ctrl-C, so an interrupt never looks like its failure.
    int error = start_process(words[0], arguments.items, alias == folder ? NULL : folder, streams,
                              CREATE_NEW_PROCESS_GROUP, started);
    SetEnvironmentVariableW(L"TMP", usual ? wide_string(arena, usual) : NULL);
    return error;
}

static void await(Started started, const Interrupts *interrupts, double deadline, Child *child) {
    while (!child->error && WaitForSingleObject(started.process, PATIENCE_MS) == WAIT_TIMEOUT)
        child->error = interrupts_pending(interrupts)     ? EINTR
                       : clock_milliseconds() >= deadline ? ETIMEDOUT
                                                          : 0;
    DWORD status;
    child->succeeded = !child->error && GetExitCodeProcess(started.process, &status) && status == 0;
    // Its files cannot be removed until all of its children have let go of them.
    TerminateJobObject(started.job, 1);
    JOBOBJECT_BASIC_ACCOUNTING_INFORMATION job;
    for (int waited = 0; child->error && waited < DYING_MS; waited += PATIENCE_MS) {
        Sleep(PATIENCE_MS);
        if (!QueryInformationJobObject(started.job, JobObjectBasicAccountingInformation, &job,
                                       sizeof job, NULL) ||
            job.ActiveProcesses == 0)
            break;
    }
    CloseHandle(started.process);
    CloseHandle(started.job);
}

static const char *start_of(Arena *arena, HANDLE log) {
    char bytes[LONGEST_OUTPUT];
    DWORD count = 0;
    SetFilePointer(log, 0, NULL, FILE_BEGIN);
    ReadFile(log, bytes, sizeof bytes, &count, NULL);
    Text text = {.arena = arena};
    for (DWORD i = 0; i < count; i++)
        if (bytes[i] != '\r')
            text_char(&text, bytes[i]);
    return text_string(&text);
}

// The output goes to a file, because a pipe cannot be waited on together with a process.
static Child run_until(Arena *arena, const char *const *words, const char *folder,
                       const Interrupts *interrupts, double deadline) {
    HANDLE log = CreateFileW(wide_path(string_format(arena, "%s/log", folder)).text,
                             GENERIC_READ | GENERIC_WRITE, SHARE_ALL, NULL, CREATE_ALWAYS,
                             FILE_ATTRIBUTE_TEMPORARY, NULL);
    if (log == INVALID_HANDLE_VALUE)
        return (Child){.error = last_errno(), .output = ""};
    HANDLE nothing = CreateFileW(L"NUL", GENERIC_READ, SHARE_ALL, NULL, OPEN_EXISTING, 0, NULL);
    Started started;
    Child child = {.error = spawn(arena, words, folder, (HANDLE[]){nothing, log, log}, &started)};
    if (!child.error)
        await(started, interrupts, deadline, &child);
    child.output = start_of(arena, log);
    CloseHandle(nothing);
    CloseHandle(log);
    return child;
}

Child child_run(Arena *arena, const char *const *words, const char *folder,
                const Interrupts *interrupts) {
    return run_until(arena, words, folder, interrupts, INFINITY);
}

Child child_run_within(Arena *arena, const char *const *words, const char *folder,
                       const Interrupts *interrupts, int milliseconds) {
    return run_until(arena, words, folder, interrupts, clock_milliseconds() + milliseconds);
}
