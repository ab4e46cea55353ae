#include "tools/educ/views.h"

#include "backends/c/emit.h"
#include "core/ir/print.h"
#include "core/views/ast.h"
#include "core/views/tokens.h"

static bool write_tokens(const Call *call, Compilation *compilation, Text *out) {
    (void)call;
    const Language *language = compilation->options.language;
    Program comments = {0};
    Tokens tokens = parse_tokens(language, &compilation->diagnostics, &comments);
    tokens_write_text(language, compilation->source, tokens, out);
    return true;
}

static bool write_ast(const Call *call, Compilation *compilation, Text *out) {
    (void)call;
    if (!compilation->program)
        return false;
    Source *source = compilation->source;
    tree_write_text(ast_view(compilation->program, compilation->options.language, source), source,
                    out);
    return true;
}

static bool write_ir(const Call *call, Compilation *compilation, Text *out) {
    (void)call;
    IrPrinter printer = ir_printer(compilation->module, out, true);
    ir_print_module(&printer);
    return true;
}

static bool write_c(const Call *call, Compilation *compilation, Text *out) {
    CProgram program = c_emit(compilation->module, call->run);
    text_bytes(out, program.text, program.length);
    return true;
}

const View views[] = {
    {"tokens", STAGE_DECODED, true, write_tokens},
    {"ast", STAGE_CHECKED, true, write_ast},
    {"ir", STAGE_OPTIMISED, false, write_ir},
    {"c", STAGE_OPTIMISED, false, write_c},
    {0},
};

Words view_names(const Call *call) {
    Words names = {0};
    for (const View *view = views; view->name; view++)
        VEC_PUSH(call->arena, names, view->name);
    return names;
}
