#include "tools/views/stages.h"

#include "backends/c/executable.h"

static Status generate_c(const Call *call, Compilation *compilation, Text *out) {
    CProgram program = c_emit(compilation->module, call->run);
    text_bytes(out, program.text, program.length);
    return STATUS_OK;
}

static Status generate_assembly(const Call *call, Compilation *compilation, Text *out) {
    Arena *arena = &compilation->arena;
    Toolchain toolchain = {arena, cc_find(arena, call->cc), cache_open(arena), call_locale(call)};
    if (toolchain.cc.words.count == 0)
        return complain(call, SAY(MSG_NO_C_COMPILER, toolchain.cc.name));
    CProgram program = c_emit(compilation->module, call->run);
    Bytes assembly = {0};
    Build build = c_assembly(&toolchain, program, call->level, &assembly);
    if (build.failed)
        return complain(call, build.problem);
    view_assembly_text(compilation, program.text, assembly.data, out);
    return STATUS_OK;
}

// clang-format off
const View views[] = {
    {"tokens", STAGE_DECODED, NEEDS_NOTHING, view_tokens_text, view_tokens_json,
     .course = view_tokens_course},
    {"parse", STAGE_PARSED, NEEDS_NOTHING, view_parse_text, .json = view_parse_json},
    {"ast", STAGE_CHECKED, NEEDS_TREE, view_ast_text, view_ast_json, .dot = view_ast_dot},
    {"symbols", STAGE_CHECKED, NEEDS_TREE, view_symbols_text, .json = view_symbols_json},
    {"ir", STAGE_OPTIMISED, NEEDS_NO_ERRORS, view_ir_text, .json = view_ir_json},
    {"cfg", STAGE_OPTIMISED, NEEDS_NO_ERRORS, view_cfg_text, view_cfg_json, .dot = view_cfg_dot},
    {"passes", STAGE_OPTIMISED, NEEDS_NO_ERRORS, view_passes_text, .json = view_passes_json},
    {"c", STAGE_OPTIMISED, NEEDS_NO_ERRORS, .generate = generate_c},
    {"asm", STAGE_OPTIMISED, NEEDS_NO_ERRORS, .generate = generate_assembly},
    {0},
};
// clang-format on

Words view_names(const Call *call) {
    Words names = {0};
    for (const View *view = views; view->name; view++)
        VEC_PUSH(call->arena, names, view->name);
    return names;
}

unsigned view_formats(const View *view) {
    return 1U << FORMAT_TEXT | (view->json ? 1U << FORMAT_JSON : 0) |
           (view->dot ? 1U << FORMAT_DOT : 0) | (view->course ? 1U << FORMAT_COURSE : 0);
}

Status view_write(const Call *call, Compilation *compilation, Text *out) {
    const View *view = call->view;
    if (view->generate)
        return view->generate(call, compilation, out);
    switch (call->format) {
    case FORMAT_JSON: json_write(view->json(compilation), true, out); break;
    case FORMAT_DOT: view->dot(compilation, out); break;
    case FORMAT_COURSE: view->course(compilation, out); break;
    default: view->text(compilation, out); break;
    }
    return STATUS_OK;
}
