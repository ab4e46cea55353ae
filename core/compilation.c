// The stages of the compiler, in order. This is the place to start reading.
#include "core/compilation.h"

#include "core/os/stack.h"
#include "core/sema/check.h"
#include "core/stored_stages.h"
#include "core/syntax/parse.h"

#include <stdlib.h>

// Each stage takes what the one before it left: source, tree, checked tree, IR, better IR.
static void run_stage(Compilation *c) {
    const CompileOptions *options = &c->options;
    const Language *language = options->language;
    switch (c->stage) {
    case STAGE_DECODED: break;  // By compilation_new.
    case STAGE_PARSED:
        c->program = parse_program(language, options->languages, &c->diagnostics);
        break;
    case STAGE_CHECKED: check_program(c->program, language, &c->diagnostics); break;
    case STAGE_LOWERED:
        c->module = lower_program(c->program, language, &c->diagnostics, options->lower);
        break;
    case STAGE_OPTIMISED:
        c->fault = optimise(c->module, options->passes ? options->passes : opt_pipeline(0),
                            options->verifies_passes, options->observer);
        break;
    }
}

static bool is_sound(const Compilation *c) {
    return c->diagnostics.errors == 0 && !c->fault.problem;
}

// A tree that was mended after a syntax error is still checked, to find the other errors too.
static bool can_go_on(const Compilation *c) {
    return c->stage == STAGE_DECODED ||
           (c->stage == STAGE_PARSED ? c->program || c->module : is_sound(c));
}

ASSERT_ENUM_START(STAGE_DECODED, STAGE_PARSED, STAGE_CHECKED, STAGE_LOWERED, STAGE_OPTIMISED);

static void run_stages(Compilation *c, Stage goal) {
    while (c->stage < goal && can_go_on(c)) {
        c->stage++;
        if (stored_takes_stage(c))
            stored_run_stage(c);
        else
            run_stage(c);
        if (c->stage == STAGE_LOWERED && is_sound(c))
            c->fault.problem = ir_verify(c->module, &c->fault.culprit);
    }
}

typedef struct Advance {
    Compilation *compilation;
    Stage goal;
} Advance;

static void make_advance(void *context) {
    const Advance *advance = context;
    run_stages(advance->compilation, advance->goal);
}

bool compilation_advance(Compilation *compilation, Stage goal) {
    // The stages recurse as deep as the program nests, and the caller's stack may be small.
    if (compilation->stage < goal)
        call_on_deep_stack(make_advance, &(Advance){compilation, goal});
    diag_sort(&compilation->diagnostics);
    return compilation->stage >= goal && is_sound(compilation);
}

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

Module *compilation_lower_again(Compilation *compilation, Diagnostics *diagnostics) {
    if (compilation->origins || !compilation->program)
        return stored_lower_again(compilation, diagnostics);
    const CompileOptions *options = &compilation->options;
    return lower_program(compilation->program, options->language, diagnostics, options->lower);
}
