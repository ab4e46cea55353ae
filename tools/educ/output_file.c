#include "tools/educ/output_file.h"

#include "tools/educ/input_file.h"

#include "core/os/path.h"
#include <errno.h>
#include <stdlib.h>

static bool goes_to_stdout(const Call *call) {
    return !call->output || string_equal(call->output, "-");
}

static bool is_same_file(const char *path, PathInfo other) {
    return path_is_same(
        string_equal(path, "-") ? path_info_of_stream(STREAM_INPUT) : path_info(path), other);
}

static Status check_rewriting(const Call *call) {
    if (call->output)
        return complain(call, SAY(MSG_FLAGS_CLASH, "-o", "--write"));
    VEC_EACH (const char *, path, call->files)
        if (string_equal(path, "-") || path_info(path).kind == PATH_SPECIAL)
            return complain(call, SAY(MSG_CANNOT_REWRITE_STREAM, path));
    return STATUS_OK;
}

Status output_check(const Call *call) {
    if (call->rewrites)
        return check_rewriting(call);
    if (goes_to_stdout(call))
        return STATUS_OK;
    PathInfo output = path_info(call->output);
    if (output.kind != PATH_FILE)
        return STATUS_OK;
    VEC_EACH (const char *, path, call->files)
        if (is_same_file(path, output))
            return complain(call, SAY(MSG_OUTPUT_IS_INPUT, call->output));
    if (call->program_input && is_same_file(call->program_input, output))
        return complain(call, SAY(MSG_OUTPUT_IS_INPUT, call->output));
    const Language *language = language_by_extension(call, call->output);
    return language ? complain(call, SAY(MSG_OUTPUT_IS_SOURCE, call->output, language->title))
                    : STATUS_OK;
}

Status output_print(const Call *call, Bytes bytes) {
    int error = file_write_stream(STREAM_OUTPUT, bytes);
    if (!error || error == EPIPE)  // Whoever closed the pipe has all that they want.
        return STATUS_OK;
    return complain(call, SAY(MSG_CANNOT_PRINT, file_error_text(error, call_locale(call))));
}

Status output_write(const Call *call, Bytes bytes, unsigned mode) {
    if (goes_to_stdout(call) && mode == MODE_EXECUTABLE && stream_is_terminal(STREAM_OUTPUT))
        return complain(call, SAY(MSG_EXECUTABLE_TO_TERMINAL));
    if (goes_to_stdout(call))
        return output_print(call, bytes);
    int error = file_replace(call->arena, call->output, bytes, mode);
    if (error)
        return complain(
            call, SAY(MSG_CANNOT_WRITE, call->output, file_error_text(error, call_locale(call))));
    return STATUS_OK;
}

static bool same_bytes(Bytes left, Bytes right) {
    return left.size == right.size && memcmp(left.data, right.data, left.size) == 0;
}

Status output_rewrite(const Call *call, const char *path, Bytes before, Bytes after) {
    if (same_bytes(before, after))
        return STATUS_OK;
    Bytes now;
    int error = file_read(call->arena, path, before.size, &now);
    if (error == EFBIG || (!error && !same_bytes(before, now)))
        return complain_of_file(call, path, SAY(MSG_CHANGED_MEANWHILE, path));
    error = error ? error : file_rewrite(call->arena, path, after);
    if (error)
        return complain_of_file(
            call, path, SAY(MSG_CANNOT_WRITE, path, file_error_text(error, call_locale(call))));
    return STATUS_OK;
}

size_t output_width(const Call *call) {
    enum { WIDEST = 1000 };
    const char *variable = getenv("COLUMNS");
    long columns = variable ? strtol(variable, NULL, 10) : 0;
    if (columns <= 0 && goes_to_stdout(call))
        columns = stream_columns(STREAM_OUTPUT);
    return columns <= 0 ? 0 : columns > WIDEST ? WIDEST : (size_t)columns;
}
