#include "tools/educ/setup.h"

enum { MOST_INPUT_BYTES = 256 << 20 };

Status setup_from_call(const Call *call, SandboxSetup *setup) {
    const char *path = call->program_input;
    Bytes input = {0};
    int error = 0;
    if (path)
        error = string_equal(path, "-")
                    ? file_read_stream(call->arena, STREAM_INPUT, MOST_INPUT_BYTES, &input)
                    : file_read(call->arena, path, MOST_INPUT_BYTES, &input);
    if (error)
        return complain_of_file(
            call, path, SAY(MSG_CANNOT_READ, path, file_error_text(error, call_locale(call))));
    *setup = (SandboxSetup){.input = {.bytes = input.data, .size = input.size},
                            .argument_count = (int)call->arguments.count,
                            .arguments = (char *const *)call->arguments.items,
                            .run = call->run};
    setup->run.locale = call_locale(call);
    setup->run.color = call_has_color(call) ? RT_COLOR_ALWAYS : RT_COLOR_NEVER;
    return STATUS_OK;
}
