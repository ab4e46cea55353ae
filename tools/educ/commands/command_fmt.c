// educ fmt FILE...: prints the program in the standard layout, saves it, or tells whether it is so.
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"
#include "tools/format/reformat.h"

static Status tell(const Input *input, Bytes after) {
    Bytes before = input->bytes;
    if (before.size == after.size && memcmp(before.data, after.data, after.size) == 0)
        return STATUS_OK;
    remark(input->call, SAY(MSG_NOT_FORMATTED, input->name));
    return STATUS_DISAGREEMENT;
}

static Status format_file(Input *input) {
    const Call *call = input->call;
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    if (!input_advance(input, STAGE_PARSED))
        return input_report(input);
    Compilation *compilation = input->compilation;
    Text text = {.arena = &input->arena};
    if (!format_program(input->language, compilation->source, compilation->program, &text))
        return complain_of_file(call, input->name, SAY(MSG_CANNOT_FORMAT, input->name));
    Bytes after = bytes_of_text(&text);
    if (call->only_tells)
        return tell(input, after);
    return call->rewrites ? output_rewrite(call, input->name, input->bytes, after)
                          : output_write(call, after, MODE_DOCUMENT);
}

Status command_fmt(const Call *call) {
    if (call->only_tells && (call->rewrites || call->output))
        return complain(call, SAY(MSG_FLAGS_CLASH, call->rewrites ? "--write" : "-o", "--check"));
    if (call->files.count > 1 && !call->rewrites && !call->only_tells)
        return complain(call, SAY(MSG_FORMAT_SEVERAL));
    Status worst = output_check(call);
    if (worst != STATUS_OK)
        return worst;
    VEC_EACH (const char *, path, call->files) {
        Status status = with_input(call, path, format_file);
        worst = status > worst ? status : worst;
    }
    return worst;
}
