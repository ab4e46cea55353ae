// The top level of a program: its functions, its globals and its entry point.
#include "core/base/limits.h"
#include "core/sema/checker.h"
#include "core/sema/lint/lint.h"
#include "core/sema/phi_bound.h"

// All are defined before any is checked, so that a call can come before its function.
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

static void check_parameters(Checker *c, const Function *function) {
    uint32_t count = 0;
    for (Declarator *parameter = function->parameters; parameter; parameter = parameter->next) {
        check_parameter(c, parameter);
        if (count++ == MAX_PARAMETERS)
            report(c, parameter->span,
                   SAY(MSG_TOO_MANY_PARAMETERS, quote(c, function->span),
                       diag_number(c->diagnostics, MAX_PARAMETERS)));
    }
}

static void check_function(Checker *c, Function *function) {
    c->functions_defined++;
    scope_enter_function(c, function);
    check_parameters(c, function);
    if (function == c->program->entry)
        check_entry_signature(c, function);
    check_result(c, &function->result);
    bool has_result = function->result.type != TYPE_VOID && function->result.type != TYPE_UNKNOWN;
    if (has_result && c->rules->array_results == ARRAY_RESULTS_INFERRED)
        function->result.type = inferred_result(c, function);
    bool reaches_end = check_statements(c, function->body.first);
    if (reaches_end && has_result && !c->program->has_gaps)
        report_missing_return(c, function);
    scope_leave_function(c);
}

static void check_after_entry(Checker *c, const Stmt *next) {
    if (!next || !c->rules->entry.comes_last)
        return;
    const Function *function = next->kind == STMT_FUNCTION ? next->function : NULL;
    if (!function || !function->is_entry)  // A second entry point has its own error.
        report(c, function ? function->span : next->span,
               SAY(MSG_AFTER_ENTRY, c->program->entry->name->text));
}

static void check_top_level(Checker *c) {
    for (Stmt *stmt = c->program->top.first; stmt && !diag_is_full(c->diagnostics);
         stmt = stmt->next) {
        if (stmt->kind != STMT_FUNCTION) {
            check_statement(c, stmt);
            continue;
        }
        check_function(c, stmt->function);
        if (stmt->function == c->program->entry)
            check_after_entry(c, stmt->next);
    }
    if (!c->program->entry && !c->program->has_gaps)
        report_missing_entry(c);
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
    check_top_level(c);
    check_pending_lengths(c);
    complete_undeclared(c);  // The guesses at names that meant nothing.
    lint_program(program, language, diagnostics);
    if (diagnostics->errors == 0)
        bound_phis(program);
}
