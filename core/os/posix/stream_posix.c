#include "core/os/stream.h"

#include <errno.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

// After a failed read or write. The stream may have been handed to us in non-blocking mode.
static bool should_retry(int stream, short readiness) {
    if (errno != EAGAIN)
        return errno == EINTR;
    poll(&(struct pollfd){.fd = stream, .events = readiness}, 1, -1);
    return true;
}

long stream_read(int stream, char *bytes, size_t size) {
    long count;
    do
        count = read(stream, bytes, size);
    while (count < 0 && should_retry(stream, POLLIN));
    return count;
}

long stream_write(int stream, const char *bytes, size_t size) {
    long count;
    do
        count = write(stream, bytes, size);
    while (count < 0 && should_retry(stream, POLLOUT));
    return count;
}

bool stream_is_terminal(int stream) {
    return isatty(stream);
}

int stream_columns(int stream) {
    struct winsize window = {0};
    return ioctl(stream, TIOCGWINSZ, &window) == 0 ? window.ws_col : 0;
}
