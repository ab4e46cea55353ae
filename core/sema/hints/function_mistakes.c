// A missing entry point, a missing return, and a call with too many or too few arguments.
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
