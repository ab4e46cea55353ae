// The C file as a whole: the runtime's interface, the program's data and functions, and what a
// run-time error needs in order to quote the source.
#include "backends/c/emit.h"

#include "backends/c/embedded.h"
#include "backends/c/emit_in_place.h"
#include "backends/c/emitter.h"
#include "backends/c/size.h"
#include "backends/copy.h"
#include "backends/ownership.h"

enum { SHALLOW_STACK_VALUES = 20000 };

static const char preamble[] =
    "\n// The program below has been checked already, and if it compares a value with itself or\n"
    "// never stops calling itself, that is its author's business.\n"
    "#ifdef __GNUC__\n"
    "#pragma GCC diagnostic ignored \"-Wpragmas\"\n"
    "#pragma GCC diagnostic ignored \"-Wunknown-warning-option\"\n"
    "#pragma GCC diagnostic ignored \"-Wunused-parameter\"\n"
    "#pragma GCC diagnostic ignored \"-Wunused-variable\"\n"
    "#pragma GCC diagnostic ignored \"-Wunused-but-set-variable\"\n"
    "#pragma GCC diagnostic ignored \"-Wtype-limits\"\n"
    "#pragma GCC diagnostic ignored \"-Wbool-compare\"\n"
    "#pragma GCC diagnostic ignored \"-Wtautological-compare\"\n"
    "#pragma GCC diagnostic ignored \"-Wself-assign\"\n"
    "#pragma GCC diagnostic ignored \"-Wbitwise-instead-of-logical\"\n"
    "#pragma GCC diagnostic ignored \"-Wdiv-by-zero\"\n"
    "#pragma GCC diagnostic ignored \"-Winfinite-recursion\"\n"
    "#pragma GCC diagnostic ignored \"-Wreturn-type\"\n"
    "#pragma GCC diagnostic ignored \"-Warray-bounds\"\n"
    "#endif\n\n"
    "// C11 lets a compiler assume that a loop with no effect ends, and clang does. This gives "
    "one.\n"
    "#if defined __clang__ && __STDC_VERSION__ >= 201112L\n"
    "#define while(...) while ((void)rt_whereabouts, __VA_ARGS__)\n"
    "#define for(...) for (__VA_ARGS__, (void)rt_whereabouts)\n"
    "#endif\n\n"
    "#define AT(site) RT_AT(&rt_process, site, depth)\n"
    "#define CALL(site, levels) (rt_calls[depth + (levels)] = (site), depth + (levels))\n"
    "#define EMPTY ((void *)(rt_no_elements + 1))\n\n";

static const char legend[] =
    "// Names that start with rt_ are the runtime's. So that an error can say where it happened,\n"
    "// AT(n) stands for a place in the source, and `depth` and CALL track the calls under way.\n"
    "// rt_whereabouts tells Ctrl-C which loop is running. A loop that counts ends early, with\n"
    "// rt_add_overflows, if its next step would not fit in an int.\n";

static void write_globals(Emitter *e) {
    if (e->module->globals.count == 0)
        return;
    e->global_names = NEW_ARRAY(e->module->arena, const char *, e->module->globals.count);
    bool *is_used = NEW_ARRAY(e->module->arena, bool, e->module->globals.count);
    VEC_EACH (const IrFunc *, func, e->module->funcs)
        for (uint32_t i = 0; func->is_reachable && i < func->blocks.count; i++)
            for (const Instr *instr = func->blocks.items[i]->first; instr; instr = instr->next)
                if (instr->op == OP_GET_GLOBAL || instr->op == OP_SET_GLOBAL)
                    is_used[instr->global->index] = true;
    VEC_EACH (const IrGlobal *, global, e->module->globals) {
        if (!is_used[global->index])
            continue;
        text_add(e->out, "static ");
        c_declare(e->out, global->type);
        e->global_names[global->index] = c_claim_name(&e->names, global->name);
        text_add(e->out, e->global_names[global->index]);
        text_add(e->out, " = ");
        c_constant(e, global->initial);
        text_add(e->out, ";\n");
    }
}

