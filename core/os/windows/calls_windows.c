#include "core/os/windows/calls_windows.h"

#include "core/os/stream.h"
#include "runtime/libc_windows.h"

#include <errno.h>

WidePath wide_path(const char *path) {
    WidePath wide;
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, wide.text, LONGEST_PATH))
        wide.text[0] = L'\0';
    return wide;
}

wchar_t *wide_string(Arena *arena, const char *string) {
    int count = MultiByteToWideChar(CP_UTF8, 0, string, -1, NULL, 0);
    wchar_t *wide = NEW_ARRAY(arena, wchar_t, (size_t)count);
    MultiByteToWideChar(CP_UTF8, 0, string, -1, wide, count);
    return wide;
}

char *narrow_string(Arena *arena, const wchar_t *wide) {
    int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char *string = NEW_ARRAY(arena, char, (size_t)size);
    WideCharToMultiByte(CP_UTF8, 0, wide, -1, string, size, NULL, NULL);
    return string;
}

const char *full_path(Arena *arena, const char *path) {
    WidePath full;
    DWORD length = GetFullPathNameW(wide_path(path).text, LONGEST_PATH, full.text, NULL);
    return length > 0 && length < LONGEST_PATH ? narrow_string(arena, full.text) : NULL;
}

HANDLE stream_handle(int stream) {
    return stream <= STREAM_ERROR ? rt_stream_handle(stream) : LongToHandle(stream);
}

static int errno_of(DWORD error) {
    switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_NAME:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_PATHNAME:
    case ERROR_BAD_NETPATH: return ENOENT;
    case ERROR_DIRECTORY: return ENOTDIR;
    case ERROR_ACCESS_DENIED:
    case ERROR_ACCESS_DISABLED_BY_POLICY:
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION: return EACCES;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS: return EEXIST;
    case ERROR_WRITE_PROTECT: return EROFS;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL: return ENOSPC;
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_OUTOFMEMORY: return ENOMEM;
    case ERROR_FILENAME_EXCED_RANGE: return ENAMETOOLONG;
    case ERROR_BAD_EXE_FORMAT:
    case ERROR_EXE_MACHINE_TYPE_MISMATCH: return ENOEXEC;
    default: return EIO;
    }
}

int last_errno(void) {
    return errno = errno_of(GetLastError());
}

// The reverse of what runtime/system_windows.c does.
static void add_argument(Text *line, const char *word) {
    text_add(line, line->length ? " \"" : "\"");
    for (;; word++) {
        size_t slashes = strspn(word, "\\");
        word += slashes;
        text_repeat(line, '\\', *word == '"' ? 2 * slashes + 1 : *word ? slashes : 2 * slashes);
        if (!*word)
            break;
        text_char(line, *word);
    }
    text_char(line, '"');
}

int start_process(const char *path, const char *const *arguments, const char *folder,
                  const HANDLE streams[3], DWORD flags, Started *started) {
    Arena arena = {0};
    Text line = {.arena = &arena};
    for (; *arguments; arguments++)
        add_argument(&line, *arguments);
    STARTUPINFOW startup = {.cb = sizeof startup,
                            .dwFlags = STARTF_USESTDHANDLES,
                            .hStdInput = streams[0],
                            .hStdOutput = streams[1],
                            .hStdError = streams[2]};
    for (int i = 0; i < 3; i++)
        SetHandleInformation(streams[i], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    PROCESS_INFORMATION child;
    bool is_made = CreateProcessW(wide_path(path).text, wide_string(&arena, text_string(&line)),
                                  NULL, NULL, TRUE, flags | CREATE_SUSPENDED, NULL,
                                  folder ? wide_string(&arena, folder) : NULL, &startup, &child);
    int error = is_made ? 0 : last_errno();
    arena_free(&arena);
    if (error)
        return error;

    *started = (Started){child.hProcess, CreateJobObjectW(NULL, NULL)};
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
    SetInformationJobObject(started->job, JobObjectExtendedLimitInformation, &limits,
                            sizeof limits);
    AssignProcessToJobObject(started->job, child.hProcess);
    ResumeThread(child.hThread);
    CloseHandle(child.hThread);
    return 0;
}
