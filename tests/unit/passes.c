// Each file in tests/passes/PASS/ holds IR, and after the line `; expected` what the pass must make
// of it. Without that line, the pass must leave it alone. Names need not match, and a file with no
// `@start` gets one that does nothing.
#include "core/ir/print.h"
#include "core/opt/optimise.h"
#include "core/stored/ir/read_ir.h"
#include "tests/unit/unit.h"

static Module *read_module(const char *path, const char *text) {
    if (!strstr(text, "func @start"))
        text = string_format(test_arena, "%s\nfunc @start(): i32 {\nreturn 0\n}", text);
    Diagnostics *list = test_diagnostics(text);
    Module *module = ir_read(list);
    ck_assert_msg(module, "%s: line %u of its part: %s", path,
                  source_line_of(list->source, list->all.items[0]->span.start),
                  list->all.items[0]->text);
    return module;
}

static const char *without_names(Module *module) {
    VEC_EACH (IrFunc *, func, module->funcs)
        EACH_BLOCK (block, func)
            EACH_INSTR (instr, block)
                instr->name = NULL;
    Text out = {.arena = test_arena};
    IrPrinter printer = ir_printer(module, &out, true);
    ir_print_module(&printer);
    arena_free(&module->scratch);
    return text_string(&out);
}

// Returns whether the pass was to act.
static bool run_file(const Pass *pass, const char *path) {
    const char *text = test_file(path), *expected = strstr(text, "\n; expected\n");
    const char *input = expected ? arena_copy(test_arena, text, (size_t)(expected - text)) : text;
    Module *module = read_module(path, input);
    PassFault fault = optimise(module, (const Pass *[]){pass, NULL}, true, (PassObserver){0});
    ck_assert_msg(!fault.problem, "%s: %s", path, fault.problem);
    const char *result = without_names(module);
    bool is_right =
        string_equal(result, without_names(read_module(path, expected ? expected : input)));
    ck_assert_msg(is_right, "%s: the pass gave\n%.3000s", path, result);
    return expected;
}

TEST(each_pass_acts_where_it_should_and_nowhere_else) {
    for (const Pass *pass = opt_passes; pass->name; pass++) {
        bool acts = false, refrains = false;
        const char *pattern = string_format(test_arena, "tests/passes/%s/*.ir", pass->name);
        for (const char *const *path = test_paths(pattern); *path; path++)
            *(run_file(pass, *path) ? &acts : &refrains) = true;
        ck_assert_msg(acts && refrains, "%s needs a test of each kind", pass->name);
    }
}
