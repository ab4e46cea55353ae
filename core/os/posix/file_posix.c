#include "core/os/file.h"

#include "core/os/interrupts.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

int file_read(Arena *arena, const char *path, size_t limit, Bytes *bytes) {
    int stream = open(path, O_RDONLY | O_CLOEXEC);
    if (stream < 0)
        return errno;
    int error = file_read_stream(arena, stream, limit, bytes);
    close(stream);
    return error;
}

static int write_and_close(int stream, Bytes bytes) {
    int error = file_write_stream(stream, bytes);
    return close(stream) != 0 && !error ? errno : error;
}

int file_write(const char *path, Bytes bytes, unsigned mode) {
    int stream = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, mode);
    return stream < 0 ? errno : write_and_close(stream, bytes);
}

static int write_in_likeness(int stream, Bytes bytes, const struct stat *old) {
    // Only root may give a file away, but anyone may hand it to a group of their own.
    bool same_group = fchown(stream, old->st_uid, old->st_gid) == 0 ||
                      fchown(stream, (uid_t)-1, old->st_gid) == 0;
    // Another group gets no more than everybody had.
    mode_t denied = same_group ? 0 : S_IRWXG & ~((old->st_mode & S_IRWXO) << 3);
    (void)fchmod(stream, old->st_mode & 0777 & ~denied);  // A FAT disk has no permissions.
    int error = file_write_stream(stream, bytes);
    if (!error && fsync(stream) != 0 && errno != EINVAL)
        error = errno;
    return close(stream) != 0 && !error ? errno : error;
}

// The new file is made beside the old one, because only a rename within a folder is sure to work.
static int write_and_rename(Arena *arena, const char *path, Bytes bytes, unsigned mode,
                            const struct stat *likeness) {
    const char *slash = strrchr(path, '/');
    int folder_length = slash ? (int)(slash + 1 - path) : 0;
    for (unsigned attempt = 0;; attempt++) {
        const char *draft =
            string_format(arena, "%.*s.educ-%ld-%u", folder_length, path, (long)getpid(), attempt);
        int stream = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (stream < 0 && errno == EEXIST)
            continue;
        if (stream < 0)
            return errno;
        int error =
            likeness ? write_in_likeness(stream, bytes, likeness) : write_and_close(stream, bytes);
        if (!error && rename(draft, path) != 0)
            error = errno;
        if (error)
            unlink(draft);
        return error;
    }
}

int file_replace(Arena *arena, const char *path, Bytes bytes, unsigned mode) {
    struct stat status;
    char target[PATH_MAX];
    if (stat(path, &status) == 0) {
        if (!S_ISREG(status.st_mode) || !realpath(path, target))
            return file_write(path, bytes, mode);
        if (access(target, W_OK) != 0 && errno != ETXTBSY)
            return errno;
        path = target;
    }
    Interrupts interrupts = interrupts_hold();
    int error = write_and_rename(arena, path, bytes, mode, NULL);
    interrupts_release(&interrupts);
    return error;
}

int file_rewrite(Arena *arena, const char *path, Bytes bytes) {
    struct stat status;
    char target[PATH_MAX];
    if (!realpath(path, target) || stat(target, &status) != 0 || access(target, W_OK) != 0)
        return errno;
    Interrupts interrupts = interrupts_hold();
    int error = write_and_rename(arena, target, bytes, S_IRUSR | S_IWUSR, &status);
    interrupts_release(&interrupts);
    return error;
}

int file_rename(const char *from, const char *to) {
    return rename(from, to) == 0 ? 0 : errno;
}

void file_remove(const char *path) {
    unlink(path);
}

void file_touch(const char *path) {
    utimensat(AT_FDCWD, path, NULL, 0);
}

int file_open_lock(const char *path) {
    return open(path, O_WRONLY | O_CREAT | O_CLOEXEC | O_NOFOLLOW, S_IRUSR | S_IWUSR);
}

bool file_try_lock(int lock) {
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    return fcntl(lock, F_SETLK, &whole) == 0 || (errno != EAGAIN && errno != EACCES);
}

void file_close_lock(int lock) {
    close(lock);
}
