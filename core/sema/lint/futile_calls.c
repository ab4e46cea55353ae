// Calls that achieve nothing, and calls that never come back.
#include "core/sema/lint/linter.h"

void warn_of_discarded_result(Lint *lint, const Expr *call) {
    const FunctionFacts *facts = &lint->functions[call->callee->function->index];
    if (facts->has_effect || facts->lends_variables)
        return;
    const Expr *first = call->arguments;
    bool updates = first && !first->next && first->kind == EXPR_NAME && first->type == call->type;
    Say help =
        SAY(MSG_KEEP_THE_RESULT, updates ? first->name->text : "x", lint_quote(lint, call->span));
    diag_help(lint_warn(lint, call->span, SAY(MSG_RESULT_DISCARDED, lint_quote(lint, call->focus))),
              help);
}

// For a function's first call of itself.
void warn_of_endless_recursion(Lint *lint, const Expr *call) {
    if (lint->open_branches || lint->open_loops || lint->last_return > lint->function->span.start)
        return;
    diag_help(
        lint_warn(lint, call->span, SAY(MSG_ENDLESS_RECURSION, lint_quote(lint, call->focus))),
        SAY(MSG_ADD_BASE_CASE, lint_spelling(lint, TOKEN_IF)));
}
