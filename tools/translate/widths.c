// Where the widths of numbers matter.
#include "tools/translate/translator.h"

#include <float.h>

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
    const Interval exact_in_any_float = {-(1 << FLT_MANT_DIG), 1 << FLT_MANT_DIG};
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
        !interval_within(range_of(t, expr->operand), exact_in_any_float))
        note_width(t, expr->span, TYPE_FLOAT);
}

void note_widths(Translator *t) {
    rewrite_expressions(t, note_expression);
    EACH_STATEMENT (stmt, t, top_of(t))
        for (const Expr *target = targets_of(stmt); target; target = target->next)
            if (stmt->kind == STMT_READ ? type_in(target->type, NUMBERS)
                                        : stmt->kind == STMT_COUNT && target->type == TYPE_FLOAT)
                note_width(t, target->span, target->type);
}
