// educ report FILE -o PAGE.html: every stage and a stepper, on one self-contained page.
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"
#include "tools/educ/setup.h"
#include "tools/report/page.h"

static Status check_size(const Input *input) {
    if (page_can_hold(input->compilation->source))
        return STATUS_OK;
    Arena *arena = input->call->arena;
    return complain_of_file(input->call, input->name,
                            SAY(MSG_TOO_LARGE_FOR_PAGE, input->name,
                                string_format(arena, "%d", MAX_PAGE_LINES),
                                string_format(arena, "%d", MAX_PAGE_KIB)));
}

static long read_nothing(void *was_wanted, char *bytes,
                         size_t size) {  // NOLINT(readability-non-const-parameter)
    (void)bytes, (void)size;
    *(bool *)was_wanted = true;
    return 0;
}

static Status report(Input *input) {
    const Call *call = input->call;
    TraceOptions options = {0};
    Status status = input_decode(input);
    status = status ? status : check_size(input);
    status = status ? status : setup_from_call(call, &options.setup);
    status = status ? status : input_compile(input, STAGE_OPTIMISED);
    if (status == STATUS_TROUBLE)
        return status;
    Text html = {.arena = &input->arena};
    bool wants_input = false;
    if (!call->program_input)
        options.setup.input = (SandboxInput){.read = read_nothing, .context = &wants_input};
    page_write(input->compilation, input->bytes, options, &html);
    if (wants_input)
        remark(call, SAY(MSG_REPORT_HAD_NO_INPUT));
    return output_write(call, bytes_of_text(&html), MODE_DOCUMENT) ? STATUS_TROUBLE : status;
}

Status command_report(const Call *call) {
    if (!call->output && stream_is_terminal(STREAM_OUTPUT))
        return complain(call, SAY(MSG_REPORT_NEEDS_OUTPUT));
    Status status = output_check(call);
    return status ? status : with_input(call, call->files.items[0], report);
}
