// educ --check FILE...: diagnostics only.
#include "tools/educ/commands.h"
#include "tools/educ/input.h"

static Status check(Input *input) {
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    Compilation *compilation = input->compilation;
    if (input_advance(input, STAGE_CHECKED) &&
        lowering_may_refuse(compilation->program, compilation->source))
        input_advance(input, STAGE_LOWERED);
    return input_report(input);
}

Status command_check(const Call *call) {
    Status worst = STATUS_OK;
    VEC_EACH (const char *, path, call->files) {
        Status status = with_input(call, path, check);
        worst = status > worst ? status : worst;
    }
    return worst;
}
