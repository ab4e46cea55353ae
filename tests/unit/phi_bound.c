// The bound on phis, which lets --check leave most programs unlowered.
#include "core/base/text.h"
#include "core/compilation.h"
#include "tests/unit/unit.h"

static Compilation *compile(const char *language, const char *text, Stage goal) {
    CompileOptions options = {.language = test_language(language)};
    Compilation *compilation = compilation_new(options, "test", text, strlen(text));
    ck_assert(compilation_advance(compilation, goal));
    return compilation;
}

static void assert_within_bound(const char *language, const char *text) {
    Compilation *compilation = compile(language, text, STAGE_LOWERED);
    ck_assert_uint_gt(compilation->module->phi_operands, 0);
    const Program *program = compilation->program;
    ck_assert_uint_le(compilation->module->phi_operands,
                      ir_phi_cost(program->most_phis, program->most_phi_operands));
    compilation_free(compilation);
}

static const char *const bodies[] = {
    "if (a > 0) { b = 1; }",
    "if (a > 0) { if (b > 0) { if (c > 0) { c = 1; } } }",
    "switch a { case 0: a = 1; case 1: b = 1; case 2: c = 1; }",
    "while (a > 0) { a -= 1; if (b > 0) { break; } b = 1; if (c > 0) { break; } c = 1; }",
    "while (a > 0) { while (b > 0) { read(c); } }",
    "repeat a from 0 to 9 { b += 1; }",
};

TEST_EACH(branches_and_loops_stay_within_the_bound, bodies) {
    assert_within_bound(
        "dl",
        string_format(test_arena, "pgm main { int a, b, c; read(a); %s print(a + b + c); } end_pgm",
                      bodies[row]));
}

static const char *const short_circuits[] = {
    "if (a and b and a and b) begin b = false; end",
    "while (a and b) begin if (a or b) begin b = false; end a = b; end",
    "a = a and b and (a or b);",
};

TEST_EACH(short_circuits_stay_within_the_bound, short_circuits) {
    assert_within_bound(
        "meer", string_format(test_arena,
                              "def init(var args: string[]): int begin var a = true; var b = true; "
                              "%s print(a == b); return 0; end",
                              short_circuits[row]));
}

// Each arm of the switch writes another variable, so each needs a phi with an operand for every
// arm.
TEST(a_branch_with_too_many_phis_is_a_risk) {
    enum { ARMS = 2100 };
    Text text = {.arena = test_arena};
    text_add(&text, "pgm main { int x; read(x);");
    for (int i = 0; i < ARMS; i++)
        text_format(&text, "int v%d;", i);
    text_add(&text, "switch x {");
    for (int i = 0; i < ARMS; i++)
        text_format(&text, "case %d: v%d = x;\n", i, i);
    text_add(&text, "} } end_pgm");
    Compilation *compilation = compile("dl", text_string(&text), STAGE_CHECKED);
    ck_assert(lowering_may_refuse(compilation->program, compilation->source));
    compilation_free(compilation);
}

TEST(a_long_function_with_many_variables_is_no_risk) {
    Text text = {.arena = test_arena};
    text_add(&text, "int x; whl (x < 9) {");
    for (int i = 0; i < 10000; i++)
        text_format(&text, "int v%d; iff (x > 0) { v%d = x; }\n", i, i);
    text_add(&text, "}");
    Compilation *compilation = compile("nome", text_string(&text), STAGE_CHECKED);
    ck_assert(!lowering_may_refuse(compilation->program, compilation->source));
    compilation_free(compilation);
}
