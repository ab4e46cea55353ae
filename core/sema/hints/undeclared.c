// A name that means nothing: saying so once, and guessing what was meant.
//
// The error is reported at the first use, and gathers the later ones. It is completed at the end,
// when it is known whether anything else uses the name that was guessed: if nothing does, the slip
// may be in the declaration.
#include "core/base/spelling.h"
#include "core/sema/checker.h"
#include "core/sema/hints/wordlike.h"
#include "core/syntax/walk.h"

#include <stdlib.h>

typedef struct Missing {
    const Name *name;
    const Function *user;
    bool is_call;
    Diagnostic *error;
    VEC(Span) uses;
    const Stmt *first_use;
    VEC(const Expr *) statements;  // The calls of it that are statements.
    const char *replacement;       // Null if there is no guess.
    unsigned distance;
    bool is_sure;
    const Variable *variable;  // What the replacement names, unless it is a keyword.
    const Function *function;
    const Variable *out_of_sight;
} Missing;

static bool is_same_mistake(const Checker *c, const Missing *missing, bool is_call) {
    if (!missing || missing->is_call != is_call)
        return false;
    if (missing->variable && missing->is_sure)
        return scope_find(missing->variable->name) == missing->variable;
    return missing->is_sure || is_call || missing->user == c->function ||
           (missing->variable && !missing->variable->owner);
}

// Returns null if nothing more needs saying.
static Missing *begin_mistake(Checker *c, Name *name, Span span, bool is_call) {
    if (name->reported || diag_is_full(c->diagnostics))
        return NULL;
    bool is_new = !is_same_mistake(c, name->missing, is_call);
    if (is_new) {
        name->missing = NEW(c->arena, Missing);
        *name->missing = (Missing){
            .name = name, .user = c->function, .is_call = is_call, .first_use = c->statement};
        VEC_PUSH(c->arena, c->missing, name->missing);
    }
    VEC_PUSH(c->arena, name->missing->uses, span);
    return is_new ? name->missing : NULL;
}

static bool offer_keywords(const Checker *c, Guess *guess, TokenKind first, TokenKind last) {
    bool is_best = false;
    for (TokenKind kind = first; kind <= last; kind++)
        if (spelling(c, kind))
            is_best |= guess_offer(guess, spelling(c, kind));
    return is_best;
}

static void report_guess(Checker *c, Missing *missing, Message unknown, const Guess *guess) {
    Span span = missing->uses.items[0];
    const char *written = quote(c, span);
    missing->replacement = guess->best;
    missing->distance = guess->distance;
    missing->is_sure = guess_is_sure(guess);
    missing->error = report(c, span,
                            guess->best && guess->distance == SAME_BUT_FOR_CASE
                                ? SAY(MSG_WRONG_CASE, written, guess->best, c->language->title)
                                : SAY(unknown, written));
}

