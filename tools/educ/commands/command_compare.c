// educ compare [FILE...]: the languages, or programs in them, side by side.
#include "tools/compare/compare.h"
#include "tools/educ/commands.h"
#include "tools/educ/input_file.h"
#include "tools/educ/output_file.h"
#include "tools/educ/setup.h"

static CompareStyle style_of(const Call *call) {
    enum { WIDTH_OF_A_FILE = 100 };
    size_t width = output_width(call);
    return (CompareStyle){call_locale(call), call->format, width ? width : WIDTH_OF_A_FILE};
}

// Those that --lang names, or else all, with the rules that --with changes.
static Languages languages_to_show(const Call *call) {
    Languages all = {0}, shown = {0};
    for (const Language *const *known = call->languages; *known; known++)
        VEC_PUSH(call->arena, all, *known);
    Languages wanted = {0};
    VEC_EACH (const Language *, language, call->chosen)
        if (!is_stored_form(language))  // It has no rules to compare.
            VEC_PUSH(call->arena, wanted, language);
    wanted = wanted.count > 0 ? wanted : all;
    VEC_EACH (const Language *, language, wanted) {
        bool is_new = true;
        for (uint32_t i = 0; i < language_index; i++)
            is_new &= wanted.items[i] != language;
        if (is_new)
            VEC_PUSH(call->arena, shown, language_variant(call->arena, language, call->changes));
    }
    return shown;
}

static Status compare_languages(const Call *call) {
    Languages languages = languages_to_show(call);
    Text out = {.arena = call->arena};
    compare_write_languages(languages.items, languages.count, style_of(call), &out);
    return output_write(call, bytes_of_text(&out), MODE_DOCUMENT);
}

// The programs of one comparison: an input and a side for each.
typedef struct Rivals {
    Input *inputs;
    Side *sides;
    uint32_t count;
} Rivals;

// A single program with changed rules is compared with itself as it is.
static void add_original(const Call *call, Rivals *rivals) {
    Input *original = &rivals->inputs[0], *changed = &rivals->inputs[rivals->count++];
    *changed = *original;
    changed->arena = (Arena){.exhausted = exit_for_lack_of_memory};
    original->changes = (RuleChanges){0};
    Text label = {.arena = call->arena};
    VEC_EACH (const RuleChange *, change, changed->changes)
        text_format(&label, "%s%s=%s", label.length ? " " : "", change->rule, change->value);
    rivals->sides[1].label = text_string(&label);
}

static Status open_rivals(const Call *call, Rivals *rivals) {
    if (call->chosen.count > 1 && call->chosen.count != call->files.count)
        return complain(call, SAY(MSG_LANGUAGE_FOR_EACH_FILE));
    VEC_EACH (const char *, path, call->files) {
        Input *input = &rivals->inputs[rivals->count++];
        const Language *language =
            call->chosen.count > 1 ? call->chosen.items[path_index] : call->compile.language;
        if (input_open(input, call, path, language) != STATUS_OK)
            return STATUS_TROUBLE;
        rivals->sides[path_index].label = input->name;
    }
    if (call->files.count == 1 && call->changes.count > 0)
        add_original(call, rivals);
    return STATUS_OK;
}

// Errors in a program are shown, and are no trouble.
static Status compile_rivals(const Rivals *rivals) {
    for (uint32_t i = 0; i < rivals->count; i++) {
        Input *input = &rivals->inputs[i];
        if (input_decode(input) != STATUS_OK)
            return STATUS_TROUBLE;
        rivals->sides[i] = side_compile(input->compilation, rivals->sides[i].label);
        if (input_report(input) == STATUS_TROUBLE)
            return STATUS_TROUBLE;
    }
    return STATUS_OK;
}

// Standard input is left alone unless a program wants it, since a pipe may never be closed.
static Status prepare_input(Call call, const Rivals *rivals, SandboxSetup *setup) {
    bool is_wanted = false;
    for (uint32_t i = 0; i < rivals->count; i++)
        is_wanted |= !call.program_input && side_reads_input(&rivals->sides[i]);
    if (is_wanted && stream_is_terminal(STREAM_INPUT))
        remark(&call, SAY(MSG_COMPARE_NO_INPUT));
    else if (is_wanted)
        call.program_input = "-";
    return setup_from_call(&call, setup);
}

static Status run_rivals(const Call *call, Rivals *rivals) {
    SandboxSetup setup;
    if (open_rivals(call, rivals) || compile_rivals(rivals) || prepare_input(*call, rivals, &setup))
        return STATUS_TROUBLE;
    for (uint32_t i = 0; i < rivals->count; i++)
        side_run(&rivals->sides[i], setup, call->instructions);
    Finding finding = judge_sides(rivals->sides, rivals->count);
    Text out = {.arena = call->arena};
    compare_write_programs(rivals->sides, rivals->count, finding, style_of(call), &out);
    if (output_write(call, bytes_of_text(&out), MODE_DOCUMENT))
        return STATUS_TROUBLE;
    return finding.verdict == VERDICT_AGREE ? STATUS_OK : STATUS_DISAGREEMENT;
}

static Status compare_programs(const Call *call) {
    if (call->run.milliseconds)
        return complain(call, SAY(MSG_COMPARE_COUNTS_INSTRUCTIONS));
    size_t most = call->files.count + 1;
    Rivals rivals = {.inputs = NEW_ARRAY(call->arena, Input, most),
                     .sides = NEW_ARRAY(call->arena, Side, most)};
    Status status = run_rivals(call, &rivals);
    for (uint32_t i = rivals.count; i-- > 0;)
        input_close(&rivals.inputs[i]);
    return status;
}

Status command_compare(const Call *call) {
    if (format_check(call, COMPARE_FORMATS, "compare") || output_check(call))
        return STATUS_TROUBLE;
    return call->files.count > 0 ? compare_programs(call) : compare_languages(call);
}
