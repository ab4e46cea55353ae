// A missing entry point, a missing return, and a call with the wrong arguments.
#include "core/base/spelling.h"
#include "core/sema/checker.h"
#include "core/syntax/recovery/decimal_comma.h"

void report_missing_entry(Checker *c) {
    const char *name = spelling(c, TOKEN_ENTRY);
    const Function *nearest = NULL, *last = NULL;
    Guess guess = {.word = name};
    VEC_EACH (const Function *, function, c->program->functions) {
        if (function->span.start == function->span.end)
            return;  // Its name is missing, and may have been this one.
        if (guess_offer(&guess, function->name->text))
            nearest = function;
        last = function;
    }
    if (nearest)
        diag_fix(report(c, nearest->span, SAY(MSG_NO_ENTRY, name)), nearest->span, name);
    else if (last && last->calls == 0)
        diag_guess(report(c, last->span, SAY(MSG_NO_ENTRY, name)), last->span, name);
    else
        report(c, span_at(0), SAY(MSG_NO_ENTRY, name));
}

void report_missing_return(Checker *c, const Function *function) {
    uint32_t end = function->body.span.end, width = (uint32_t)strlen(spelling(c, TOKEN_END));
    diag_note(report(c, function->span, SAY(MSG_MISSING_RETURN, quote(c, function->span))),
              (Span){end > width ? end - width : 0, end},
              SAY(MSG_ENDS_HERE, spelling(c, TOKEN_RETURN)));
}

static bool commas_fall_on_floats(const Checker *c, const Expr *argument, const Function *callee) {
    for (const Declarator *parameter = callee->parameters; parameter && argument;
         parameter = parameter->next, argument = argument->next) {
        if (!argument->next || !ends_at_decimal_comma(c->diagnostics->source, argument))
            continue;
        if (parameter->type != TYPE_FLOAT)
            return false;
        argument = argument->next;
    }
    return true;
}

void report_argument_count(Checker *c, const Expr *call, const Function *callee) {
    if (commas_fall_on_floats(c, call->arguments, callee) &&
        report_decimal_commas(c->diagnostics, call->arguments, callee->parameter_count))
        return;
    Say say = SAY(MSG_ARGUMENT_COUNT, quote(c, call->focus),
                  diag_number(c->diagnostics, callee->parameter_count),
                  diag_number(c->diagnostics, count_values(call->arguments)));
    diag_note(report(c, call->span, say), callee->span, SAY(MSG_DEFINED_HERE));
}

static bool fits(const Checker *c, Expr *argument, const Declarator *parameter) {
    return can_store(c, expr_unconverted(argument)->type, parameter->type);
}

void report_swapped_arguments(Checker *c, const Expr *call, const Function *callee, DiagMark mark) {
    for (uint32_t i = mark.count; i < c->diagnostics->all.count; i++)
        if (c->diagnostics->all.items[i]->message != MSG_CANNOT_PASS)
            return;
    Expr *wrong[2];
    const Declarator *wanted[2], *parameter = callee->parameters;
    uint32_t count = 0;
    for (Expr *each = call->arguments; each; each = each->next, parameter = parameter->next) {
        if (fits(c, each, parameter))
            continue;
        if (count == COUNT_OF(wrong))
            return;
        wrong[count] = each;
        wanted[count++] = parameter;
    }
    if (count < 2 || !fits(c, wrong[0], wanted[1]) || !fits(c, wrong[1], wanted[0]))
        return;
    diag_rewind(c->diagnostics, mark);
    Diagnostic *error = report(c, span_join(wrong[0]->span, wrong[1]->span),
                               SAY(MSG_ARGUMENTS_SWAPPED, quote(c, call->focus),
                                   quote(c, wanted[0]->span), quote(c, wanted[1]->span)));
    diag_help(diag_note(error, callee->span, SAY(MSG_DEFINED_HERE)), SAY(MSG_SWAP_THEM));
    for (int i = 0; i < 2; i++)
        diag_guess(error, wrong[i]->span, source_slice(c->diagnostics->source, wrong[1 - i]->span));
}
