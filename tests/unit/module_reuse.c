// A backend leaves the module as it found it, so any use of a module may follow any other.
#include "backends/c/emit.h"
#include "backends/interp/sandbox.h"
#include "tests/unit/unit.h"
#include "tools/views/stages.h"

typedef const char *(*ModuleUse)(Compilation *compilation);

static const char *as_c(Compilation *compilation) {
    return c_emit(compilation->module, (RtOptions){0}).text;
}

static const char *as_output(Compilation *compilation) {
    SandboxResult run = sandbox_run(&compilation->arena, compilation->module, (SandboxOptions){0});
    ck_assert_int_eq(run.end, SANDBOX_EXITED);
    return text_string(&run.output);
}

// This run leaves the interpreter by a long jump.
static const char *as_stopped_output(Compilation *compilation) {
    SandboxResult run =
        sandbox_run(&compilation->arena, compilation->module, (SandboxOptions){.bounds.output = 9});
    ck_assert_int_eq(run.end, SANDBOX_TOO_MUCH_OUTPUT);
    return text_string(&run.output);
}

// The view runs the optimiser first, if it has not run yet.
static const char *as_optimised_ir(Compilation *compilation) {
    Text out = {.arena = &compilation->arena};
    ck_assert(view_write(view_find("ir"), compilation, (ViewOptions){0}, &out).is_written);
    return text_string(&out);
}

static const ModuleUse backends[] = {as_c, as_output, as_stopped_output};
static const ModuleUse later_uses[] = {as_c, as_output, as_optimised_ir};

// It has references to count: in a global, in an array, in parameters and through a phi.
static const char program[] = "pgm\n"
                              "string all;\n"
                              "func string twice(string s) { return s + s; }\n"
                              "main {\n"
                              "  string parts[3]; int i;\n"
                              "  string last = \"a\";\n"
                              "  repeat i from 0 to 2 {\n"
                              "    last = twice(last) + i;\n"
                              "    parts[i] = last;\n"
                              "    all = all + parts[i];\n"
                              "    print(all);\n"
                              "  }\n"
                              "}\n"
                              "end_pgm\n";

static Compilation *compile_to(Stage stage) {
    CompileOptions options = {
        .language = test_language("dl"), .passes = opt_pipeline(2), .verifies_passes = true};
    Compilation *compilation = compilation_new(options, "test", program, strlen(program));
    ck_assert(compilation_advance(compilation, stage));
    return compilation;
}

TEST_EACH(a_backend_changes_nothing_for_what_follows, backends) {
    for (Stage stage = STAGE_LOWERED; stage <= STAGE_OPTIMISED; stage++) {
        for (size_t i = 0; i < COUNT_OF(later_uses); i++) {
            Compilation *used = compile_to(stage), *fresh = compile_to(stage);
            backends[row](used);
            ck_assert(string_equal(later_uses[i](used), later_uses[i](fresh)));
            compilation_free(used);
            compilation_free(fresh);
        }
    }
}
