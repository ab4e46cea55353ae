// Between educ's terms and those of Windows: UTF-8 and UTF-16, streams and handles, and errors.
#ifndef CORE_OS_WINDOWS_CALLS_WINDOWS_H
#define CORE_OS_WINDOWS_CALLS_WINDOWS_H

#include "core/base/text.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

enum { LONGEST_PATH = 4096, SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

// Held by value, so that a call can say `wide_path(path).text`. Empty if the path is too long.
typedef struct WidePath {
    wchar_t text[LONGEST_PATH];
} WidePath;

WidePath wide_path(const char *path);
wchar_t *wide_string(Arena *arena, const char *string);
char *narrow_string(Arena *arena, const wchar_t *wide);
const char *full_path(Arena *arena, const char *path);  // Links are not followed. May be null.

// Any other stream is its handle's number, which is a multiple of 4 and fits in 32 bits.
HANDLE stream_handle(int stream);

int last_errno(void);  // Sets errno from GetLastError, and returns it.

// Starts a program, which dies with all that it started when `job` is closed or this process ends.
// `arguments` begin with its name, and `folder` may be null. Returns 0 or an errno.
typedef struct Started {
    HANDLE process, job;
} Started;

int start_process(const char *path, const char *const *arguments, const char *folder,
                  const HANDLE streams[3], DWORD flags, Started *started);

#endif
