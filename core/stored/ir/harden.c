// The passes and the backends trust what lowering promises and the verifier cannot see. Here each
// of those promises is either demanded of the text or made true.
#include "core/stored/ir/harden.h"

static Span span_of(WrittenIr written, const IrFunc *func, const Instr *instr) {
    return written.spans[func->index][instr->id];
}

// The runtime has room for RT_MAX_FUNCTIONS calls beyond the last check of the depth. `reach` has,
// for each cycle of functions, how much of that room a call into it may take.
static bool admit_instr(const IrFunc *func, const Instr *instr, int *reach, Say *problem) {
    const Module *module = func->module;
    int depth = instr->site ? ir_call_depth(module, instr->site) : 1;
    if (instr->op != OP_CALL)
        depth--;
    else if (instr->callee->cycle != func->cycle)
        depth += reach[instr->callee->cycle];
    if (depth > reach[func->cycle])
        reach[func->cycle] = depth;

    if (instr->op == OP_CALL && instr->callee == module->start)
        *problem = SAY(MSG_IR_START_CALLED);
    else if (instr->op == OP_EXPECT && !(ir_is_const(instr->args[0]) && instr->args[0]->string))
        *problem = SAY(MSG_IR_EXPECT_CONSTANT);
    else if (depth > RT_MAX_FUNCTIONS)
        *problem = SAY(MSG_IR_LONG_CHAIN);
    else
        return true;
    return false;
}

bool ir_admit(WrittenIr written, Diagnostics *diagnostics) {
    Module *module = written.module;
    if (module->funcs.count > RT_MAX_FUNCTIONS + 1) {  // With `start`.
        const IrFunc *extra = module->funcs.items[RT_MAX_FUNCTIONS + 1];
        diag_error(diagnostics, span_of(written, extra, extra->blocks.items[0]->first),
                   SAY(MSG_TOO_MANY_FUNCTIONS, diag_number(diagnostics, RT_MAX_FUNCTIONS)));
        return false;
    }
    IrFunc **order = ir_analyse_calls(module);
    int *reach = NEW_ARRAY(module->arena, int, module->funcs.count);
    for (uint32_t i = 0; i < module->funcs.count; i++) {
        EACH_BLOCK (block, order[i]) {
            EACH_INSTR (instr, block) {
                Say problem;
                if (!admit_instr(order[i], instr, reach, &problem)) {
                    diag_error(diagnostics, span_of(written, order[i], instr), problem);
                    return false;
                }
            }
        }
    }
    return true;
}

typedef struct Hardener {
    IrFunc *func;
    bool checks_time;
    bool had_sites;
    bool has_long_arrays;  // Whose lengths may not fit an i32.
} Hardener;

// Whether the same check stands just above, as lowering leaves it.
static bool is_checked(const Instr *instr, Op check, const Instr *value, const Instr *array) {
    enum { FURTHEST = 8 };
    const Instr *above = instr->previous;
    for (int i = 0; above && i < FURTHEST; i++, above = above->previous)
        if (above->op == check && above->args[0] == value &&
            (!array || (above->args[1]->op == OP_LENGTH && above->args[1]->args[0] == array)))
            return true;
    return false;
}

static void require(const Hardener *h, Instr *instr, Op check, Instr *value) {
    bool is_harmless = ir_is_const(value) &&
                       (check == OP_CHECK_DIVISOR ? value->integer != 0 : value->integer >= 0);
    if (!is_harmless && !is_checked(instr, check, value, NULL))
        ir_emit_before(h->func, instr, check, IR_VOID, value,
                       check == OP_CHECK_DIVISOR ? instr->args[0] : NULL);
}

static void require_index(const Hardener *h, Instr *access) {
    Instr *array = access->args[0], *index = access->args[1];
    if ((array->op == OP_GROW && array->args[1] == index) ||
        is_checked(access, OP_CHECK_INDEX, index, array))
        return;
    if (h->has_long_arrays && index->type == IR_I32)
        index = ir_emit_before(h->func, access, OP_CONVERT, IR_I64, index, NULL);
    Instr *length = ir_emit_before(h->func, access, OP_LENGTH, index->type, array, NULL);
    ir_emit_before(h->func, access, OP_CHECK_INDEX, IR_VOID, index, length);
}

// The passes take every `length` to be the true one, so one that may be cut short says so.
static void widen_length(const Hardener *h, Instr *length) {
    length->args[0] = ir_emit_before(h->func, length, OP_LENGTH, IR_I64, length->args[0], NULL);
    length->op = OP_CONVERT;
}

static void require_depth(const Hardener *h, Instr *call) {
    const Module *module = h->func->module;
    const Instr *above = call->previous;
    if (!above || above->op != OP_CHECK_DEPTH ||
        ir_call_depth(module, above->site) != ir_call_depth(module, call->site))
        ir_emit_before(h->func, call, OP_CHECK_DEPTH, IR_VOID, NULL, NULL);
}

