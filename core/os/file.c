#include "core/os/file.h"

#include "core/os/path.h"

#include <errno.h>

#ifndef EDQUOT  // It is not in ISO C.
#define EDQUOT ENOSPC
#endif

int file_read_stream(Arena *arena, int stream, size_t limit, Bytes *bytes) {
    enum { SMALLEST_READ = 4096 };
    PathInfo info = path_info_of_stream(stream);
    if (info.kind == PATH_MISSING)
        return errno;
    if (info.kind == PATH_FOLDER)
        return EISDIR;
    uint64_t expected = info.kind == PATH_FILE ? info.size : 0;
    if (expected > limit)
        return EFBIG;
    Text text = {.arena = arena};
    text_reserve(&text, (size_t)expected + SMALLEST_READ);
    while (text.length <= limit) {
        if (text.capacity - text.length <= 1)
            text_reserve(&text, SMALLEST_READ);
        long count = stream_read(stream, text.bytes + text.length, text.capacity - text.length - 1);
        if (count == 0) {
            *bytes = bytes_of_text(&text);
            return 0;
        }
        if (count < 0)
            return errno;
        text.length += (size_t)count;
    }
    return EFBIG;
}

int file_write_stream(int stream, Bytes bytes) {
    for (size_t done = 0; done < bytes.size;) {
        long count = stream_write(stream, bytes.data + done, bytes.size - done);
        if (count < 0)
            return errno;
        done += (size_t)count;
    }
    return 0;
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
