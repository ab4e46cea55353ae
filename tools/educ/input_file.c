#include "tools/educ/input_file.h"

#include "core/base/limits.h"
#include "core/ir/print.h"
#include "core/syntax/token_list.h"
#include "tools/educ/commands.h"
#include "tools/educ/suggest.h"
#include "tools/views/stages.h"

#include <errno.h>
#include <strings.h>

const Language *language_by_extension(const Call *call, const char *path) {
    const char *extension = strrchr(path, '.');
    for (const Language *const *language = call->languages; extension && *language; language++) {
        const char *const *own = (*language)->extensions;
        for (size_t i = 0; i < COUNT_OF((*language)->extensions) && own[i]; i++)
            if (strcasecmp(own[i], extension) == 0)
                return *language;
    }
    return NULL;
}

static Status refuse_unknown_extension(const Input *input) {
    const Call *call = input->call;
    Words choices = {0};
    for (const Language *const *language = call->languages; *language; language++) {
        const char *id = (*language)->id, *extension = (*language)->extensions[0];
        VEC_PUSH(call->arena, choices,
                 extension ? string_format(call->arena, "%s (%s)", id, extension) : id);
    }
    return complain_of_file(
        call, input->name,
        SAY(MSG_UNKNOWN_EXTENSION, input->name, call_alternatives(call, choices)));
}

static const Language *form_by_extension(const char *path) {
    const char *extension = strrchr(path, '.');
    for (const Language *const *form = stored_forms; extension && *form; form++)
        if (strcasecmp((*form)->extensions[0], extension) == 0)
            return *form;
    return NULL;
}

// A stored form can be run and checked, and shown from its own stage on.
static Status check_stored_form(const Input *input) {
    const Call *call = input->call;
    const Language *form = input->language;
    const char *asked = call->command->name;
    bool is_possible = string_equal(asked, "run") || string_equal(asked, "--check");
    if (call->view) {
        asked = string_format(call->arena, "--emit=%s", call->view->name);
        is_possible = view_suits(call->view, form);
    }
    if (form == &ir_form && input->changes.count > 0)
        return complain_of_file(call, input->name, SAY(MSG_IR_HAS_NO_RULES, input->name));
    return is_possible
               ? STATUS_OK
               : complain_of_file(call, input->name,
                                  SAY(MSG_NEEDS_PROGRAM_TEXT, asked, input->name, form->title));
}

Status input_open(Input *input, const Call *call, const char *path, const Language *language) {
    *input =
        (Input){.call = call, .arena.exhausted = exit_for_lack_of_memory, .changes = call->changes};
    bool is_stdin = string_equal(path, "-");
    input->name = is_stdin ? "<stdin>" : path;
    input->language = language ? language : language_by_extension(call, path);
    if (!input->language)
        input->language = form_by_extension(path);
    if (is_stored_form(input->language) && check_stored_form(input) != STATUS_OK)
        return STATUS_TROUBLE;
    if (is_stdin && !input->language)  // Said now, and not after a whole program has been typed.
        return refuse_unknown_extension(input);

    int error = is_stdin
                    ? file_read_stream(&input->arena, STREAM_INPUT, MAX_SOURCE_BYTES, &input->bytes)
                    : file_read(&input->arena, path, MAX_SOURCE_BYTES, &input->bytes);
    if ((error == ENOENT || !input->language) && suggest_file(call, path) != STATUS_OK)
        return STATUS_TROUBLE;
    if (error == EFBIG)
        return complain_of_file(call, input->name,
                                SAY(MSG_SOURCE_TOO_LARGE, input->name,
                                    string_format(call->arena, "%d", MAX_SOURCE_BYTES >> 20)));
    if (error)
        return complain_of_file(
            call, input->name,
            SAY(MSG_CANNOT_READ, input->name, file_error_text(error, call_locale(call))));
    const char *format = source_foreign_format(input->bytes.data, input->bytes.size);
    if (format)
        return complain_of_file(call, input->name, SAY(MSG_FOREIGN_FILE, input->name, format));
    return input->language ? STATUS_OK : refuse_unknown_extension(input);
}

void input_close(Input *input) {
    compilation_free(input->compilation);
    arena_free(&input->arena);
}

Status with_input(const Call *call, const char *path, Status (*work)(Input *input)) {
    Input input;
    stopwatch_start(call->stopwatch);
    Status status = input_open(&input, call, path, call->compile.language);
    if (status == STATUS_OK)
        status = work(&input);
    if (call->view && status == STATUS_OK)
        stopwatch_lap(call->stopwatch, MSG_TIME_VIEW);
    stopwatch_report(call->stopwatch, call_locale(call));
    input_close(&input);
    return status;
}

Status input_decode(Input *input) {
    if (input->compilation)
        return STATUS_OK;
    const Call *call = input->call;
    CompileOptions options = call->compile;
    bool is_stored = is_stored_form(input->language);
    options.language = is_stored ? input->language
                                 : language_variant(&input->arena, input->language, input->changes);
    options.changes = input->changes;
    options.only_shows_ir = call->view && !call->view->generate;
    options.languages = call->languages;
    options.locale = call_locale(call);
    options.passes = options.passes ? options.passes : opt_pipeline(call->level);
    options.exhausted = exit_for_lack_of_memory;
    input->compilation = arena_require(
        &input->arena, compilation_new(options, input->name, input->bytes.data, input->bytes.size));
    if (!is_stored && lexer_meets_nul(input->language, input->compilation->source))
        return complain_of_file(call, input->name, SAY(MSG_BINARY_FILE, input->name));
    return STATUS_OK;
}

bool input_advance(Input *input, Stage goal) {
    stopwatch_advance(input->call->stopwatch, input->compilation, goal);
    return compilation_advance(input->compilation, goal);
}

static Status report_fault(const Call *call, Compilation *compilation) {
    PassFault fault = compilation->fault;
    Text problem = {.arena = &compilation->arena};
    text_add(&problem, fault.problem);
    if (fault.culprit) {
        IrPrinter printer = ir_printer(compilation->module, &problem, false);
        text_add(&problem, " (");
        ir_print_instr(&printer, fault.culprit);
        text_char(&problem, ')');
    }
    return complain_of_file(
        call, compilation->source->name,
        SAY(MSG_BROKEN_IR, fault.pass ? fault.pass->name : "lower", text_string(&problem)));
}

Status input_report(Input *input) {
    Compilation *compilation = input->compilation;
    Text text = {.arena = &input->arena};
    diag_write(&compilation->diagnostics, call_style(input->call), &text);
    input->diagnostics = bytes_of_text(&text);
    print_to_stderr(input->diagnostics);
    if (compilation->fault.problem)
        return report_fault(input->call, compilation);
    return compilation->diagnostics.errors > 0 ? STATUS_COMPILE_ERROR : STATUS_OK;
}

Status input_compile(Input *input, Stage goal) {
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    input_advance(input, goal);
    return input_report(input);
}

Status input_check(Input *input) {
    Status status = input_decode(input);
    if (status != STATUS_OK)
        return status;
    Compilation *compilation = input->compilation;
    if (input_advance(input, STAGE_CHECKED) && compilation->program &&
        (compilation->origins || lowering_may_refuse(compilation->program, compilation->source)))
        input_advance(input, STAGE_LOWERED);
    return input_report(input);
}
