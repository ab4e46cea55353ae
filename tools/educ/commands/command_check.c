// educ --check FILE...: diagnostics only.
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"

Status command_check(const Call *call) {
    Status worst = STATUS_OK;
    VEC_EACH (const char *, path, call->files) {
        Status status = with_input(call, path, input_check);
        worst = status > worst ? status : worst;
    }
    return worst;
}
