#include "core/os/stream.h"

#include "core/os/windows/calls_windows.h"
#include "runtime/system.h"

#include <errno.h>

static DWORD at_most_a_gibibyte(size_t size) {
    return size < 1 << 30 ? (DWORD)size : 1 << 30;
}

static long with_errno(long count) {
    if (count >= 0)
        return count;
    errno = count == RT_IO_CLOSED ? EPIPE : last_errno();
    return -1;
}

// The runtime knows how to deal with a console.
long stream_read(int stream, char *bytes, size_t size) {
    if (stream == STREAM_INPUT)
        return with_errno(rt_system_read(bytes, size));
    DWORD count = 0;
    bool is_read = ReadFile(stream_handle(stream), bytes, at_most_a_gibibyte(size), &count, NULL);
    return with_errno(is_read || GetLastError() == ERROR_BROKEN_PIPE ? (long)count : RT_IO_FAILED);
}

long stream_write(int stream, const char *bytes, size_t size) {
    if (stream <= STREAM_ERROR)
        return with_errno(rt_system_write(stream, bytes, size));
    DWORD count;
    bool is_sent = WriteFile(stream_handle(stream), bytes, at_most_a_gibibyte(size), &count, NULL);
    return with_errno(is_sent ? (long)count : RT_IO_FAILED);
}

bool stream_is_terminal(int stream) {
    return stream <= STREAM_ERROR && rt_system_is_terminal(stream);
}

int stream_columns(int stream) {
    CONSOLE_SCREEN_BUFFER_INFO screen;
    if (!GetConsoleScreenBufferInfo(stream_handle(stream), &screen))
        return 0;
    return screen.srWindow.Right - screen.srWindow.Left + 1;
}