static bool report_foreign(Checker *c, Missing *missing, const Expr *use, const Guess *guess) {
    if (guess->best && guess->distance < ONE_LETTER_WRONG)
        return false;
    ForeignWord word = foreign_word(c, use);
    if (!word.local)
        return false;
    missing->replacement = word.local;
    missing->is_sure = word.is_sure;
    missing->variable = NULL;
    missing->function = NULL;
    missing->error =
        report(c, use->focus,
               SAY(MSG_NOT_A_LOCAL_WORD, quote(c, use->focus), c->language->title, word.local));
    if (missing->is_call && !word.is_sure)
        explain_foreign_call(c, missing->error, use, word.local);
    return true;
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

ASSERT_ENUM_ORDER(TOKEN_TRUE, TOKEN_FALSE, TOKEN_NOTHING);

static Guess guess_variable(const Checker *c, Missing *missing) {
    Guess guess = {.word = missing->name->text};
    VEC_EACH (const Variable *, variable, c->program->variables) {
        if (variable->name == missing->name)
            missing->out_of_sight = variable;
        else if (scope_find(variable->name) == variable &&
                 guess_offer(&guess, variable->name->text))
            missing->variable = variable;
    }
    const char *other_true = c->language->syntax.other_true;
    if (offer_keywords(c, &guess, TOKEN_TRUE, TOKEN_NOTHING))
        missing->variable = NULL;
    if (other_true && guess_offer(&guess, other_true))
        missing->variable = NULL;
    // The very name, declared elsewhere, explains more than one that is a letter away.
    bool exists = missing->name->function ||
                  (missing->out_of_sight && missing->out_of_sight->owner == c->function);
    if (!exists || guess.distance < ONE_LETTER_WRONG)
        return guess;
    missing->variable = NULL;
    return (Guess){.word = guess.word};
}

void report_undeclared_variable(Checker *c, const Expr *use) {
    Missing *missing = begin_mistake(c, use->name, use->focus, false);
    if (!missing)
        return;
    Guess guess = guess_variable(c, missing);
    const char *subtraction =
        guess_is_sure(&guess) && strchr(guess.best, '-') ? NULL : as_subtraction(c, use->name);
    if (subtraction) {
        missing->error =
            report(c, use->focus, SAY(MSG_HYPHEN_IN_NAME, use->name->text, subtraction));
        missing->replacement = subtraction;
        missing->is_sure = true;
        missing->variable = NULL;
    } else if (missing->out_of_sight || !report_foreign(c, missing, use, &guess)) {
        report_guess(c, missing, MSG_UNDECLARED, &guess);
    }
}

// The function's own variable, misspelt, explains it better than those of other functions.
void report_ambiguous_variable(Checker *c, const Expr *use) {
    Missing *missing = begin_mistake(c, use->name, use->focus, false);
    if (!missing)
        return;
    Guess guess = guess_variable(c, missing);
    if (missing->variable && missing->variable->owner == c->function &&
        guess.distance < ONE_LETTER_WRONG) {
        report_guess(c, missing, MSG_UNDECLARED, &guess);
        return;
    }
    missing->variable = NULL;
    const Variable *variable = use->name->elsewhere;
    Diagnostic *error = report(c, use->focus, SAY(MSG_AMBIGUOUS, quote(c, use->focus)));
    diag_note(error, variable->next_elsewhere->span, SAY(MSG_DECLARED_HERE));
    diag_note(error, variable->span, SAY(MSG_DECLARED_HERE));
    diag_help(error, SAY(MSG_DECLARE_OWN));
}

ASSERT_ENUM_ORDER(TOKEN_RETURN, TOKEN_PRINT, TOKEN_PRINT_LINE, TOKEN_READ);
ASSERT_ENUM_ORDER(TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING);

// `int(input())` is one mistake, which the error about `input` explains.
static bool converts_foreign_read(const Checker *c, const Expr *call) {
    const Expr *inner = call->arguments;
    if (!inner || inner->next || inner->kind != EXPR_CALL || inner->callee->function)
        return false;
    const char *local = foreign_word(c, inner).local;
    return local && local == spelling(c, TOKEN_READ);
}

void report_undeclared_function(Checker *c, const Expr *call) {
    if (converts_foreign_read(c, call))
        return;
    Missing *missing = begin_mistake(c, call->callee, call->focus, true);
    if (call->callee->missing && call->callee->missing->is_call && is_statement(c, call))
        VEC_PUSH(c->arena, call->callee->missing->statements, call);
    if (!missing) {
        // Each call of a foreign function has its own arguments, which may not suit the local one.
        missing = call->callee->missing;
        if (missing && missing->error && missing->error->message == MSG_NOT_A_LOCAL_WORD)
            missing->is_sure &= foreign_word(c, call).is_sure;
        return;
    }
    Guess guess = {.word = call->callee->text};
    VEC_EACH (const Function *, function, c->program->functions)
        if (!function->is_implicit && guess_offer(&guess, function->name->text))
            missing->function = function;
    const TokenKind keywords[][2] = {
        {TOKEN_RETURN, TOKEN_READ}, {TOKEN_TO_BOOL, TOKEN_TO_STRING}, {TOKEN_NOT, TOKEN_NOT}};
    for (size_t i = is_statement(c, call) ? 0 : 1; i < COUNT_OF(keywords); i++)
        if (offer_keywords(c, &guess, keywords[i][0], keywords[i][1]))
            missing->function = NULL;
    if (report_foreign(c, missing, call, &guess))
        return;
    const Variable *variable = scope_find(call->callee);
    if ((variable || is_library_call(call)) && guess.distance >= ONE_LETTER_WRONG)
        guess = (Guess){.word = guess.word};
    report_guess(c, missing, MSG_UNDECLARED_FUNCTION, &guess);
    if (guess.best)
        return;
    missing->function = NULL;
    if (variable)
        diag_help(missing->error,
                  SAY(type_is_array(variable->type) ? MSG_IS_AN_ARRAY : MSG_IS_A_VARIABLE,
                      call->callee->text));
    else
        explain_missing_builtin(c, missing->error, call);
}

static void explain_absence(Checker *c, const Missing *missing) {
    const Variable *later = NULL;
    VEC_EACH (const Variable *, variable, c->program->variables)
        if (!later && variable->name == missing->name &&
            variable->span.start > missing->uses.items[0].start &&
            (!variable->owner || variable->owner == missing->user))
            later = variable;
    if (missing->name->function)
        diag_help(missing->error, SAY(MSG_IS_A_FUNCTION, missing->name->text));
    else if (missing->out_of_sight && (!later || missing->out_of_sight->owner == missing->user))
        diag_note(missing->error, missing->out_of_sight->span,
                  SAY(missing->out_of_sight->owner == missing->user ? MSG_OUT_OF_SIGHT
                                                                    : MSG_IN_OTHER_FUNCTION));
    else if (later)
        diag_note(missing->error, later->span, SAY(MSG_DECLARED_LATER));
    else
        suggest_declaration(c, missing->error, missing->name, missing->first_use, NULL);
    if (!missing->name->function && !missing->out_of_sight && !later && missing->uses.count == 1)
        suggest_quotes(c, missing->error, missing->name, missing->first_use);
}

typedef struct UseSearch {
    const Variable *variable;
    const Function *function;
    bool found;
} UseSearch;

static bool look_for_use(void *context, Expr *expr) {
    UseSearch *search = context;
    if (expr->kind == EXPR_CALL && search->function)
        search->found |= expr->callee->function == search->function;
    // A loop that declares its counter names it right there.
    if (expr->kind == EXPR_NAME && !search->function && expr->variable == search->variable)
        search->found |= expr->span.start != search->variable->span.start;
    return !search->found;
}

static bool is_still_unused(void *context, Stmt *stmt) {
    (void)stmt;
    return !((const UseSearch *)context)->found;
}

// Whether the name that was guessed appears in its declaration and nowhere else.
static bool is_only_declared(const Checker *c, const Missing *missing) {
    const Variable *variable = missing->variable;
    const Function *function = missing->function;
    if (function ? function->is_entry : !variable || variable->latest.start != variable->span.start)
        return false;
    UseSearch search = {variable, function, false};
    Walker walker = {.statement = is_still_unused, .expression = look_for_use, .context = &search};
    walk_statements(&walker, c->program->top.first);
    VEC_EACH (Expr *, index, c->program->dropped_indexes)
        walk_expression(&walker, index);
    return !search.found;
}

static void blame_declaration(Checker *c, const Missing *missing) {
    Diagnostic *error = missing->error;
    Span use = missing->uses.items[0];
    const char *used = source_slice(c->diagnostics->source, use);
    error->span = missing->variable ? missing->variable->span : missing->function->span;
    error->message = MSG_DECLARATION_MISSPELT;
    error->text = diag_phrase(c->diagnostics, SAY(error->message, quote(c, error->span), used));
    diag_note(error, use, SAY(MSG_USED_HERE));
    diag_fix(diag_help(error, SAY(MSG_DID_YOU_MEAN, used)), error->span, used);
}

// `nota3` and `nota2`, or `valor2` and `valor`.
static bool differ_in_number(const char *one, const char *other) {
    static const char digits[] = "0123456789";
    size_t stem = strcspn(one, digits);
    return stem == strcspn(other, digits) && strncmp(one, other, stem) == 0 &&
           !string_equal(one + stem, other + stem) &&
           strspn(one + stem, digits) == strlen(one + stem) &&
           strspn(other + stem, digits) == strlen(other + stem);
}

// Whether the statement that first uses the name also uses the variable that it resembles.
static bool is_used_beside(const Missing *missing) {
    UseSearch search = {.variable = missing->variable};
    if (missing->first_use)
        walk_statement(&(Walker){.expression = look_for_use, .context = &search},
                       (Stmt *)missing->first_use);
    return search.found;
}

// Formulas tell `B` from `b`.
static bool is_one_letter(const Missing *missing) {
    return missing->name->length == 1;
}

static bool is_set_apart(const Missing *missing) {
    return is_used_beside(missing) &&
           (missing->first_use->kind == STMT_PRINT || is_one_letter(missing));
}

// A letter more or less makes another word, as `medida` is to `media`. So may a capital, where
// the declared name has uses of its own.
static bool may_be_new_variable(const Missing *missing, bool is_unused) {
    if (missing->distance == SAME_BUT_FOR_CASE)
        return !is_unused && (is_one_letter(missing) || is_used_beside(missing));
    return missing->distance >= ONE_LETTER_WRONG;
}

// Whether the name has a life of its own, beside the variable that it resembles.
static bool is_another_variable(const Missing *missing, bool is_unused) {
    if (differ_in_number(missing->name->text, missing->replacement))
        return true;
    return !is_unused && missing->distance != LETTERS_SWAPPED &&
           (is_set_apart(missing) ||
            (missing->uses.count > 1 && statement_starts(missing->first_use, missing->name)));
}

static void ask_for_declaration(Checker *c, const Missing *missing) {
    Diagnostic *error = missing->error;
    error->message = MSG_UNDECLARED;
    error->text = diag_phrase(c->diagnostics, SAY(MSG_UNDECLARED, missing->name->text));
    diag_note(error, missing->variable->span, SAY(MSG_NOT_THE_SAME_AS, missing->replacement));
    suggest_declaration(c, error, missing->name, missing->first_use, missing->variable);
}

// False if nothing but the word itself needs changing.
static bool rewrite_calls(Checker *c, const Missing *missing) {
    Diagnostic *error = missing->error;
    if (missing->is_sure || error->message != MSG_NOT_A_LOCAL_WORD)
        return false;
    VEC_EACH (const Expr *, call, missing->statements)
        rewrite_foreign_call(c, error, call, missing->replacement);
    if (error->edits.count > 0)
        diag_help(error, SAY(MSG_WRITE_IT_SO, c->language->title));
    return error->notes.count > 0;
}

static void complete(Checker *c, const Missing *missing) {
    Diagnostic *error = missing->error;
    if (!missing->replacement) {
        if (!missing->is_call)
            explain_absence(c, missing);
        return;
    }
    bool is_unused = is_only_declared(c, missing);
    if (is_unused && missing->is_sure && missing->distance == LETTERS_SWAPPED &&
        is_likelier_word(c->diagnostics->source, missing->name->text, missing->replacement)) {
        blame_declaration(c, missing);
        return;
    }
    if (missing->variable && is_another_variable(missing, is_unused)) {
        ask_for_declaration(c, missing);
        return;
    }
    if (rewrite_calls(c, missing))
        return;
    bool may_be_new = missing->variable && may_be_new_variable(missing, is_unused);
    if (may_be_new)
        suggest_declaration(c, error, missing->name, missing->first_use, missing->variable);
    if (missing->distance > SAME_BUT_FOR_CASE)
        diag_help(error, SAY(MSG_DID_YOU_MEAN, missing->replacement));
    VEC_EACH (Span, use, missing->uses)
        (missing->is_sure && !may_be_new ? diag_fix : diag_guess)(error, use, missing->replacement);
}

static int compare_spans(const void *left, const void *right) {
    const Span *a = left, *b = right;
    return (a->start > b->start) - (a->start < b->start);
}

void complete_undeclared(Checker *c) {
    VEC_EACH (Missing *, missing, c->missing) {
        qsort(missing->uses.items, missing->uses.count, sizeof(Span), compare_spans);
        if (missing->error)
            complete(c, missing);
    }
}
