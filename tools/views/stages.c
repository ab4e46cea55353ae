#include "tools/views/stages.h"

#include "backends/c/executable.h"
#include "core/os/stack.h"
#include "tools/views/views.h"

static ViewOutcome generate_c(Compilation *compilation, ViewOptions options, Text *out) {
    view_c_text(c_emit(compilation->module, options.run), options.format, out);
    return (ViewOutcome){.is_written = true};
}

static ViewOutcome failure(Arena *arena, Say say) {
    Say *problem = NEW(arena, Say);
    *problem = say;
    return (ViewOutcome){.problem = problem};
}

static ViewOutcome generate_assembly(Compilation *compilation, ViewOptions options, Text *out) {
    Arena *arena = &compilation->arena;
    Toolchain toolchain = {arena, cc_find(arena, options.cc), cache_open(arena),
                           compilation->options.locale};
    if (toolchain.cc.words.count == 0)
        return failure(arena, SAY(MSG_NO_C_COMPILER, toolchain.cc.name));
    CProgram program = c_emit(compilation->module, options.run);
    Bytes assembly = {0};
    Build build = c_assembly(&toolchain, program, options.level, &assembly);
    Say first_problem = build.problem;
    while (c_compiler_failed(build) && cc_find_next(arena, &toolchain.cc))
        build = c_assembly(&toolchain, program, options.level, &assembly);
    if (build.failed)
        return failure(arena, c_compiler_failed(build) ? first_problem : build.problem);
    view_assembly_text(compilation, program.text, assembly.data, out);
    return (ViewOutcome){.is_written = true};
}

// clang-format off
const View all_views[] = {
    {"tokens", STAGE_DECODED, NEEDS_NOTHING, view_tokens_text, view_tokens_json,
     .course = view_tokens_course},
    {"parse", STAGE_PARSED, NEEDS_NOTHING, view_parse_text, .json = view_parse_json},
    {"ast", STAGE_CHECKED, NEEDS_TREE, view_ast_text, view_ast_json, .dot = view_ast_dot},
    {"symbols", STAGE_CHECKED, NEEDS_TREE, view_symbols_text, .json = view_symbols_json},
    {"ir", STAGE_OPTIMISED, NEEDS_NO_ERRORS, view_ir_text, .json = view_ir_json},
    {"cfg", STAGE_OPTIMISED, NEEDS_NO_ERRORS, view_cfg_text, view_cfg_json, .dot = view_cfg_dot},
    {"passes", STAGE_OPTIMISED, NEEDS_NO_ERRORS, view_passes_text, .json = view_passes_json},
    {"c", STAGE_OPTIMISED, NEEDS_NO_ERRORS, .generate = generate_c, .can_be_short = true},
    {"asm", STAGE_OPTIMISED, NEEDS_NO_ERRORS, .generate = generate_assembly},
    {0},
};
// clang-format on

const View *view_find(const char *name) {
    for (const View *view = all_views; view->name; view++)
        if (string_equal(view->name, name))
            return view;
    return NULL;
}

unsigned view_formats(const View *view) {
    return 1U << FORMAT_TEXT | (view->json ? 1U << FORMAT_JSON : 0) |
           (view->dot ? 1U << FORMAT_DOT : 0) | (view->course ? 1U << FORMAT_COURSE : 0) |
           (view->can_be_short ? 1U << FORMAT_SHORT : 0);
}

ASSERT_ENUM_ORDER(STAGE_CHECKED, STAGE_LOWERED, STAGE_OPTIMISED);

bool view_suits(const View *view, const Language *language) {
    return !is_stored_form(language) || view->stage >= STAGE_LOWERED ||
           string_equal(view->name, language->id);
}

bool view_prepare(const View *view, Compilation *compilation) {
    if (!view_suits(view, compilation->origins ? &ast_form : compilation->options.language))
        return false;
    bool is_sound = compilation_advance(compilation, view->stage);
    switch (view->needs) {
    case NEEDS_NOTHING: return true;
    case NEEDS_TREE: return compilation->program;
    default: return is_sound && compilation->module;
    }
}

typedef struct ViewJob {
    const View *view;
    Compilation *compilation;
    ViewOptions options;
    Text *out;
    ViewOutcome outcome;
} ViewJob;

static void write_view(void *context) {
    ViewJob *job = context;
    const View *view = job->view;
    if (view->generate) {
        job->outcome = view->generate(job->compilation, job->options, job->out);
        return;
    }
    switch (job->options.format) {
    case FORMAT_JSON: json_write(view->json(job->compilation), true, job->out); break;
    case FORMAT_DOT: view->dot(job->compilation, job->out); break;
    case FORMAT_COURSE: view->course(job->compilation, job->out); break;
    default: view->text(job->compilation, job->out); break;
    }
    job->outcome.is_written = true;
}

ViewOutcome view_write(const View *view, Compilation *compilation, ViewOptions options, Text *out) {
    ViewJob job = {view, compilation, options, .out = out};
    if (view_formats(view) & 1U << options.format && view_prepare(view, compilation))
        call_on_deep_stack(write_view, &job);
    return job.outcome;
}
