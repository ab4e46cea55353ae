// The order of the rewrites. Each does nothing where the two languages agree.
#include "tools/translate/translate.h"

#include "core/os/stack.h"
#include "tools/format/print_tree.h"
#include "tools/translate/translator.h"

static void (*const rewrites[])(Translator *t) = {
    survey_ranges,     adopt_variables,    split_statements,
    rewrite_entry,     survey_effects,     order_functions,
    recover_logic,     note_widths,        note_default_characters,
    stop_growth,       arrange_globals,    remove_continues,
    rewrite_loops,     keep_short_circuit, read_references_last,
    share_arrays,      choose_changes,     rewrite_arrays,
    hand_back_changes, thread_globals,     pass_arrays_by_reference,
    inline_all,        rewrite_operators,  rewrite_io,
    place_helpers,     inline_all,         remove_breaks,
    shield_recursion,  finish_statements,  choose_names,
};

typedef struct TranslationJob {
    Translator translator;
    Translation *result;
} TranslationJob;

static void rewrite_and_print(void *context) {
    TranslationJob *job = context;
    Translator *t = &job->translator;
    t->builder = (Parser){.arena = t->arena, .program = NEW(t->arena, Program)};
    for (size_t i = 0; i < COUNT_OF(rewrites) && t->source != t->target; i++) {
        rewrites[i](t);
        if (t->diagnostics->errors > 0)
            return;
    }
    Origin origin = {t->diagnostics->source, t->source, explain_statement, t};
    job->result->text = print_program(t->arena, t->target, t->program, origin);
}

// Nobody is handed a program that does not compile, whatever limit or oversight is to blame.
static void check_result(Translator *t, CompileOptions options, Text *text) {
    options.language = t->target;
    options.strict = true;
    Compilation *again =
        arena_require(text->arena, compilation_new(options, "", text_string(text), text->length));
    compilation_advance(again, STAGE_CHECKED);
    VEC_EACH (const Diagnostic *, found, again->diagnostics.all) {
        if (found->severity != SEVERITY_ERROR || t->diagnostics->errors > 0)
            continue;
        const char *line = source_slice(
            again->source,
            source_line(again->source, source_line_of(again->source, found->span.start)));
        refuse(t, span_at(0), MSG_TRANSLATION_FAILS,
               string_format(t->arena, "%s (`%.80s`)", found->text, line + strspn(line, " ")));
    }
    compilation_free(again);
}

Translation translate_program(Compilation *compilation, const Language *target) {
    const Language *source = compilation->options.language;
    Translation result = {.diagnostics = {.arena = &compilation->arena,
                                          .source = compilation->source,
                                          .locale = compilation->options.locale}};
    TranslationJob job = {{.arena = &compilation->arena,
                           .program = compilation->program,
                           .source = source,
                           .target = target,
                           .from = &source->rules,
                           .to = &target->rules,
                           .forms = target->printer,
                           .lowering = compilation->options.lower,
                           .diagnostics = &result.diagnostics},
                          &result};
    call_on_deep_stack(rewrite_and_print, &job);
    if (result.diagnostics.errors == 0)
        check_result(&job.translator, compilation->options, &result.text);
    result.succeeded = result.diagnostics.errors == 0;
    if (result.succeeded)
        report_caveats(&job.translator);
    diag_sort(&result.diagnostics);
    return result;
}
