// The top level of a program: its functions, its globals and its entry point.
#include "core/base/limits.h"
#include "core/base/spelling.h"
#include "core/sema/checker.h"
#include "core/sema/lint/lint.h"

static void define_functions(Checker *c) {
    VEC_EACH (Function *, function, c->program->functions) {
        const Function *earlier = function->name->function;
        if (function->index == RT_MAX_FUNCTIONS)
            report(c, function->span,
                   SAY(MSG_TOO_MANY_FUNCTIONS, diag_number(c->diagnostics, RT_MAX_FUNCTIONS)));
        if (earlier) {
            diag_note(report(c, function->span, SAY(MSG_ALREADY_DEFINED, quote(c, function->span))),
                      earlier->span, SAY(MSG_DEFINED_HERE));
            continue;
        }
        function->name->function = function;
        if (function->is_entry)
            c->program->entry = function;
    }
}

static void check_entry_signature(Checker *c, const Function *entry) {
    const EntryRule *rule = &c->rules->entry;
    const char *name = entry->name->text;
    const Declarator *first = entry->parameters;
    if (!type_in(entry->result.type, rule->results)) {
        Type wanted = type_in(TYPE_VOID, rule->results) ? TYPE_VOID : TYPE_INT;
        report(c, entry->result.type_span, SAY(MSG_ENTRY_RESULT, name, type_name(c, wanted)));
    }
    Type strings = TYPE_STRING | TYPE_ARRAY;
    if (!rule->takes_arguments && first)
        report(c, first->span, SAY(MSG_ENTRY_PARAMETERS, name));
    if (rule->takes_arguments && (!first || first->next || first->type != strings || first->length))
        report(c, entry->span, SAY(MSG_ENTRY_ARGUMENTS, name, type_name(c, strings)));
}

static void report_missing_entry(Checker *c) {
    const char *name = spelling(c, TOKEN_ENTRY);
    const Function *nearest = NULL;
    Guess guess = {.word = name};
    VEC_EACH (const Function *, function, c->program->functions) {
        if (function->span.start == function->span.end)
            return;  // Its name is missing, and may have been this one.
        if (guess_offer(&guess, function->name->text))
            nearest = function;
    }
    if (!nearest && c->program->functions.count > 0 && VEC_LAST(c->program->functions)->calls == 0)
        diag_guess(report(c, VEC_LAST(c->program->functions)->span, SAY(MSG_NO_ENTRY, name)),
                   VEC_LAST(c->program->functions)->span, name);
    else if (!nearest)
        report(c, span_at(0), SAY(MSG_NO_ENTRY, name));
    else
        diag_fix(report(c, nearest->span, SAY(MSG_NO_ENTRY, name)), nearest->span, name);
}

ASSERT_ENUM_START(TYPE_UNKNOWN, TYPE_VOID);

static void check_function(Checker *c, Function *function) {
    c->functions_defined++;
    scope_enter_function(c, function);
    uint32_t count = 0;
    for (Declarator *parameter = function->parameters; parameter; parameter = parameter->next) {
        check_parameter(c, parameter);
        if (count++ == MAX_PARAMETERS)
            report(c, parameter->span,
                   SAY(MSG_TOO_MANY_PARAMETERS, quote(c, function->span),
                       diag_number(c->diagnostics, MAX_PARAMETERS)));
    }
    if (function == c->program->entry)
        check_entry_signature(c, function);
    check_result(c, &function->result);
    bool has_result = function->result.type > TYPE_VOID;
    if (has_result && c->rules->array_results == ARRAY_RESULTS_INFERRED)
        function->result.type = inferred_result(c, function);
    if (check_statements(c, function->body.first) && has_result && !c->program->has_gaps) {
        uint32_t end = function->body.span.end, width = (uint32_t)strlen(spelling(c, TOKEN_END));
        diag_note(report(c, function->span, SAY(MSG_MISSING_RETURN, quote(c, function->span))),
                  (Span){end > width ? end - width : 0, end},
                  SAY(MSG_ENDS_HERE, spelling(c, TOKEN_RETURN)));
    }
    scope_leave_function(c);
}

void check_program(Program *program, const Language *language, Diagnostics *diagnostics) {
    Checker checker = {.arena = diagnostics->arena,
                       .diagnostics = diagnostics,
                       .language = language,
                       .rules = &language->rules,
                       .program = program,
                       .depth = 1};
    Checker *c = &checker;
    tabulate_operators(c);
    define_functions(c);
    scope_predeclare(c);
    for (Stmt *stmt = program->top.first; stmt && !diag_is_full(diagnostics); stmt = stmt->next) {
        if (stmt->kind != STMT_FUNCTION) {
            check_statement(c, stmt);
            continue;
        }
        check_function(c, stmt->function);
        const Stmt *next = stmt->next;
        if (stmt->function == program->entry && c->rules->entry.comes_last && next &&
            !(next->kind == STMT_FUNCTION && next->function->is_entry))
            report(c, next->kind == STMT_FUNCTION ? next->function->span : next->span,
                   SAY(MSG_AFTER_ENTRY, program->entry->name->text));
    }
    if (!program->entry && !program->has_gaps)
        report_missing_entry(c);
    VEC_EACH (PendingLength, pending, c->pending)
        check_literal_fits(c, pending.literal, pending.variable->longest);
    complete_undeclared(c);
    lint_program(program, language, diagnostics);
}
