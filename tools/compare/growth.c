#include "tools/compare/growth.h"

typedef struct SizeWatch {
    Compilation *compilation;
    PassObserver other;  // The compilation's own observer, which is still told.
    IrSize before;
    VEC(PassChange) changes;
} SizeWatch;

static IrSize sum_of(IrSize one, IrSize other) {
    return (IrSize){one.instructions + other.instructions, one.checks + other.checks};
}

static IrSize difference_of(IrSize one, IrSize other) {
    return (IrSize){one.instructions - other.instructions, one.checks - other.checks};
}

static IrSize size_of_func(const IrFunc *func) {
    IrSize size = {0};
    EACH_BLOCK (block, func)
        for (const Instr *instr = block->first; instr; instr = instr->next) {
            size.instructions += instr->op != OP_PARAM;
            size.checks += ir_is_check(instr);
        }
    return size;
}

static IrSize size_of_module(const Module *module) {
    IrSize size = {0};
    VEC_EACH (const IrFunc *, func, module->funcs)
        size = sum_of(size, size_of_func(func));
    return size;
}

// A pass over the whole module has no `func`.
static IrSize size_in_reach(const SizeWatch *watch, const IrFunc *func) {
    return func ? size_of_func(func) : size_of_module(watch->compilation->module);
}

static PassChange *change_by(SizeWatch *watch, const Pass *pass) {
    for (uint32_t i = 0; i < watch->changes.count; i++)
        if (watch->changes.items[i].pass == pass)
            return &watch->changes.items[i];
    VEC_PUSH(&watch->compilation->arena, watch->changes, (PassChange){.pass = pass});
    return &VEC_LAST(watch->changes);
}

static void measure_before_pass(void *context, const Pass *pass, IrFunc *func) {
    SizeWatch *watch = context;
    watch->before = size_in_reach(watch, func);
    if (watch->other.before)
        watch->other.before(watch->other.context, pass, func);
}

static void measure_after_pass(void *context, const Pass *pass, IrFunc *func, bool changed) {
    SizeWatch *watch = context;
    if (watch->other.after)
        watch->other.after(watch->other.context, pass, func, changed);
    PassChange *change = change_by(watch, pass);
    change->added = sum_of(change->added, difference_of(size_in_reach(watch, func), watch->before));
}

bool optimise_and_watch(Compilation *compilation, Growth *growth) {
    SizeWatch watch = {.compilation = compilation, .other = compilation->options.observer};
    growth->before = size_of_module(compilation->module);
    compilation->options.observer = (PassObserver){measure_before_pass, measure_after_pass, &watch};
    bool is_sound = compilation_advance(compilation, STAGE_OPTIMISED);
    compilation->options.observer = watch.other;
    if (!is_sound)
        return false;
    growth->after = size_of_module(compilation->module);
    IrSize total = difference_of(growth->after, growth->before);
    growth->rest = total;
    VEC_EACH (PassChange, change, watch.changes)
        if ((total.instructions > 0 && change.added.instructions > 0) ||
            (total.checks > 0 && change.added.checks > 0)) {
            VEC_PUSH(&compilation->arena, growth->causes, change);
            growth->rest = difference_of(growth->rest, change.added);
        }
    return true;
}