static void write_sites(Emitter *e) {
    text_add(e->out, "\n// Start, length, length of the name, and the inlined call round it.\n"
                     "static const RtSite sites[] = {");
    VEC_EACH (uint32_t, index, e->sites) {
        RtSite site = e->module->sites.items[index];
        const RtInt fields[] = {site.start, site.length, site.name_length,
                                c_site(e, (uint32_t)site.caller)};
        text_add(e->out, index_index % 4 ? " {" : "\n    {");
        for (size_t i = 0; i < COUNT_OF(fields); i++) {
            text_int(e->out, fields[i]);
            text_add(e->out, i + 1 < COUNT_OF(fields) ? ", " : "},");
        }
    }
    text_add(e->out, "\n};\n");
}

static void write_source(Text *out, const Source *source) {
    const char *line = source->text, *end = line + source->length;
    text_add(out, "\nstatic const char source[] = \"\"");
    while (line < end) {
        const char *line_end = memchr(line, '\n', (size_t)(end - line));
        size_t length = (size_t)((line_end ? line_end + 1 : end) - line);
        text_add(out, "\n    ");
        c_string_literal(out, line, length);
        line += length;
    }
    text_add(out, ";\n");
}

static void write_text_field(Text *out, const char *text) {
    c_string_literal(out, text, strlen(text));
    text_add(out, ", ");
}

static void write_description(Text *out, const Module *module, RtOptions options) {
    const RtStyle *style = &module->style;
    text_add(out, "\nstatic const RtProgram program = {\n    ");
    write_text_field(out, module->source->name);
    text_format(out, "source, %u, sites,\n    .style = {%d, ", module->source->length,
                style->float_text);
    write_text_field(out, style->true_text);
    write_text_field(out, style->false_text);
    write_text_field(out, style->other_true_text);
    write_text_field(out, style->int_name);
    text_format(out, "%d},\n    .options = {%d, %d, %d, %lld, %lld, %lld, %d, %d},\n};\n",
                style->default_char, options.locale, options.color, options.json,
                options.milliseconds, options.mebibytes, options.printable, options.stops_at_end,
                options.echoes);
}

typedef struct Size {
    size_t total;
    bool recurses;
} Size;

static void write_prototypes(Emitter *e, Size *size) {
    e->func_names = NEW_ARRAY(e->module->arena, const char *, e->module->funcs.count);
    VEC_EACH (IrFunc *, func, e->module->funcs) {
        if (!func->is_reachable)
            continue;
        ir_renumber(func);
        size->total += func->next_id + 1;
        size->recurses |= func->is_recursive;
        e->func_names[func->index] = c_claim_name(&e->names, func->name);
        c_prototype(e, func);
    }
}

static void write_main(const Emitter *e, bool needs_deep_stack) {
    text_add(e->out, "\nint main(int argc, char **argv) {\n");
    text_format(e->out, "    return rt_main(&program, %s, %d, argc, argv);\n}\n",
                e->func_names[e->module->start->index], needs_deep_stack);
}

CProgram c_emit_in_place(Module *module, RtOptions options) {
    bool is_huge = c_measure(module) != C_ORDINARY;
    add_reference_counting(module);
    Text code = {.arena = module->arena};
    Emitter e = {.module = module, .out = &code, .constants = {.arena = module->arena}};
    e.site_numbers = NEW_ARRAY(module->arena, uint32_t, module->sites.count);
    VEC_PUSH(module->arena, e.sites, 0);
    e.names = c_file_names(module->arena);
    e.wanders = c_find_wanderers(module);
    text_add(&e.constants, c_prelude);
    text_add(&e.constants, preamble);
    size_t own_start = e.constants.length;
    text_add(&e.constants, legend);

    Size size = {0};
    write_globals(&e);
    write_prototypes(&e, &size);
    text_reserve(&code, 48 * size.total + 3 * (size_t)module->source->length);
    VEC_EACH (IrFunc *, func, module->funcs)
        if (func->is_reachable)
            c_function(&e, func);
    size_t own_length = e.constants.length - own_start + code.length;
    write_sites(&e);
    write_source(&code, module->source);
    write_description(&code, module, options);
    write_main(&e, size.recurses || size.total > SHALLOW_STACK_VALUES);
    arena_free(&module->scratch);

    // The constants were found while the code was written, but must stand before it.
    text_reserve(&code, e.constants.length);
    memmove(code.bytes + e.constants.length, code.bytes, code.length);
    memcpy(code.bytes, e.constants.bytes, e.constants.length);
    code.length += e.constants.length;
    return (CProgram){text_string(&code), code.length, is_huge, own_start, own_length};
}

CProgram c_emit(const Module *module, RtOptions options) {
    return c_emit_in_place(copy_module(module), options);
}
