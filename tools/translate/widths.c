// Where the widths of numbers matter. Each int variable gets one range for the whole run.
#include "runtime/arith.h"
#include "tools/translate/translator.h"

#include <float.h>
#include <math.h>

static NumberRange whole(int bits) {
    return (NumberRange){(double)RT_MIN(bits), (double)RT_MAX(bits)};
}

static NumberRange hull(NumberRange a, NumberRange b) {
    return (NumberRange){a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high};
}

static NumberRange point(double value) {
    return (NumberRange){value, value};
}

static double size_of(NumberRange range) {
    return -range.low > range.high ? -range.low : range.high;
}

// The ends of a wide int are not exact as doubles, so they count as outside.
static bool fits(NumberRange range, int bits) {
    NumberRange all = whole(bits);
    if (bits > DBL_MANT_DIG)
        return range.low > all.low / 2 && range.high < all.high / 2;
    return range.low >= all.low && range.high <= all.high;
}

bool fits_both(const Translator *t, NumberRange range) {
    return fits(range, t->from->int_bits) && fits(range, t->to->int_bits);
}

static NumberRange power_range(NumberRange base, NumberRange exponent) {
    double size = exponent.low < 0 || exponent.high > DBL_MANT_DIG ? INFINITY : 1;
    for (int i = 0; i < DBL_MANT_DIG && i < exponent.high && size_of(base) > 1; i++)
        size *= size_of(base);
    return (NumberRange){-size, size};
}

// As if ints had no ends.
static NumberRange exact_range(const Translator *t, const Expr *expr) {
    if (expr->kind == EXPR_UNARY) {
        NumberRange a = range_of(t, expr->operand);
        return expr->op == TOKEN_MINUS ? (NumberRange){-a.high, -a.low} : a;
    }
    if (expr->left->type != TYPE_INT)
        return (NumberRange){-INFINITY, INFINITY};
    NumberRange a = range_of(t, expr->left), b = range_of(t, expr->right);
    switch (expr->op) {
    case TOKEN_PLUS: return (NumberRange){a.low + b.low, a.high + b.high};
    case TOKEN_MINUS: return (NumberRange){a.low - b.high, a.high - b.low};
    case TOKEN_TIMES:
        return hull(hull(point(a.low * b.low), point(a.low * b.high)),
                    hull(point(a.high * b.low), point(a.high * b.high)));
    case TOKEN_DIVIDE:
    case TOKEN_QUOTIENT:
        return b.low >= 0 ? hull(a, point(0)) : (NumberRange){-size_of(a), size_of(a)};
    case TOKEN_REMAINDER:
        return (NumberRange){a.low < 0 ? 1 - size_of(b) : 0, size_of(b) - (b.high != 0)};
    case TOKEN_POWER: return power_range(a, b);
    default: return whole(t->from->int_bits);
    }
}

ASSERT_ENUM_ORDER(TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE, TOKEN_QUOTIENT,
                  TOKEN_REMAINDER, TOKEN_POWER);

static bool is_arithmetic(const Expr *expr) {
    return expr->type == TYPE_INT &&
           (expr->kind == EXPR_UNARY || (expr->kind == EXPR_BINARY && expr->op <= TOKEN_POWER));
}

NumberRange range_of(const Translator *t, const Expr *expr) {
    NumberRange all = whole(t->from->int_bits);
    if (expr->kind == EXPR_INT || expr->kind == EXPR_CHAR)
        return point((double)expr_int_value(expr));
    if (expr->type == TYPE_BOOL || expr->type == TYPE_CHAR)
        return (NumberRange){0, expr->type == TYPE_BOOL ? 1 : UINT8_MAX};
    if (expr->type != TYPE_INT)
        return all;
    if (expr->kind == EXPR_CAST || expr->kind == EXPR_CONVERT)
        return range_of(t, expr->operand);
    if (expr->kind == EXPR_NAME && root_of(expr)->has_range)
        return root_of(expr)->range;
    if (!is_arithmetic(expr))
        return all;
    NumberRange range = exact_range(t, expr);
    return fits(range, t->from->int_bits) ? range : all;
}

bool can_overflow(const Translator *t, const Expr *expr) {
    return is_arithmetic(expr) && !fits_both(t, exact_range(t, expr));
}

typedef struct Widening {
    Translator *t;
    uint32_t round;
    bool changed;
} Widening;

static void may_hold(Widening *w, Symbol *symbol, NumberRange range) {
    enum { PATIENCE = 4 };  // A range that still grows after so many rounds may be anything.
    NumberRange wider = hull(symbol->range, range);
    if (type_of(symbol) != TYPE_INT || !symbol->has_range ||
        (wider.low == symbol->range.low && wider.high == symbol->range.high))
        return;
    symbol->range = wider;
    symbol->has_range = w->round < PATIENCE;
    w->changed = true;
}

static void start_range(void *context, Declarator *declarator) {
    (void)context;
    Symbol *symbol = symbol_of(declarator->variable);
    symbol->has_range = true;
    // A global can be seen before its value is stored.
    bool is_literal = declarator->value && declarator->value->kind == EXPR_INT &&
                      symbol->variable.storage != STORAGE_GLOBAL;
    symbol->range = point(is_literal ? (double)expr_int_value(declarator->value) : 0);
}

static void widen_declared(void *context, Declarator *declarator) {
    Widening *w = context;
    if (declarator->value)
        may_hold(w, symbol_of(declarator->variable), range_of(w->t, declarator->value));
}

