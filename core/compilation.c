#include "core/compilation.h"

#include "core/os/stack.h"
#include "core/sema/check.h"
#include "core/stored/ir/harden.h"
#include "core/syntax/parse.h"

#include <stdlib.h>

Compilation *compilation_new(CompileOptions options, const char *name, const char *bytes,
                             size_t size) {
    Compilation *compilation = malloc(sizeof *compilation);
    if (!compilation)
        return NULL;
    *compilation = (Compilation){.arena.exhausted = options.exhausted, .options = options};
    compilation->source = source_decode(&compilation->arena, name, bytes, size);
    compilation->diagnostics = (Diagnostics){.arena = &compilation->arena,
                                             .source = compilation->source,
                                             .locale = options.locale,
                                             .strict = options.strict,
                                             .silenced = options.silenced};
    return compilation;
}

void compilation_free(Compilation *compilation) {
    if (!compilation)
        return;
    if (compilation->module)
        arena_free(&compilation->module->scratch);
    arena_free(&compilation->arena);
    free(compilation);
}

static bool is_sound(const Compilation *compilation) {
    return compilation->diagnostics.errors == 0 && !compilation->fault.problem;
}

static bool can_go_on(const Compilation *compilation) {
    switch (compilation->stage) {
    case STAGE_DECODED: return true;
    case STAGE_PARSED: return compilation->program || compilation->module;
    default: return is_sound(compilation);
    }
}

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
        compilation->fault.problem = ir_verify(compilation->module, &compilation->fault.culprit);
    }
}

static void read_tree(Compilation *compilation) {
    CompileOptions *options = &compilation->options;
    Diagnostics *diagnostics = &compilation->diagnostics;
    if (options->language != &ast_form) {
        compilation->program = parse_program(options->language, options->languages, diagnostics);
        return;
    }
    ImportedTree tree = import_tree(options->languages, options->changes, diagnostics);
    if (!tree.program)
        return;
    options->language = tree.language;
    compilation->program = tree.program;
    compilation->origins = tree.origins;
    compilation->source = diagnostics->source = tree.origins->shown;
}

static void check_tree(Compilation *compilation) {
    Diagnostics *diagnostics = &compilation->diagnostics;
    const Origins *origins = compilation->origins;
    if (origins)
        diagnostics->source = origins->listing;
    check_program(compilation->program, compilation->options.language, diagnostics);
    if (origins)
        origins_move_diagnostics(origins, diagnostics, 0);
}

static Module *lower_tree(const Compilation *compilation, Diagnostics *diagnostics) {
    const CompileOptions *options = &compilation->options;
    const Origins *origins = compilation->origins;
    uint32_t earlier = diagnostics->all.count;
    if (origins)
        diagnostics->source = origins->listing;
    Module *module =
        lower_program(compilation->program, options->language, diagnostics, options->lower);
    if (origins) {
        origins_move_diagnostics(origins, diagnostics, earlier);
        origins_move_sites(origins, module);
    }
    return module;
}

Module *compilation_lower_again(Compilation *compilation, Diagnostics *diagnostics) {
    if (compilation->program)
        return lower_tree(compilation, diagnostics);
    WrittenIr written = ir_read_written(diagnostics);
    ir_harden(written, compilation->source, compilation->options.lower.checks_time);
    return written.module;
}

static void run_stage(Compilation *compilation) {
    const CompileOptions *options = &compilation->options;
    Diagnostics *diagnostics = &compilation->diagnostics;
    PassFault *fault = &compilation->fault;
    if (options->language == &ir_form && compilation->stage < STAGE_OPTIMISED) {
        run_stage_on_ir(compilation);
        return;
    }
    switch (compilation->stage) {
    case STAGE_DECODED: break;
    case STAGE_PARSED: read_tree(compilation); break;
    case STAGE_CHECKED: check_tree(compilation); break;
    case STAGE_LOWERED:
        compilation->module = lower_tree(compilation, diagnostics);
        if (is_sound(compilation))
            fault->problem = ir_verify(compilation->module, &fault->culprit);
        break;
    case STAGE_OPTIMISED:
        if (options->passes)
            *fault = optimise(compilation->module, options->passes, options->verifies_passes,
                              options->observer);
        break;
    }
}

typedef struct Advance {
    Compilation *compilation;
    Stage goal;
} Advance;

static void run_stages(void *context) {
    const Advance *advance = context;
    Compilation *compilation = advance->compilation;
    while (compilation->stage < advance->goal && can_go_on(compilation)) {
        compilation->stage++;
        run_stage(compilation);
    }
}

bool compilation_advance(Compilation *compilation, Stage goal) {
    if (compilation->stage < goal)
        call_on_deep_stack(run_stages, &(Advance){compilation, goal});
    diag_sort(&compilation->diagnostics);
    return compilation->stage >= goal && is_sound(compilation);
}
