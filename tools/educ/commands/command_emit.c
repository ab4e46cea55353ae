// educ --emit=STAGE FILE: prints one stage of the compilation.
#include "core/os/stack.h"
#include "core/syntax/token_list.h"
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"
#include "tools/views/stages.h"

typedef struct Drawing {
    const Input *input;
    Text text;
    Status status;
} Drawing;

static void draw(void *context) {
    Drawing *drawing = context;
    drawing->status = view_write(drawing->input->call, drawing->input->compilation, &drawing->text);
}

// Returns whether the view has anything to show.
static bool prepare(Input *input, const View *view) {
    Compilation *compilation = input->compilation;
    bool is_sound = input_advance(input, view->stage);
    if (view->stage == STAGE_DECODED)  // No stage has run that would report the lexer's errors.
        list_tokens(input->language, &compilation->diagnostics, &(Program){0});
    return is_sound || view->needs == NEEDS_NOTHING ||
           (view->needs == NEEDS_TREE && compilation->program);
}

static Status emit(Input *input) {
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    bool can_show = prepare(input, input->call->view);
    status = input_report(input);
    if (!can_show)
        return status;
    Drawing drawing = {.input = input, .text.arena = &input->arena};
    call_on_deep_stack(draw, &drawing);
    if (drawing.status || output_write(input->call, bytes_of_text(&drawing.text), MODE_DOCUMENT))
        return STATUS_TROUBLE;
    return status;
}

Status command_emit(const Call *call) {
    const char *subject = string_format(call->arena, "--emit=%s", call->view->name);
    if (format_check(call, view_formats(call->view), subject) || output_check(call))
        return STATUS_TROUBLE;
    return with_input(call, call->files.items[0], emit);
}
