// Where the ints lie, as the optimiser finds: the program is lowered with a mark on each int
// expression, and the range pass says what each mark's operand can be.
#include "core/opt/loops/range.h"
#include "core/opt/optimise.h"
#include "tools/translate/translator.h"

// An index check that may fail is known by an empty span where its site ends.
typedef struct KnownRange {
    Span span;
    Interval range;
} KnownRange;

typedef struct RangeSurvey {
    Translator *t;
    const Module *module;
    Interval **arguments;  // By the index of the function. Null until a call is seen.
} RangeSurvey;

static KnownRange *find_range(const Translator *t, Span span) {
    TableCursor cursor = table_find(&t->ranges, hash_mix(span.start, span.end));
    for (KnownRange *known; (known = table_next(&cursor));)
        if (known->span.start == span.start && known->span.end == span.end)
            return known;
    return NULL;
}

static void see_call(RangeSurvey *s, const Instr *call, const ValueRange *ranges) {
    Interval *known = s->arguments[call->callee->index];
    Interval *all = s->arguments[call->callee->index] =
        NEW_ARRAY(s->t->arena, Interval, call->count);
    for (uint32_t i = 0; i < call->count; i++) {
        Interval range = range_in(ranges, call->args[i]).interval;
        all[i] = known ? interval_union(known[i], range) : range;
    }
}

static void see(void *context, const Instr *instr, const ValueRange *ranges) {
    RangeSurvey *s = context;
    if (instr->op == OP_CALL)
        see_call(s, instr, ranges);
    if (instr->op != OP_MARK &&
        (instr->op != OP_CHECK_INDEX || is_known_index(ranges, instr->args[0], instr->args[1])))
        return;
    RtSite site = s->module->sites.items[instr->site];
    uint32_t end = (uint32_t)(site.start + site.length);
    Span span = {instr->op == OP_MARK ? (uint32_t)site.start : end, end};
    Interval range = range_in(ranges, instr->args[0]).interval;
    KnownRange *known = find_range(s->t, span);  // Inlining has given it a mark for each call.
    if (!known) {
        known = NEW(s->t->arena, KnownRange);
        *known = (KnownRange){span, range};
        table_add(s->t->arena, &s->t->ranges, hash_mix(span.start, span.end), known);
    }
    known->range = interval_union(known->range, range);
}

void survey_ranges(Translator *t) {
    Diagnostics problems = {.arena = t->arena, .source = t->diagnostics->source};
    LowerOptions options = {.wraps = t->lowering.wraps, .marks_ints = true};
    Module *module = lower_program(t->program, t->source, &problems, options);
    const Pass *passes[] = {
        opt_find_pass("cfg"),  opt_find_pass("inline"),   opt_find_pass("promote"),
        opt_find_pass("sccp"), opt_find_pass("dce"),      opt_find_pass("globals"),
        opt_find_pass("gvn"),  opt_find_pass("simplify"), NULL};
    t->knows_ranges = problems.errors == 0;
    if (t->knows_ranges) {
        optimise(module, passes, false, (PassObserver){0});
        RangeSurvey s = {t, module, NEW_ARRAY(t->arena, Interval *, module->funcs.count)};
        IrFunc **callees_first = ir_analyse_calls(module);
        for (uint32_t i = module->funcs.count; i-- > 0;) {
            IrFunc *func = callees_first[i];
            const Interval *parameters = func->is_recursive ? NULL : s.arguments[func->index];
            if (func->is_reachable)
                observe_ranges(func, (RangeObserver){parameters, see, &s});
        }
    }
    arena_free(&module->scratch);
}

// What the rewrites make has no focus.
static bool is_surveyed(const Translator *t, const Expr *expr) {
    return t->knows_ranges && expr->focus.end > 0;
}

static IrType type_with(int bits) {
    return bits == 32 ? IR_I32 : IR_I64;
}

Interval range_of(const Translator *t, const Expr *expr) {
    if (expr->kind == EXPR_INT || expr->kind == EXPR_CHAR)
        return (Interval){expr_int_value(expr), expr_int_value(expr)};
    if (expr->type == TYPE_BOOL || expr->type == TYPE_CHAR)
        return interval_of_type(expr->type == TYPE_BOOL ? IR_BOOL : IR_CHAR);
    const KnownRange *known =
        expr->type == TYPE_INT && is_surveyed(t, expr) ? find_range(t, expr->span) : NULL;
    return known ? known->range : interval_of_type(type_with(t->from->int_bits));
}

bool can_be_outside(const Translator *t, const Expr *element) {
    if (is_surveyed(t, element))
        return find_range(t, span_at(element->focus.end));
    return !interval_within(range_of(t, element->right),
                            (Interval){0, known_length(element->left) - 1});
}

// Whether the operation, on values in these ranges, has the same result in both languages. An
// operand that is too large for either has had its note, where it was made.
bool fits_both(const Translator *t, Interval a, Op op, Interval b) {
    int bits = t->from->int_bits < t->to->int_bits ? t->from->int_bits : t->to->int_bits;
    Interval whole = interval_of_type(type_with(bits));
    RtInt power;
    a = interval_intersection(a, whole), b = interval_intersection(b, whole);
    if (a.low > a.high || b.low > b.high)
        return false;
    if (op != OP_POW)
        return interval_estimate(op, MODE_CHECKED, type_with(bits), a, b).is_exact;
    return b.low >= 0 && !rt_pow_overflows(bits, a.low, b.high, &power) &&
           !rt_pow_overflows(bits, a.high, b.high, &power);
}

ASSERT_ENUM_ORDER(TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE, TOKEN_QUOTIENT,
                  TOKEN_REMAINDER, TOKEN_POWER);

bool can_overflow(const Translator *t, const Expr *expr) {
    static const Op ops[] = {OP_ADD, OP_SUB, OP_MUL, OP_DIV, OP_DIV, OP_REM, OP_POW};
    if (expr->type != TYPE_INT || (is_surveyed(t, expr) && !find_range(t, expr->span)))
        return false;  // An int without a mark is never evaluated.
    if (expr->kind == EXPR_UNARY)
        return expr->op == TOKEN_MINUS &&
               !fits_both(t, (Interval){0, 0}, OP_SUB, range_of(t, expr->operand));
    if (expr->kind != EXPR_BINARY || expr->op > TOKEN_POWER || expr->op == TOKEN_REMAINDER)
        return false;
    return expr->left->type != TYPE_INT ||
           !fits_both(t, range_of(t, expr->left), ops[expr->op - TOKEN_PLUS],
                      range_of(t, expr->right));
}
