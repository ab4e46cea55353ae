// educ --emit=STAGE FILE: prints one stage of the compilation.
#include "backends/c/emit_in_place.h"
#include "core/syntax/token_list.h"
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"
#include "tools/views/stages.h"
#include "tools/views/views.h"

// Nothing needs the module afterwards, so the backend is spared its copy.
static ViewOutcome generate_c_in_place(Compilation *compilation, ViewOptions options, Text *out) {
    view_c_text(c_emit_in_place(compilation->module, options.run), options.format, out);
    return (ViewOutcome){.is_written = true};
}

static Status emit(Input *input) {
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    const Call *call = input->call;
    Compilation *compilation = input->compilation;
    input_advance(input, call->view->stage);
    if (call->view->stage == STAGE_DECODED)  // No stage has run to report the lexer's errors.
        list_tokens(input->language, &compilation->diagnostics, &(Program){0});
    status = input_report(input);

    Text text = {.arena = &input->arena};
    ViewOptions options = {call->format, call->run, call->cc, call->level};
    View view = *call->view;
    if (string_equal(view.name, "c"))
        view.generate = generate_c_in_place;
    ViewOutcome outcome = view_write(&view, compilation, options, &text);
    if (outcome.problem)
        return complain(call, *outcome.problem);
    if (outcome.is_written && output_write(call, bytes_of_text(&text), MODE_DOCUMENT))
        return STATUS_TROUBLE;
    return status;
}

Status command_emit(const Call *call) {
    const char *subject = string_format(call->arena, "--emit=%s", call->view->name);
    if (format_check(call, view_formats(call->view), subject) || output_check(call))
        return STATUS_TROUBLE;
    return with_input(call, call->files.items[0], emit);
}
