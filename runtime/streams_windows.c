// The standard streams, and the clock that cuts a wait on them short.
//
// A console takes and gives UTF-16, whatever its code page. Files and pipes get plain bytes.
#include "runtime/libc_windows.h"
#include "runtime/system.h"
#include "runtime/unicode.h"

#include <string.h>
#include <windows.h>

enum { CONSOLE_UNITS = 2048, LARGEST_TRANSFER = 1 << 24 };

HANDLE rt_stream_handle(int stream) {
    return GetStdHandle(stream == RT_STDIN    ? STD_INPUT_HANDLE
                        : stream == RT_STDOUT ? STD_OUTPUT_HANDLE
                                              : STD_ERROR_HANDLE);
}

bool rt_system_is_terminal(int stream) {
    DWORD mode;
    return GetConsoleMode(rt_stream_handle(stream), &mode);
}

bool rt_system_enable_color(int stream) {
    enum { OBEYS_ESCAPES = 4 };
    DWORD mode;
    return GetConsoleMode(rt_stream_handle(stream), &mode) &&
           SetConsoleMode(rt_stream_handle(stream), mode | OBEYS_ESCAPES);
}

// Returns the size of what was typed next, as UTF-8 with plain line ends.
static long read_typed(char *bytes) {
    enum { CONTROL_Z = 26 };
    WCHAR wide[CONSOLE_UNITS];
    DWORD count = 0, rest = 0;
    while (count == 0 || (count == 1 && wide[0] == '\r')) {  // Ctrl-C gives nothing.
        SetLastError(0);
        if (!ReadConsoleW(rt_stream_handle(RT_STDIN), wide, CONSOLE_UNITS - 1, &count, NULL) &&
            GetLastError() != ERROR_OPERATION_ABORTED)
            return RT_IO_FAILED;
        if (count == 0 && GetLastError() != ERROR_OPERATION_ABORTED)
            return 0;
    }
    if ((wide[count - 1] & 0xFC00) == 0xD800)  // The first half of a character.
        ReadConsoleW(rt_stream_handle(RT_STDIN), wide + count, 1, &rest, NULL);
    size_t kept = 0;
    for (size_t i = 0; i < count + rest && wide[i] != CONTROL_Z; i++)
        if (wide[i] != '\r')
            wide[kept++] = wide[i];
    return (long)rt_utf8_from_wide(wide, kept, bytes);
}

static long read_console(char *bytes, size_t size) {
    static char typed[3 * CONSOLE_UNITS];
    static size_t next, end;
    if (next == end) {
        long count = read_typed(typed);
        if (count <= 0)
            return count;
        next = 0;
        end = (size_t)count;
    }
    size = size < end - next ? size : end - next;
    memcpy(bytes, typed + next, size);
    next += size;
    return (long)size;
}

// Whether `byte` ends a character. One may be split between two writes.
static bool ends_character(char byte, unsigned *character) {
    static char held[4];
    static size_t size;
    size = rt_utf8_continues(byte) ? size : 0;
    held[size++] = byte;
    if (!rt_utf8_decode(held, size, character)) {
        if ((unsigned char)held[0] >= 0xC0 && size < sizeof held)
            return false;
        *character = RT_REPLACEMENT_CHARACTER;
    }
    size = 0;
    return true;
}

static long write_console(HANDLE console, const char *bytes, size_t size) {
    WCHAR wide[CONSOLE_UNITS];
    size_t done = 0;
    DWORD count = 0, written;
    while (done < size && count + 2 <= CONSOLE_UNITS) {
        unsigned character;
        if (!ends_character(bytes[done++], &character))
            continue;
        if (character > 0xFFFF) {
            wide[count++] = (WCHAR)(0xD800 + ((character - 0x10000) >> 10));
            character = 0xDC00 + (character & 0x3FF);
        }
        wide[count++] = (WCHAR)character;
    }
    return WriteConsoleW(console, wide, count, &written, NULL) ? (long)done : RT_IO_FAILED;
}

typedef struct Transfer {
    int stream;
    char *bytes;
    size_t size;
} Transfer;

static long transfer_now(Transfer transfer) {
    HANDLE handle = rt_stream_handle(transfer.stream);
    bool reads = transfer.stream == RT_STDIN;
    if (rt_system_is_terminal(transfer.stream))
        return reads ? read_console(transfer.bytes, transfer.size)
                     : write_console(handle, transfer.bytes, transfer.size);
    DWORD count = transfer.size < LARGEST_TRANSFER ? (DWORD)transfer.size : LARGEST_TRANSFER;
    if (reads ? ReadFile(handle, transfer.bytes, count, &count, NULL)
              : WriteFile(handle, transfer.bytes, count, &count, NULL))
        return (long)count;
    DWORD error = GetLastError();
    if (error == ERROR_BROKEN_PIPE || error == ERROR_NO_DATA || error == ERROR_PIPE_NOT_CONNECTED)
        return reads ? 0 : RT_IO_CLOSED;
    return RT_IO_FAILED;
}

static RtInt time_allowed;

static DWORD WINAPI keep_time(void *unused) {
    enum { LONGEST_SLEEP = 1 << 30 };
    (void)unused;
    for (RtInt left = time_allowed; left > 0; left -= LONGEST_SLEEP)
        Sleep(left < LONGEST_SLEEP ? (DWORD)left : LONGEST_SLEEP);
    rt_time_is_up = 1;
    return 0;
}

void rt_system_begin_run(RtInt milliseconds) {
    time_allowed = milliseconds;
    if (milliseconds)
        CreateThread(NULL, 0, keep_time, NULL, 0, NULL);
}

static DWORD WINAPI transfer_aside(void *transfer) {
    Transfer own = *(Transfer *)transfer;
    free(transfer);
    return (DWORD)transfer_now(own);
}

// Not every kind of stream can be interrupted. So under a time limit another thread does the
// waiting, and is left behind if it takes too long: the run is about to end.
static long transfer_in_time(Transfer transfer) {
    enum { PATIENCE_MS = 250 };
    Transfer *copy = time_allowed && !rt_is_interrupted ? malloc(sizeof *copy) : NULL;
    if (copy)
        *copy = transfer;
    HANDLE thread = copy ? CreateThread(NULL, 0, transfer_aside, copy, 0, NULL) : NULL;
    if (!thread) {
        free(copy);
        return transfer_now(transfer);
    }
    while (WaitForSingleObject(thread, PATIENCE_MS) == WAIT_TIMEOUT)
        if (rt_time_is_up)
            return RT_IO_INTERRUPTED;
    DWORD result;
    GetExitCodeThread(thread, &result);
    CloseHandle(thread);
    return (long)result;
}

long rt_system_read(char *bytes, size_t size) {
    return rt_time_is_up ? RT_IO_INTERRUPTED : transfer_in_time((Transfer){RT_STDIN, bytes, size});
}

long rt_system_write(int stream, const char *bytes, size_t size) {
    return transfer_in_time((Transfer){stream, (char *)bytes, size});
}
