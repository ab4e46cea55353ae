// A name that means nothing: saying so once, and guessing what was meant.
#include "core/base/spelling.h"
#include "core/sema/checker.h"

// A name that has been reported. Its further uses join that error's repair.
typedef struct Missing {
    const Function *function;
    bool is_call;
    Diagnostic *error;
    const char *replacement;
} Missing;

static bool already_reported(Checker *c, Name *name, Span span, bool is_call) {
    const Missing *missing = name->missing;
    if (name->reported)
        return true;
    if (!missing || missing->is_call != is_call)
        return false;
    bool is_sure = missing->replacement && missing->error && !missing->error->is_guess;
    if (is_sure)
        diag_fix(missing->error, span, missing->replacement);
    return is_sure || is_call || missing->function == c->function;
}

static void remember(Checker *c, Name *name, bool is_call, Diagnostic *error,
                     const char *replacement) {
    name->missing = NEW(c->arena, Missing);
    *name->missing = (Missing){c->function, is_call, error, replacement};
}

static void offer_keywords(const Checker *c, Guess *guess, TokenKind first, TokenKind last) {
    for (TokenKind kind = first; kind <= last; kind++)
        if (spelling(c, kind))
            guess_offer(guess, spelling(c, kind));
}

static Diagnostic *report_guess(Checker *c, Span span, Message unknown, const Guess *guess) {
    const char *written = quote(c, span);
    if (!guess->best)
        return report(c, span, SAY(unknown, written));
    Diagnostic *error =
        guess->distance == SAME_BUT_FOR_CASE
            ? report(c, span, SAY(MSG_WRONG_CASE, written, guess->best, c->language->title))
            : diag_help(report(c, span, SAY(unknown, written)), SAY(MSG_DID_YOU_MEAN, guess->best));
    return (guess_is_sure(guess) ? diag_fix : diag_guess)(error, span, guess->best);
}

// Where a hyphen can be part of a name, `n-1` is one. Returns null unless it starts with another.
static const char *as_subtraction(Checker *c, const Name *name) {
    Text spaced = {.arena = c->arena};
    bool starts_with_variable = false;
    VEC_EACH (const Variable *, variable, c->program->variables) {
        uint32_t length = variable->name->length;
        starts_with_variable |= length < name->length && name->text[length] == '-' &&
                                memcmp(variable->name->text, name->text, length) == 0;
    }
    for (const char *at = name->text; *at; at++)
        text_bytes(&spaced, *at == '-' ? " - " : at, *at == '-' ? 3 : 1);
    return starts_with_variable ? text_string(&spaced) : NULL;
}

static void explain_absence(Checker *c, Diagnostic *error, const Name *name) {
    if (name->function) {
        diag_help(error, SAY(MSG_IS_A_FUNCTION, name->text));
        return;
    }
    for (uint32_t i = c->program->variables.count; i-- > 0;) {
        if (c->program->variables.items[i]->name == name) {
            diag_note(error, c->program->variables.items[i]->span, SAY(MSG_OUT_OF_SIGHT));
            return;
        }
    }
    diag_help(error, SAY(MSG_DECLARE_FIRST));
}

void report_undeclared_variable(Checker *c, const Expr *use) {
    Name *name = use->name;
    if (already_reported(c, name, use->focus, false) || diag_is_full(c->diagnostics))
        return;
    Guess guess = {.word = name->text};
    VEC_EACH (const Variable *, variable, c->program->variables)
        if (scope_find(variable->name) == variable)
            guess_offer(&guess, variable->name->text);
    offer_keywords(c, &guess, TOKEN_TRUE, TOKEN_NOTHING);
    const char *subtraction =
        guess_is_sure(&guess) && strchr(guess.best, '-') ? NULL : as_subtraction(c, name);
    if (subtraction) {
        Diagnostic *error = report(c, use->focus, SAY(MSG_HYPHEN_IN_NAME, name->text, subtraction));
        remember(c, name, false, diag_fix(error, use->focus, subtraction), subtraction);
        return;
    }
    Diagnostic *error = report_guess(c, use->focus, MSG_UNDECLARED, &guess);
    if (!guess.best)
        explain_absence(c, error, name);
    remember(c, name, false, error, guess.best);
}

void report_undeclared_function(Checker *c, const Expr *call) {
    Name *name = call->callee;
    if (already_reported(c, name, call->focus, true) || diag_is_full(c->diagnostics))
        return;
    Guess guess = {.word = name->text};
    VEC_EACH (const Function *, function, c->program->functions)
        if (!function->is_implicit)
            guess_offer(&guess, function->name->text);
    offer_keywords(c, &guess, TOKEN_RETURN, TOKEN_READ);
    offer_keywords(c, &guess, TOKEN_TO_BOOL, TOKEN_TO_STRING);
    offer_keywords(c, &guess, TOKEN_NOT, TOKEN_NOT);
    Diagnostic *error = report_guess(c, call->focus, MSG_UNDECLARED_FUNCTION, &guess);
    if (!guess.best && scope_find(name))
        diag_help(error, SAY(MSG_IS_A_VARIABLE, name->text));
    remember(c, name, true, error, guess.best);
}
