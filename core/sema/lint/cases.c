// A switch written as in C, where one case runs on into the next unless it ends with a break.
#include "core/sema/hints/case_breaks.h"
#include "core/sema/lint/linter.h"

// A comment in the case says that it is empty on purpose.
void warn_of_stacked_cases(Lint *lint, const Stmt *stmt) {
    const char *comment = lint->language->syntax.comment;
    for (const Arm *arm = stmt->branch.arms; arm && arm->next; arm = arm->next) {
        if (!arm->test || arm->body.first || !arm->next->test)
            continue;
        Span between = {arm->test->span.end, arm->next->test->span.start};
        if (comment && strstr(source_slice(lint->diagnostics->source, between), comment))
            continue;
        Span span = arm->test->span;
        diag_help(lint_warn(lint, span, SAY(MSG_EMPTY_CASE, lint_quote(lint, span))),
                  SAY(MSG_SHARE_BY_IF, lint_spelling(lint, TOKEN_IF)));
        while (arm->next->next && !arm->next->body.first)
            arm = arm->next;
    }
}

// One case that leaves the loop is a menu's way out. All of them doing so is a habit.
void warn_of_breaks_in_cases(Lint *lint, const Stmt *stmt) {
    CaseBreaks breaks = find_case_breaks(stmt);
    if (!breaks.end_every_case || breaks.count < 2)
        return;
    Say say = SAY(MSG_BREAK_LEAVES_LOOP, lint_quote(lint, breaks.first->span),
                  lint_spelling(lint, TOKEN_SWITCH));
    suggest_no_breaks(lint->language, lint_warn(lint, breaks.first->span, say), stmt, false);
}