static bool goes_back(const Instr *instr) {
    const IrBlock *block = instr->block;
    for (uint32_t i = 0; instr == block->last && i < block->out_count; i++)
        if (block->out[i].to->index <= block->index)
            return true;
    return false;
}

static void harden_arithmetic(const Hardener *h, Instr *instr) {
    if (instr->mode == MODE_EXACT)
        instr->mode = MODE_WRAP;
    if (instr->op == OP_DIV || instr->op == OP_REM)
        require(h, instr, OP_CHECK_DIVISOR, instr->args[1]);
    else if (instr->op == OP_POW)
        require(h, instr, OP_CHECK_EXPONENT, instr->args[1]);
    // A shift is defined for every count, so in printed IR a pass may have moved it above its
    // check.
    else if ((instr->op == OP_SHL || instr->op == OP_SHR) && !h->had_sites)
        require(h, instr, OP_CHECK_SHIFT, instr->args[1]);
}

static void harden_instr(const Hardener *h, Instr *instr) {
    bool takes_time = instr->op == OP_CALL || goes_back(instr);
    if (h->checks_time && takes_time && !(instr->previous && instr->previous->op == OP_CHECK_TIME))
        ir_emit_before(h->func, instr, OP_CHECK_TIME, IR_VOID, NULL, NULL);
    switch (instr->op) {
    case OP_LOAD:
    case OP_STORE: require_index(h, instr); break;
    case OP_NEW:
    case OP_FIT: require(h, instr, OP_CHECK_LENGTH, instr->args[instr->count - 1]); break;
    case OP_LENGTH:
        if (h->has_long_arrays && instr->type == IR_I32)
            widen_length(h, instr);
        break;
    case OP_CHECK_INDEX:  // It is one unsigned comparison, which a negative length would pass.
        if (instr->args[1]->op != OP_LENGTH)
            require(h, instr, OP_CHECK_LENGTH, instr->args[1]);
        break;
    case OP_CHECK_TIME:
        if (!h->checks_time)
            ir_remove(instr);
        break;
    case OP_CALL:
        if (instr->callee->cycle == h->func->cycle)
            require_depth(h, instr);
        break;
    default:
        if (ir_is_int(instr->type))
            harden_arithmetic(h, instr);
    }
}

// In the text, an access is named after its array, and a call after its function.
static RtSite site_in(const Source *text, Span span, const Instr *instr) {
    bool is_access = instr->op == OP_LOAD || instr->op == OP_STORE;
    const char *start = text->text + span.start, *end = text->text + span.end;
    const char *after_result = *start == '%' ? start + 1 : start;
    const char *name =
        is_access || instr->op == OP_CALL
            ? memchr(after_result, is_access ? '%' : '@', (size_t)(end - after_result))
            : NULL;
    start = name ? name : start;
    int length = (int)(end - start), name_length = name ? (int)strcspn(name, ", \t\n;") : length;
    return (RtSite){(int)(start - text->text), length, name_length < length ? name_length : length,
                    0};
}

// Where some sites are given, an instruction without one borrows from the nearest above it.
static void give_sites(const Hardener *h, WrittenIr written, const Source *text) {
    Module *module = written.module;
    RtSite nearest = {0};
    EACH_BLOCK (block, h->func) {
        EACH_INSTR (instr, block) {
            bool is_entry_call = instr->op == OP_CALL && h->func == module->start && h->had_sites;
            if (instr->site)
                nearest = module->sites.items[instr->site];
            if (instr->site || is_entry_call)
                continue;
            nearest.caller = 0;
            instr->site = ir_new_site(
                module,
                h->had_sites ? nearest : site_in(text, span_of(written, h->func, instr), instr));
        }
    }
}

static bool makes_long_arrays(const Module *module) {
    VEC_EACH (const IrFunc *, func, module->funcs)
        EACH_BLOCK (block, func)
            EACH_INSTR (instr, block)
                if ((instr->op == OP_NEW || instr->op == OP_FIT || instr->op == OP_GROW) &&
                    instr->args[instr->count - 1]->type == IR_I64)
                    return true;
    return false;
}

void ir_harden(WrittenIr written, Source *text, bool checks_time) {
    Module *module = written.module;
    Hardener h = {.checks_time = checks_time,
                  .had_sites = module->sites.count > 1,
                  .has_long_arrays = makes_long_arrays(module)};
    if (!h.had_sites)
        module->source = text;
    ir_analyse_calls(module);
    VEC_EACH (IrFunc *, func, module->funcs) {
        h.func = func;
        give_sites(&h, written, text);
        EACH_BLOCK (block, func)
            EACH_INSTR (instr, block)
                harden_instr(&h, instr);
    }
}
