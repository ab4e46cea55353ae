// Whole files. Each function that returns an int returns 0, or the errno of what went wrong.
#ifndef CORE_OS_FILE_H
#define CORE_OS_FILE_H

#include "core/diag/message.h"

#include <sys/types.h>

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
int file_write(const char *path, Bytes bytes, mode_t mode);

// Whatever happens, `path` holds either what it held before or all of `bytes`. A symbolic link is
// followed, and a device or a pipe is simply written to.
int file_replace(Arena *arena, const char *path, Bytes bytes, mode_t mode);

// As file_replace, for a user's own file: it keeps its permissions and, where the system lets it,
// its owner, and the new bytes reach the disk before the old ones go.
int file_rewrite(Arena *arena, const char *path, Bytes bytes);

void file_remove_tree(const char *path);

// The executable that a shell would start for this name, or null.
const char *file_find_program(Arena *arena, const char *name);

// An errno in words, from the catalogue where it is a common one.
const char *file_error_text(int error, RtLocale locale);

#endif
