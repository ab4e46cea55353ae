// Whole files. Each function that returns an int returns 0, or the errno of what went wrong.
#ifndef CORE_OS_FILE_H
#define CORE_OS_FILE_H

#include "core/diag/message.h"
#include "core/os/stream.h"

// When they have been read from a file, a NUL follows them.
typedef struct Bytes {
    const char *data;
    size_t size;
} Bytes;

static inline Bytes bytes_of_text(Text *text) {
    return (Bytes){text_string(text), text->length};
}

static inline Bytes bytes_of_string(const char *string) {
    return (Bytes){string, strlen(string)};
}

// More than `limit` bytes is EFBIG, so an endless stream is no danger.
int file_read(Arena *arena, const char *path, size_t limit, Bytes *bytes);
int file_read_stream(Arena *arena, int stream, size_t limit, Bytes *bytes);

int file_write_stream(int stream, Bytes bytes);

// `mode` is the permissions of a new file, as in 0666, where the system has them.
int file_write(const char *path, Bytes bytes, unsigned mode);

// Whatever happens, `path` holds either what it held before or all of `bytes`. A symbolic link is
// followed, and a device or a pipe is simply written to.
int file_replace(Arena *arena, const char *path, Bytes bytes, unsigned mode);

// As file_replace, for a user's own file: it keeps its permissions and, where the system lets it,
// its owner, and the new bytes reach the disk before the old ones go.
int file_rewrite(Arena *arena, const char *path, Bytes bytes);

int file_rename(const char *from, const char *to);  // It replaces what `to` was.
void file_remove(const char *path);
void file_touch(const char *path);

// A file that one process at a time can lock. Closing it, or dying, unlocks it.
int file_open_lock(const char *path);  // Returns -1 if it cannot.
bool file_try_lock(int lock);          // False only if another process has it.
void file_close_lock(int lock);

// An errno in words, from the catalogue where it is a common one.
const char *file_error_text(int error, RtLocale locale);

#endif
