// educ fix FILE: prints the program with its sure repairs applied or, with --write, saves it.
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"
#include "tools/fix/fix.h"

static Say summary(const Input *input, uint32_t repairs, bool compiles) {
    if (repairs == 0)
        return SAY(compiles ? MSG_NOTHING_TO_FIX : MSG_NO_SURE_FIX, input->name);
    const Call *call = input->call;
    const char *count = call_phrase(call, SAY(repairs == 1 ? MSG_ONE_REPAIR : MSG_MANY_REPAIRS,
                                              string_format(call->arena, "%u", repairs)));
    if (call->rewrites || call->output)
        return SAY(MSG_REPAIRS_SAVED, count, call->rewrites ? input->name : call->output);
    return SAY(MSG_REPAIRS_NOT_SAVED, count, input->name);
}

static Status fix(Input *input) {
    const Call *call = input->call;
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    Fixed fixed = fix_program(&input->arena, input->compilation->options, input->name, input->bytes,
                              call_style(call));
    status = call->rewrites ? output_rewrite(call, input->name, input->bytes, fixed.program)
                            : output_write(call, fixed.program, MODE_DOCUMENT);
    if (status != STATUS_OK)
        return status;
    print_to_stderr(fixed.report);

    compilation_free(input->compilation);
    input->compilation = NULL;
    input->bytes = fixed.program;
    status = input_check(input);
    remark(call, summary(input, fixed.repairs, status == STATUS_OK));
    return status;
}

Status command_fix(const Call *call) {
    Status status = output_check(call);
    return status ? status : with_input(call, call->files.items[0], fix);
}
