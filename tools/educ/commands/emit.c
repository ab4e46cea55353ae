// educ --emit=STAGE FILE: prints one stage of the compilation.
#include "core/os/stack.h"
#include "tools/educ/commands.h"
#include "tools/educ/input.h"
#include "tools/educ/output.h"
#include "tools/educ/views.h"

typedef struct Drawing {
    const Input *input;
    Text text;
    bool exists;
} Drawing;

static void draw(void *context) {
    Drawing *drawing = context;
    const Call *call = drawing->input->call;
    drawing->exists = call->view->write_text(call, drawing->input->compilation, &drawing->text);
}

static Status emit(Input *input) {
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    const View *view = input->call->view;
    Drawing drawing = {.input = input, .text.arena = &input->arena};
    if (input_advance(input, view->stage) || view->shows_errors)
        call_on_deep_stack(draw, &drawing);
    status = input_report(input);
    if (drawing.exists && output_write(input->call, bytes_of_text(&drawing.text), MODE_DOCUMENT))
        return STATUS_TROUBLE;
    return status;
}

Status command_emit(const Call *call) {
    Status status = output_check(call);
    return status ? status : with_input(call, call->files.items[0], emit);
}
