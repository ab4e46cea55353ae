#include "core/stored_stages.h"

#include "core/sema/check.h"
#include "core/stored/ir/harden.h"

// IR has no tree: reading it stands for parsing, and admitting it for checking.
static void run_stage_on_ir(Compilation *compilation) {
    const CompileOptions *options = &compilation->options;
    if (compilation->stage == STAGE_PARSED) {
        compilation->written = ir_read_written(&compilation->diagnostics);
        compilation->module = compilation->written.module;
    } else if (compilation->stage == STAGE_CHECKED) {
        ir_admit(compilation->written, &compilation->diagnostics);
    } else if (!options->only_shows_ir || (options->passes && *options->passes)) {
        ir_harden(compilation->written, compilation->source, options->lower.checks_time);
    }
}

static void read_tree(Compilation *compilation) {
    CompileOptions *options = &compilation->options;
    Diagnostics *diagnostics = &compilation->diagnostics;
    ImportedTree tree = import_tree(options->languages, options->changes, diagnostics);
    if (!tree.program)
        return;
    options->language = tree.language;
    compilation->program = tree.program;
    compilation->origins = tree.origins;
    compilation->source = diagnostics->source = tree.origins->shown;
}

// The checker and lowering work on the tree's listing: see core/stored/tree/origins.h.
static void check_tree(Compilation *compilation) {
    Diagnostics *diagnostics = &compilation->diagnostics;
    diagnostics->source = compilation->origins->listing;
    check_program(compilation->program, compilation->options.language, diagnostics);
    origins_move_diagnostics(compilation->origins, diagnostics, 0);
}

static Module *lower_tree(const Compilation *compilation, Diagnostics *diagnostics) {
    const CompileOptions *options = &compilation->options;
    const Origins *origins = compilation->origins;
    uint32_t earlier = diagnostics->all.count;
    diagnostics->source = origins->listing;
    Module *module =
        lower_program(compilation->program, options->language, diagnostics, options->lower);
    origins_move_diagnostics(origins, diagnostics, earlier);
    origins_move_sites(origins, module);
    return module;
}

ASSERT_ENUM_START(STAGE_DECODED, STAGE_PARSED, STAGE_CHECKED, STAGE_LOWERED, STAGE_OPTIMISED);

// Once a tree has been read, the language that it names has taken the form's place.
bool stored_takes_stage(const Compilation *compilation) {
    return compilation->stage < STAGE_OPTIMISED &&
           (is_stored_form(compilation->options.language) || compilation->origins);
}

void stored_run_stage(Compilation *compilation) {
    if (compilation->options.language == &ir_form)
        run_stage_on_ir(compilation);
    else if (compilation->stage == STAGE_PARSED)
        read_tree(compilation);
    else if (compilation->stage == STAGE_CHECKED)
        check_tree(compilation);
    else
        compilation->module = lower_tree(compilation, &compilation->diagnostics);
}

Module *stored_lower_again(Compilation *compilation, Diagnostics *diagnostics) {
    if (compilation->program)
        return lower_tree(compilation, diagnostics);
    WrittenIr written = ir_read_written(diagnostics);
    ir_harden(written, compilation->source, compilation->options.lower.checks_time);
    return written.module;
}
