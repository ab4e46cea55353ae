#include "core/os/file.h"

#include "core/os/interrupts.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

// After a failed read or write. The stream may have been handed to us in non-blocking mode.
static bool should_retry(int stream, short readiness) {
    if (errno != EAGAIN)
        return errno == EINTR;
    poll(&(struct pollfd){.fd = stream, .events = readiness}, 1, -1);
    return true;
}

int file_read_stream(Arena *arena, int stream, size_t limit, Bytes *bytes) {
    enum { SMALLEST_READ = 4096 };
    struct stat status;
    if (fstat(stream, &status) != 0)
        return errno;
    if (S_ISDIR(status.st_mode))
        return EISDIR;
    size_t expected = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    if (expected > limit)
        return EFBIG;
    Text text = {.arena = arena};
    text_reserve(&text, expected + SMALLEST_READ);
    while (text.length <= limit) {
        if (text.capacity - text.length <= 1)
            text_reserve(&text, SMALLEST_READ);
        ssize_t count = read(stream, text.bytes + text.length, text.capacity - text.length - 1);
        if (count == 0) {
            *bytes = bytes_of_text(&text);
            return 0;
        }
        if (count > 0)
            text.length += (size_t)count;
        else if (!should_retry(stream, POLLIN))
            return errno;
    }
    return EFBIG;
}

int file_read(Arena *arena, const char *path, size_t limit, Bytes *bytes) {
    int stream = open(path, O_RDONLY | O_CLOEXEC);
    if (stream < 0)
        return errno;
    int error = file_read_stream(arena, stream, limit, bytes);
    close(stream);
    return error;
}

int file_write_stream(int stream, Bytes bytes) {
    for (size_t done = 0; done < bytes.size;) {
        ssize_t count = write(stream, bytes.data + done, bytes.size - done);
        if (count >= 0)
            done += (size_t)count;
        else if (!should_retry(stream, POLLOUT))
            return errno;
    }
    return 0;
}

static int write_and_close(int stream, Bytes bytes) {
    int error = file_write_stream(stream, bytes);
    return close(stream) != 0 && !error ? errno : error;
}

int file_write(const char *path, Bytes bytes, mode_t mode) {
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
static int write_and_rename(Arena *arena, const char *path, Bytes bytes, mode_t mode,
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

int file_replace(Arena *arena, const char *path, Bytes bytes, mode_t mode) {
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

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    (void)remove(path);  // What cannot be removed is no reason to keep the rest.
    return 0;
}

void file_remove_tree(const char *path) {
    enum { OPEN_FOLDERS = 8 };
    nftw(path, remove_one, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

static bool is_program(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

const char *file_find_program(Arena *arena, const char *name) {
    if (strchr(name, '/'))
        return is_program(name) ? name : NULL;
    const char *folders = getenv("PATH");
    for (folders = folders ? folders : "/usr/local/bin:/usr/bin:/bin";; folders++) {
        int length = (int)strcspn(folders, ":");
        const char *path =
            string_format(arena, "%.*s%s/%s", length, folders, length ? "" : ".", name);
        if (is_program(path))
            return path;
        folders += length;
        if (!*folders)
            return NULL;
    }
}

const char *file_error_text(int error, RtLocale locale) {
    static const struct {
        int error;
        Message message;
    } reasons[] = {
        {ENOENT, MSG_NO_SUCH_FILE}, {ENOTDIR, MSG_NO_SUCH_FILE},   {EISDIR, MSG_IS_A_FOLDER},
        {EACCES, MSG_NOT_ALLOWED},  {EPERM, MSG_NOT_ALLOWED},      {EROFS, MSG_READ_ONLY_DISK},
        {ENOSPC, MSG_DISK_FULL},    {EDQUOT, MSG_DISK_FULL},       {EFBIG, MSG_OVER_SIZE_LIMIT},
        {ENOMEM, MSG_NO_MEMORY},    {ENAMETOOLONG, MSG_LONG_PATH}, {ENOEXEC, MSG_NOT_A_PROGRAM},
    };
    for (size_t i = 0; i < COUNT_OF(reasons); i++)
        if (reasons[i].error == error)
            return message_template(reasons[i].message, locale);
    return strerror(error);
}
