#include "core/os/file.h"

#include "core/os/interrupts.h"
#include "core/os/path.h"
#include "core/os/windows/calls_windows.h"

#include <errno.h>

// Returns a stream, or -1 with errno set.
static int open_stream(const char *path, DWORD access, DWORD disposition) {
    HANDLE handle = CreateFileW(wide_path(path).text, access, SHARE_ALL, NULL, disposition,
                                FILE_ATTRIBUTE_NORMAL, NULL);
    if (handle != INVALID_HANDLE_VALUE)
        return HandleToLong(handle);
    int error = last_errno();
    errno = path_info(path).kind == PATH_FOLDER ? EISDIR : error;
    return -1;
}

int file_read(Arena *arena, const char *path, size_t limit, Bytes *bytes) {
    int stream = open_stream(path, GENERIC_READ, OPEN_EXISTING);
    if (stream < 0)
        return errno;
    int error = file_read_stream(arena, stream, limit, bytes);
    CloseHandle(stream_handle(stream));
    return error;
}

static int write_opened(const char *path, DWORD disposition, Bytes bytes, bool syncs) {
    int stream = open_stream(path, GENERIC_WRITE, disposition);
    if (stream < 0)
        return errno;
    int error = file_write_stream(stream, bytes);
    if (!error && syncs && !FlushFileBuffers(stream_handle(stream)))
        error = last_errno();
    CloseHandle(stream_handle(stream));
    return error;
}

int file_write(const char *path, Bytes bytes, unsigned mode) {
    (void)mode;
    return write_opened(path, CREATE_ALWAYS, bytes, false);
}

// ReplaceFile keeps the old file's permissions and attributes, but not every drive has it.
static int write_and_rename(Arena *arena, const char *path, Bytes bytes, bool keeps_likeness) {
    int folder_length = (int)strlen(path);
    while (folder_length > 0 && !strchr("/\\:", path[folder_length - 1]))
        folder_length--;
    Interrupts interrupts = interrupts_hold();
    const char *draft;
    int error = EEXIST;
    for (unsigned attempt = 0; error == EEXIST; attempt++) {
        draft = string_format(arena, "%.*s.educ-%lu-%u", folder_length, path, GetCurrentProcessId(),
                              attempt);
        error = write_opened(draft, CREATE_NEW, bytes, keeps_likeness);
    }
    if (!error &&
        !(keeps_likeness && ReplaceFileW(wide_path(path).text, wide_path(draft).text, NULL,
                                         REPLACEFILE_IGNORE_MERGE_ERRORS, NULL, NULL)))
        error = file_rename(draft, path);
    // ReplaceFile can fail half way, and then the draft is the only copy.
    if (error && !(keeps_likeness && path_info(path).kind == PATH_MISSING))
        file_remove(draft);
    interrupts_release(&interrupts);
    return error;
}

static bool is_read_only(const char *path) {
    return GetFileAttributesW(wide_path(path).text) & FILE_ATTRIBUTE_READONLY;
}

int file_replace(Arena *arena, const char *path, Bytes bytes, unsigned mode) {
    PathKind kind = path_info(path).kind;
    if (kind == PATH_MISSING)
        return write_and_rename(arena, path, bytes, false);
    const char *target = kind == PATH_FILE ? path_resolve(arena, path) : NULL;
    if (!target)
        return file_write(path, bytes, mode);
    return is_read_only(target) ? EACCES : write_and_rename(arena, target, bytes, false);
}

int file_rewrite(Arena *arena, const char *path, Bytes bytes) {
    const char *target = path_resolve(arena, path);
    if (!target)
        return last_errno();
    return is_read_only(target) ? EACCES : write_and_rename(arena, target, bytes, true);
}

int file_rename(const char *from, const char *to) {
    bool is_moved =
        MoveFileExW(wide_path(from).text, wide_path(to).text, MOVEFILE_REPLACE_EXISTING);
    return is_moved ? 0 : last_errno();
}

void file_remove(const char *path) {
    DeleteFileW(wide_path(path).text);
}

void file_touch(const char *path) {
    int stream = open_stream(path, FILE_WRITE_ATTRIBUTES, OPEN_EXISTING);
    if (stream < 0)
        return;
    FILETIME now;
    GetSystemTimeAsFileTime(&now);
    SetFileTime(stream_handle(stream), NULL, NULL, &now);
    CloseHandle(stream_handle(stream));
}

int file_open_lock(const char *path) {
    return open_stream(path, GENERIC_WRITE, OPEN_ALWAYS);
}

bool file_try_lock(int lock) {
    return LockFile(stream_handle(lock), 0, 0, 1, 0) || GetLastError() != ERROR_LOCK_VIOLATION;
}

void file_close_lock(int lock) {
    UnlockFile(stream_handle(lock), 0, 0, 1, 0);
    CloseHandle(stream_handle(lock));
}
