#include "core/opt/optimise.h"

#include "core/opt/passes.h"

enum {
    SCCP,
    SIMPLIFY,
    GVN,
    DCE,
    CFG,
    COPIES,
    INLINE,
    PROMOTE,
    GLOBALS,
    LICM,
    RANGE,
    VERSION,
    SELECT,
    PASS_COUNT
};

const Pass opt_passes[PASS_COUNT + 1] = {
    [SCCP] = {"sccp", MSG_PASS_SCCP, .on_func = propagate_constants},
    [SIMPLIFY] = {"simplify", MSG_PASS_SIMPLIFY, .on_func = simplify},
    [GVN] = {"gvn", MSG_PASS_GVN, .on_func = number_values},
    [DCE] = {"dce", MSG_PASS_DCE, .on_func = remove_dead_code},
    [CFG] = {"cfg", MSG_PASS_CFG, .on_func = clean_control_flow},
    [COPIES] = {"copies", MSG_PASS_COPIES, .on_func = remove_copies},
    [INLINE] = {"inline", MSG_PASS_INLINE, .on_module = inline_calls},
    [PROMOTE] = {"promote", MSG_PASS_PROMOTE, .on_func = promote_globals},
    [GLOBALS] = {"globals", MSG_PASS_GLOBALS, .on_module = settle_globals},
    [LICM] = {"licm", MSG_PASS_LICM, .on_func = hoist_invariants},
    [RANGE] = {"range", MSG_PASS_RANGE, .on_func = remove_checks_by_range},
    [VERSION] = {"version", MSG_PASS_VERSION, .on_func = version_loops},
    [SELECT] = {"select", MSG_PASS_SELECT, .on_func = convert_to_selects},
};

const Pass *opt_find_pass(const char *name) {
    for (const Pass *pass = opt_passes; pass->name; pass++)
        if (string_equal(pass->name, name))
            return pass;
    return NULL;
}

#define RUN(pass) (&opt_passes[pass])

const Pass *const *opt_pipeline(int level) {
    static const Pass *const none[] = {NULL};
    static const Pass *const quick[] = {RUN(COPIES), RUN(SCCP), RUN(SIMPLIFY), RUN(GVN),
                                        RUN(DCE),    RUN(CFG),  NULL};
    static const Pass *const thorough[] = {
        // Bring what is known across functions into each.
        RUN(COPIES), RUN(CFG), RUN(INLINE), RUN(PROMOTE), RUN(SCCP), RUN(DCE), RUN(GLOBALS),
        // Prove checks away.
        RUN(GVN), RUN(SIMPLIFY), RUN(LICM), RUN(RANGE), RUN(SIMPLIFY), RUN(DCE), RUN(CFG),
        // Make those that are left cheap.
        RUN(VERSION), RUN(SIMPLIFY), RUN(CFG), RUN(SELECT), RUN(LICM), RUN(GVN), RUN(DCE), RUN(CFG),
        NULL};
    return level == 0 ? none : level == 1 ? quick : thorough;
}

typedef struct OptimiserRun {
    Module *module;
    bool verifies;
    PassObserver observer;
    PassFault fault;
} OptimiserRun;

static bool run_pass(OptimiserRun *run, const Pass *pass, IrFunc *func) {
    PassObserver observer = run->observer;
    if (observer.before)
        observer.before(observer.context, pass, func);
    bool changed = func ? pass->on_func(func) : pass->on_module(run->module);
    arena_reset(&run->module->scratch);
    if (run->verifies) {
        run->fault.pass = pass;
        run->fault.problem = func ? ir_verify_func(func, &run->fault.culprit)
                                  : ir_verify(run->module, &run->fault.culprit);
    }
    if (observer.after && !run->fault.problem)
        observer.after(observer.context, pass, func, changed);
    return !run->fault.problem;
}

// A function goes through a whole stretch of passes while it is in the processor's cache.
static bool run_stretch(OptimiserRun *run, const Pass *const *first, const Pass *const *end) {
    VEC_EACH (IrFunc *, func, run->module->funcs)
        for (const Pass *const *pass = first; pass < end; pass++)
            if (!run_pass(run, *pass, func))
                return false;
    return true;
}

PassFault optimise(Module *module, const Pass *const *passes, bool verifies,
                   PassObserver observer) {
    OptimiserRun run = {module, verifies, observer, {0}};
    if (*passes)
        ir_analyse_calls(module);
    for (bool is_sound = true; is_sound && *passes;) {
        const Pass *const *first = passes;
        while (*passes && (*passes)->on_func)
            passes++;
        is_sound =
            passes > first ? run_stretch(&run, first, passes) : run_pass(&run, *passes++, NULL);
    }
    return run.fault;
}