static bool widen_statement(void *context, Stmt *stmt) {
    Widening *w = context;
    const Translator *t = w->t;
    if (stmt->kind == STMT_ASSIGN)
        may_hold(w, root_of(stmt->assign.targets), range_of(t, stmt->assign.values));
    for (Expr *target = stmt->kind == STMT_READ ? stmt->io.arguments : NULL; target;
         target = target->next)
        if (target->kind == EXPR_NAME)
            may_hold(w, root_of(target), whole(t->from->int_bits));
    if (stmt->kind != STMT_COUNT)
        return true;
    const Counting *loop = stmt->count;
    NumberRange step = hull(point(0), loop->step ? range_of(t, loop->step) : point(1));
    NumberRange limit = range_of(t, loop->limit);
    NumberRange range = {limit.low + step.low, limit.high + step.high};
    if (loop->start)
        range = hull(range, range_of(t, loop->start));
    bool is_bounded =
        fits(range, t->from->int_bits) && is_steady(w->t, loop->counter, loop->body.first);
    may_hold(w, root_of(loop->counter), is_bounded ? range : whole(t->from->int_bits));
    return true;
}

static bool widen_arguments(void *context, Expr *expr) {
    Widening *w = context;
    if (expr->kind != EXPR_CALL)
        return true;
    const Declarator *parameter = callee_of(expr)->function.parameters;
    for (const Expr *argument = expr->arguments; argument && parameter;
         argument = argument->next, parameter = parameter->next)
        may_hold(w, symbol_of(parameter->variable), range_of(w->t, argument));
    return true;
}

void survey_ranges(Translator *t) {
    Stmt *top = t->program->top.first;
    walk_statements(&(Walker){.declarator = start_range}, top);
    for (Widening w = {.t = t, .changed = true}; w.changed; w.round++) {
        w.changed = false;
        walk_statements(&(Walker){widen_statement, widen_arguments, widen_declared, &w}, top);
    }
}

static void note_width(Translator *t, Span span, Type type) {
    int from = type == TYPE_INT ? t->from->int_bits : t->from->float_bits;
    int to = type == TYPE_INT ? t->to->int_bits : t->to->float_bits;
    if (from != to)
        note(t, span, type == TYPE_INT ? MSG_INT_WIDTH : MSG_FLOAT_WIDTH,
             diag_number(t->diagnostics, from), diag_number(t->diagnostics, to));
}

// Whether the literal has the same value at either width.
static bool is_exact_literal(const Expr *literal) {
    enum { SIXTEENTHS = 16, LARGE = 1 << 16, MOST_DIGITS = 6 };
    double scaled = literal->real.value * SIXTEENTHS;
    return scaled < LARGE && scaled == (double)(int)scaled && literal->real.digits &&
           strspn(literal->real.digits, "0123456789.") <= MOST_DIGITS;
}

static void note_expression(Translator *t, Expr *expr) {
    const double exact_in_any_float = 1 << FLT_MANT_DIG;
    bool converts = expr->kind == EXPR_CAST || expr->kind == EXPR_CONVERT;
    Type from = converts ? expr->operand->type : TYPE_UNKNOWN;
    RtBits largest = (RtBits)RT_MAX(t->to->int_bits) + ((expr->flags & EXPR_NEGATIVE) != 0);
    if ((expr->kind == EXPR_INT && expr->magnitude > largest) ||
        (expr->kind == EXPR_FLOAT && t->to->float_bits < t->from->float_bits &&
         expr->real.value > FLT_MAX))
        refuse(t, expr->span, MSG_LITERAL_DOES_NOT_FIT, diag_quote(t->diagnostics, expr->span));
    else if (can_overflow(t, expr) || (expr->type == TYPE_INT && from >= TYPE_FLOAT))
        note_width(t, expr->span, TYPE_INT);
    if (expr->kind == EXPR_BINARY && expr->left->type == TYPE_FLOAT && expr->type != TYPE_STRING &&
        !token_is_comparison(expr->op))
        note_width(t, expr->span, TYPE_FLOAT);
    if (expr->kind == EXPR_FLOAT && !is_exact_literal(expr))
        note_width(t, expr->span, TYPE_FLOAT);
    if (converts && expr->type == TYPE_FLOAT && from != TYPE_FLOAT &&
        size_of(range_of(t, expr->operand)) > exact_in_any_float)
        note_width(t, expr->span, TYPE_FLOAT);
}

static bool note_statement(void *context, Stmt *stmt) {
    Translator *t = context;
    for (const Expr *target = stmt->kind == STMT_READ ? stmt->io.arguments : NULL; target;
         target = target->next)
        if (type_in(target->type, NUMBERS))
            note_width(t, target->span, target->type);
    const Expr *counter = stmt->kind == STMT_COUNT ? stmt->count->counter : NULL;
    if (counter && counter->type == TYPE_FLOAT)
        note_width(t, counter->span, TYPE_FLOAT);
    else if (counter &&
             !fits_both(t, hull(range_of(t, counter), point(range_of(t, counter).high + 1))))
        note_width(t, counter->span, TYPE_INT);
    return true;
}

void note_widths(Translator *t) {
    rewrite_expressions(t, note_expression);
    walk_statements(&(Walker){.statement = note_statement, .context = t}, t->program->top.first);
}
