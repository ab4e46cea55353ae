// Open files, by number. Bytes pass through them unchanged on every system.
#ifndef CORE_OS_STREAM_H
#define CORE_OS_STREAM_H

#include <stdbool.h>
#include <stddef.h>

enum { STREAM_INPUT, STREAM_OUTPUT, STREAM_ERROR };

// Each waits until it has moved some bytes, and returns how many, or -1 with errno set. A read of
// none is the end.
long stream_read(int stream, char *bytes, size_t size);
long stream_write(int stream, const char *bytes, size_t size);

bool stream_is_terminal(int stream);
int stream_columns(int stream);  // 0 unless it is a terminal.

#endif
