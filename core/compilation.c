#include "core/compilation.h"

#include "core/os/stack.h"
#include "core/sema/check.h"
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
    case STAGE_PARSED: return compilation->program != NULL;
    default: return is_sound(compilation);
    }
}

static void run_stage(Compilation *compilation) {
    const CompileOptions *options = &compilation->options;
    Diagnostics *diagnostics = &compilation->diagnostics;
    PassFault *fault = &compilation->fault;
    switch (compilation->stage) {
    case STAGE_DECODED: break;
    case STAGE_PARSED:
        compilation->program = parse_program(options->language, options->languages, diagnostics);
        break;
    case STAGE_CHECKED: check_program(compilation->program, options->language, diagnostics); break;
    case STAGE_LOWERED:
        compilation->module =
            lower_program(compilation->program, options->language, diagnostics, options->lower);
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
