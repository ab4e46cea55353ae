// Running a program inside the process.
#include "backends/interp/sandbox.h"

#include "core/compilation.h"
#include "tests/unit/unit.h"

typedef struct Run {
    SandboxResult result;
    Source *source;
} Run;

static Run run(const char *text, SandboxOptions options) {
    Compilation *compilation = compilation_new((CompileOptions){.language = test_language("nome")},
                                               "test", text, strlen(text));
    ck_assert(compilation_advance(compilation, STAGE_LOWERED));
    SandboxResult result = sandbox_run(test_arena, compilation->module, options);
    compilation_free(compilation);
    return (Run){result, test_source(text)};
}

TEST(each_byte_knows_the_line_that_printed_it) {
    Run done = run("int n;\nscn(n);\nprt(\"%d\", n);\nprt(\"ab\");\nprt(\"c\");\n",
                   (SandboxOptions){.setup.input = {.bytes = "42", .size = 2}});
    ck_assert_int_eq(done.result.end, SANDBOX_EXITED);
    ck_assert_str_eq(text_string(&done.result.output), "42abc");
    const uint32_t lines[] = {3, 3, 4, 4, 5, 0};
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        ck_assert_uint_eq(sandbox_line_of_output(&done.result, done.source, i), lines[i]);
}

TEST(a_run_time_error_comes_back_as_a_value) {
    Run done = run("int n;\nprt(\"a\");\nscn(n);\n", (SandboxOptions){0});
    ck_assert_int_eq(done.result.end, SANDBOX_FAILED);
    ck_assert_int_eq(done.result.status, RT_FAILURE_STATUS);
    ck_assert_str_eq(text_string(&done.result.output), "a");
    ck_assert_str_eq(done.result.failure.code, "end-of-input");
    ck_assert_uint_eq(source_line_of(done.source, done.result.failure.span.start), 3);
}

TEST(bounds_end_an_endless_loop) {
    const char *endless = "whl (1 < 2) {\nprt(\"abc\");\n}\n";
    Run done = run(endless, (SandboxOptions){.bounds.instructions = 500});
    ck_assert_int_eq(done.result.end, SANDBOX_TOO_MANY_INSTRUCTIONS);
    ck_assert_uint_eq(done.result.instructions, 500);
    done = run(endless, (SandboxOptions){.bounds.output = 7});
    ck_assert_int_eq(done.result.end, SANDBOX_TOO_MUCH_OUTPUT);
    ck_assert_str_eq(text_string(&done.result.output), "abcabca");
}
