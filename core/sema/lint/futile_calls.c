// Calls that achieve nothing, and calls that never come back.
#include "core/sema/lint/linter.h"

static const char *unused_name(const Lint *lint) {
    static const char *const names[] = {"x", "y", "z", "r"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        bool is_taken = false;
        VEC_EACH (const Variable *, variable, lint->program->variables)
            is_taken |= string_equal(variable->name->text, names[i]);
        if (!is_taken)
            return names[i];
    }
    return "...";
}

void warn_of_discarded_result(Lint *lint, DiscardedCall discarded) {
    const Expr *call = discarded.call;
    const FunctionFacts *facts = &lint->functions[call->callee->function->index];
    if (facts->has_effect || facts->lends_variables)
        return;
    const Expr *first = call->arguments;
    // A loop may count with the argument, or test it.
    bool updates = !discarded.is_in_loop && first && !first->next && first->kind == EXPR_NAME &&
                   first->type == call->type;
    Say help = SAY(MSG_KEEP_THE_RESULT, updates ? first->name->text : unused_name(lint),
                   lint_quote(lint, call->span));
    diag_help(lint_warn(lint, call->span, SAY(MSG_RESULT_DISCARDED, lint_quote(lint, call->focus))),
              help);
}

// For a function's first call of itself. One that reads first may stop with the input.
void warn_of_endless_recursion(Lint *lint, const Expr *call) {
    if (lint->open_branches || lint->open_loops || lint->last_return > lint->function->span.start ||
        lint->last_input > lint->function->span.start)
        return;
    diag_help(
        lint_warn(lint, call->span, SAY(MSG_ENDLESS_RECURSION, lint_quote(lint, call->focus))),
        SAY(MSG_ADD_BASE_CASE, lint_spelling(lint, TOKEN_IF)));
}
