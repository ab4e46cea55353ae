// educ translate --to=NAME FILE: prints the program in another language.
#include "runtime/process.h"
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"
#include "tools/educ/setup.h"
#include "tools/translate/translate.h"

enum { MOST_INSTRUCTIONS = 1000000000, MOST_OUTPUT = 1 << 26, MOST_QUOTED = 60 };

// Returns false if the program could not be run to its end.
static bool run(Input *input, const Language *language, Bytes text, SandboxSetup setup,
                SandboxResult *result) {
    CompileOptions options = input->compilation->options;
    options.language = language;
    Compilation *compilation =
        arena_require(&input->arena, compilation_new(options, input->name, text.data, text.size));
    bool compiles = compilation_advance(compilation, STAGE_OPTIMISED);
    SandboxBounds bounds = {.instructions = MOST_INSTRUCTIONS, .output = MOST_OUTPUT};
    if (compiles)
        *result = sandbox_run(&input->arena, compilation->module,
                              (SandboxOptions){.setup = setup, .bounds = bounds});
    compilation_free(compilation);
    if (compiles && result->end == SANDBOX_FAILED &&
        string_equal(result->failure.code, rt_message_code(RT_OUT_OF_MEMORY)))
        exit_for_lack_of_memory();  // That is the machine's doing, and says nothing of the program.
    return compiles && (result->end == SANDBOX_EXITED || result->end == SANDBOX_FAILED);
}

static const char *quote_line(Arena *arena, const Text *output, size_t start) {
    size_t end = start;
    while (end < output->length && end - start < MOST_QUOTED && output->bytes[end++] != '\n')
        continue;
    Text quoted = {.arena = arena};
    text_quoted(&quoted, end > start ? output->bytes + start : "", end - start);
    return text_string(&quoted);
}

static Status report_agreement(Input *input, const SandboxResult *original,
                               const SandboxResult *translated) {
    Arena *arena = &input->arena;
    const Text *a = &original->output, *b = &translated->output;
    size_t at = 0, start = 0, line = 1;
    for (; at < a->length && at < b->length && a->bytes[at] == b->bytes[at]; at++) {
        line += a->bytes[at] == '\n';
        start = a->bytes[at] == '\n' || at - start > MOST_QUOTED / 2 ? at + 1 : start;
    }
    const char *status = string_format(arena, "%d", original->status);
    if (at < a->length || at < b->length) {
        remark(input->call, SAY(MSG_VERIFY_OUTPUT, string_format(arena, "%zu", line),
                                quote_line(arena, a, start), quote_line(arena, b, start)));
        return STATUS_COMPILE_ERROR;
    }
    if (original->status != translated->status) {
        remark(input->call,
               SAY(MSG_VERIFY_STATUS, status, string_format(arena, "%d", translated->status)));
        return STATUS_COMPILE_ERROR;
    }
    remark(input->call, original->end == SANDBOX_FAILED
                            ? SAY(MSG_VERIFIED_FAILURE, original->failure.message)
                            : SAY(MSG_VERIFIED, status));
    return STATUS_OK;
}

static Status verify(Input *input, Text *text, SandboxSetup setup) {
    SandboxResult original, translated;
    setup.time_is_up = &rt_time_is_up;
    if (run(input, input->language, input->bytes, setup, &original) &&
        run(input, input->call->target, (Bytes){text_string(text), text->length}, setup,
            &translated))
        return report_agreement(input, &original, &translated);
    remark(input->call, SAY(MSG_VERIFY_UNFINISHED));
    return STATUS_COMPILE_ERROR;
}

static Status translate(Input *input) {
    const Call *call = input->call;
    SandboxSetup setup = {0};
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    // The program's own warnings are left out, so that any warning means a difference.
    if (!input_advance(input, STAGE_CHECKED))
        return input_report(input);
    if (call->verifies && (status = setup_from_call(call, &setup)) != STATUS_OK)
        return status;
    Translation translation = translate_program(input->compilation, call->target);
    if (translation.succeeded)
        status = output_write(call, bytes_of_text(&translation.text), MODE_DOCUMENT);
    Text report = {.arena = &input->arena};
    diag_write(&translation.diagnostics, call_style(call), &report);
    print_to_stderr(bytes_of_text(&report));
    if (!translation.succeeded)
        return STATUS_COMPILE_ERROR;
    return status == STATUS_OK && call->verifies ? verify(input, &translation.text, setup) : status;
}

Status command_translate(const Call *call) {
    if (!call->target) {
        Words names = {0};
        for (const Language *const *language = call->languages; *language; language++)
            VEC_PUSH(call->arena, names, (*language)->id);
        return complain(call, SAY(MSG_NEEDS_TARGET_LANGUAGE, call_alternatives(call, names)));
    }
    Status status = output_check(call);
    return status ? status : with_input(call, call->files.items[0], translate);
}
