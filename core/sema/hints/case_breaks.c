// A jump outside any loop, which is most often C's `break` at the end of a case.
#include "core/sema/hints/case_breaks.h"

#include "core/sema/checker.h"
#include "core/syntax/walk.h"

static const Stmt *closing_break(const Arm *arm) {
    const Stmt *last = arm->body.first;
    while (last && last->next)
        last = last->next;
    return last && last->kind == STMT_BREAK ? last : NULL;
}

CaseBreaks find_case_breaks(const Stmt *choice) {
    CaseBreaks breaks = {.end_every_case = true};
    for (const Arm *arm = choice->branch.arms; arm; arm = arm->next) {
        const Stmt *jump = closing_break(arm);
        breaks.first = breaks.first ? breaks.first : jump;
        breaks.count += jump != NULL;
        breaks.end_every_case &= jump || !arm->body.first || !arm->next;
    }
    return breaks;
}

// With its `;` and the spaces before it, and with its line if it has one to itself.
static Span whole_statement(const char *text, Span span) {
    span.end += (uint32_t)strspn(text + span.end, " \t");
    span.end += text[span.end] == ';';
    while (span.start > 0 && (text[span.start - 1] == ' ' || text[span.start - 1] == '\t'))
        span.start--;
    span.end += span.start > 0 && text[span.start - 1] == '\n' && text[span.end] == '\n';
    return span;
}

void suggest_no_breaks(const Language *language, Diagnostic *diagnostic, const Stmt *choice,
                       bool sure) {
    if (!diagnostic)
        return;
    diag_help(diagnostic, SAY(MSG_CASE_ENDS_BY_ITSELF, language->title,
                              language_spelling(language, TOKEN_BREAK)));
    for (const Arm *arm = choice->branch.arms; arm; arm = arm->next) {
        const Stmt *jump = closing_break(arm);
        sure &= arm->body.first != NULL;  // C would go on into the next case.
        if (jump)
            (sure ? diag_fix : diag_guess)(
                diagnostic, whole_statement(diagnostic->list->source->text, jump->span), "");
    }
}

typedef struct SwitchSearch {
    const Stmt *jump, *found;
} SwitchSearch;

static bool look_for_switch(void *context, Stmt *stmt) {
    SwitchSearch *search = context;
    if (stmt->kind == STMT_SWITCH)
        for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next)
            if (closing_break(arm) == search->jump)
                search->found = stmt;
    return !search->found;
}

void report_jump_outside_loop(Checker *c, const Stmt *jump) {
    if (c->switch_with_breaks && jump->span.start < c->switch_with_breaks->span.end)
        return;
    SwitchSearch search = {jump, NULL};
    walk_statements(&(Walker){.statement = look_for_switch, .context = &search},
                    c->function ? c->function->body.first : c->program->top.first);
    Diagnostic *error = report(c, jump->span, SAY(MSG_OUTSIDE_LOOP, quote(c, jump->span)));
    c->switch_with_breaks = search.found;
    if (search.found)
        suggest_no_breaks(c->language, error, search.found,
                          find_case_breaks(search.found).end_every_case);
}
