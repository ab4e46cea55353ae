#include "tools/views/history.h"

#include "tools/views/view_ir.h"

// Passes renumber values and blocks, which would make every line differ. So each gets a number for
// good when it is first seen, and wears that while it is printed.
typedef struct Alias {
    uint32_t *field;  // The instruction's id, or the block's index.
    uint32_t number, own;
} Alias;

typedef struct Tracked {
    Table aliases;
    uint32_t values, blocks;  // How many have been seen.
    DiffLines lines;          // As the latest pass left them.
} Tracked;

typedef struct HistoryRecorder {
    Arena *arena;
    Arena lasting, scratch;  // For the whole recording, and for one look at a function.
    IrPrinter printer;
    Tracked *funcs;
    VEC(Alias *) worn;
    History history;
    // The optimiser takes each function in turn through a stretch of passes.
    const IrFunc *func;
    uint32_t stretch, position;
} HistoryRecorder;

static void wear_alias(HistoryRecorder *r, Table *aliases, uint32_t *field, uint32_t *seen) {
    uint32_t hash = hash_mix(0, (uintptr_t)field);
    TableCursor cursor = table_find(aliases, hash);
    Alias *alias = table_next(&cursor);
    while (alias && alias->field != field)
        alias = table_next(&cursor);
    if (!alias) {
        alias = NEW(&r->lasting, Alias);
        *alias = (Alias){.field = field, .number = (*seen)++};
        table_add(&r->lasting, aliases, hash, alias);
    }
    alias->own = *field;
    *field = alias->number;
    VEC_PUSH(&r->lasting, r->worn, alias);
}

static void wear_aliases(HistoryRecorder *r, const IrFunc *func) {
    Tracked *tracked = &r->funcs[func->index];
    EACH_BLOCK (block, func) {
        wear_alias(r, &tracked->aliases, &block->index, &tracked->blocks);
        for (Instr *instr = block->first; instr; instr = instr->next)
            wear_alias(r, &tracked->aliases, &instr->id, &tracked->values);
    }
}

static void add_line(HistoryRecorder *r, DiffLines *lines, const char *text, uint32_t site) {
    VEC_PUSH(&r->scratch, *lines, (DiffLine){.text = text, .site = site});
}

static DiffLines print_lines(HistoryRecorder *r, const IrFunc *func) {
    Arena *scratch = &r->scratch;
    DiffLines lines = {0};
    wear_aliases(r, func);
    add_line(r, &lines, string_format(scratch, "%s {", ir_signature_text(&r->printer, func)),
             func->site);
    EACH_BLOCK (block, func) {
        add_line(r, &lines, string_format(scratch, "b%u:", block->index), 0);
        for (const Instr *instr = block->first; instr; instr = instr->next)
            if (instr->op != OP_PARAM)
                add_line(r, &lines,
                         string_format(scratch, "    %s", ir_instr_text(&r->printer, instr)),
                         instr->site);
    }
    add_line(r, &lines, "}", 0);
    while (r->worn.count > 0) {
        const Alias *alias = VEC_POP(r->worn);
        *alias->field = alias->own;
    }
    return lines;
}

static void remember(HistoryRecorder *r, const IrFunc *func, DiffLines lines) {
    DiffLines *kept = &r->funcs[func->index].lines;
    kept->count = 0;
    VEC_EACH (DiffLine, line, lines) {
        line.text = arena_copy(&r->lasting, line.text, strlen(line.text));
        VEC_PUSH(&r->lasting, *kept, line);
    }
}

static void look_for_changes(HistoryRecorder *r, PassRun *run, const IrFunc *func) {
    DiffLines lines = print_lines(r, func);
    Hunks hunks = diff_lines(r->arena, &r->scratch, r->funcs[func->index].lines, lines);
    if (hunks.count > 0) {
        VEC_PUSH(r->arena, run->changes, (FuncChange){r->printer.func_names[func->index], hunks});
        remember(r, func, lines);
    }
    VEC_EACH (Hunk, hunk, hunks) {
        VEC_EACH (DiffLine, line, hunk.lines) {
            run->added += line.change == '+';
            run->removed += line.change == '-';
        }
    }
    arena_reset(&r->scratch);
}

static void after_pass(void *context, const Pass *pass, IrFunc *func, bool changed) {
    (void)pass;
    (void)changed;  // The text has the last word.
    HistoryRecorder *r = context;
    if (func && func != r->func)
        r->position = r->stretch;
    r->func = func;
    PassRun *run = &r->history.runs.items[r->position++];
    if (func) {
        look_for_changes(r, run, func);
        return;
    }
    r->stretch = r->position;
    VEC_EACH (const IrFunc *, each, r->printer.module->funcs)
        look_for_changes(r, run, each);
}

History record_history(Compilation *compilation) {
    const CompileOptions *options = &compilation->options;
    Arena *arena = &compilation->arena;
    Diagnostics unseen = {.arena = arena, .source = compilation->source};
    Module *module = compilation_lower_again(compilation, &unseen);
    Text piece = {.arena = arena};
    HistoryRecorder r = {.arena = arena,
                         .lasting.exhausted = arena->exhausted,
                         .scratch.exhausted = arena->exhausted,
                         .printer = ir_printer(module, &piece, false),
                         .funcs = NEW_ARRAY(arena, Tracked, module->funcs.count),
                         .history.module = module};
    for (const Pass *const *pass = options->passes; pass && *pass; pass++)
        VEC_PUSH(arena, r.history.runs, (PassRun){.pass = *pass});
    if (r.history.runs.count > 0 && unseen.errors == 0) {
        VEC_EACH (const IrFunc *, func, module->funcs) {
            remember(&r, func, print_lines(&r, func));
            arena_reset(&r.scratch);
        }
        optimise(module, options->passes, false,
                 (PassObserver){.after = after_pass, .context = &r});
    }
    arena_free(&module->scratch);
    arena_free(&r.lasting);
    arena_free(&r.scratch);
    return r.history;
}
