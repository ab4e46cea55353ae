// The linter's beginning and end, and the warnings about what goes unused: variables, functions,
// and writes to a copy.
#include "core/sema/lint/lint.h"

static bool is_nonstandard(Message message) {
    static const char prefix[] = "nonstandard";
    return strncmp(message_code(message), prefix, sizeof prefix - 1) == 0;
}

ASSERT_ENUM_ORDER(MSG_NEVER_USED, MSG_NEVER_READ, MSG_NEVER_CALLED, MSG_UNREACHABLE,
                  MSG_INTEGER_DIVISION, MSG_INDEX_OUTSIDE, MSG_INDEX_OF_EMPTY, MSG_INDEX_NEGATIVE,
                  MSG_ZERO_DIVISOR, MSG_UNCHANGING_CONDITION, MSG_NO_SHORT_CIRCUIT,
                  MSG_CHAIN_IS_LEGAL, MSG_JOINED_TOO_EARLY, MSG_LOST_WRITE, MSG_SHARED_VARIABLE);

bool lint_is_warning(Message message) {
    return is_nonstandard(message) ||
           (message >= MSG_NEVER_USED && message <= MSG_SHARED_VARIABLE && *message_code(message));
}

void lint_begin(Lint *lint, const Program *program, const Language *language,
                const Diagnostics *diagnostics) {
    *lint = (Lint){.held = {.arena = diagnostics->arena,
                            .source = diagnostics->source,
                            .locale = diagnostics->locale,
                            .silenced = diagnostics->silenced},
                   .language = language,
                   .rules = &language->rules,
                   .program = program};
    lint->functions = NEW_ARRAY(diagnostics->arena, FunctionFacts, program->functions.count);
}

void lint_call(Lint *lint, const Expr *call, const Function *callee) {
    lint->last_call = call->span.end;
    if (callee != lint->function) {
        lint->last_effect = call->span.end;
        return;
    }
    lint->last_self_call = call->span.end;
    lint->functions[callee->index].is_recursive = true;
}

void lint_output(Lint *lint, const Expr *values, bool is_conditional) {
    while (values && expr_is_literal(values))
        values = values->next;
    if (values || is_conditional)
        lint->last_effect = lint->statement->span.end;
}

void lint_write(Lint *lint, Variable *variable, const Expr *target) {
    bool is_first = !variable->varies;
    variable->varies = true;
    variable->last_write = target->span.start;
    if (variable->owner != lint->function)
        lint->last_effect = target->span.start;
    if (!type_is_array(variable->type))
        return;
    lint->last_array_write = target->span.start;
    if (is_first && variable->storage == STORAGE_PARAMETER &&
        lint->rules->arrays == ARRAYS_BY_VALUE) {
        uint32_t since = lint->open_loops ? lint->outer_loop_start : lint->statement->span.end;
        VEC_PUSH(lint->held.arena, lint->copy_writes,
                 (CopyWrite){lint->function, variable, target->span, since});
    }
}

static void warn_of_lost_write(Lint *lint, CopyWrite write) {
    const char *name = lint_quote(lint, write.parameter->span);
    Diagnostic *warning = lint_warn(lint, write.span, SAY(MSG_LOST_WRITE, name));
    diag_note(warning, write.parameter->span, SAY(MSG_ARRAYS_ARE_COPIED, lint->language->title));
    if (lint->rules->array_results != ARRAY_RESULTS_NONE)
        diag_help(warning, SAY(MSG_RETURN_THE_ARRAY, name, lint_quote(lint, write.function->span)));
}

// A write is lost if the array is not read afterwards, or if nothing leaves the function then.
void lint_leave_function(Lint *lint) {
    const Function *function = lint->function;
    uint32_t last_effect = lint->last_effect;
    if (last_effect > function->span.start && lint->last_self_call > last_effect)
        last_effect = lint->last_self_call;
    VEC_EACH (CopyWrite, write, lint->copy_writes) {
        if (function->is_entry)
            break;
        if (write.parameter->last_read < write.since)
            warn_of_lost_write(lint, write);
        else if (last_effect <= write.since)
            VEC_PUSH(lint->held.arena, lint->lost_writes, write);
    }
    lint->copy_writes.count = 0;
    lint->function = NULL;
}

// A parameter may be there for the caller's sake, and input may be read only to get past it.
static void warn_if_unused(Lint *lint, const Variable *variable) {
    if (variable->last_read || variable->storage == STORAGE_PARAMETER || variable->takes_input)
        return;
    Say say = SAY(variable->varies ? MSG_NEVER_READ : MSG_NEVER_USED, variable->name->text);
    diag_help(lint_warn(lint, variable->span, say), SAY(MSG_USE_OR_REMOVE));
}

static void warn_at_end(Lint *lint) {
    VEC_EACH (const Variable *, variable, lint->program->variables)
        warn_if_unused(lint, variable);
    VEC_EACH (const Function *, function, lint->program->functions) {
        if (function->calls == 0 && !function->is_entry)
            diag_help(lint_warn(lint, function->span, SAY(MSG_NEVER_CALLED, function->name->text)),
                      SAY(MSG_CALL_OR_REMOVE, function->name->text));
        if (lint->rules->scope == SCOPE_PROGRAM && lint->functions[function->index].is_recursive)
            lint_shared_variables(lint, function);
    }
    VEC_EACH (CopyWrite, write, lint->lost_writes)
        if (!lint->functions[write.function->index].lends_variables)
            warn_of_lost_write(lint, write);
    VEC_EACH (const Expr *, element, lint->indexes)
        lint_judge_index(lint, element);
    VEC_EACH (const Expr *, guard, lint->guards)
        lint_judge_guard(lint, guard);
}

// A nonstandard form leaves the tree whole, even where it counts as an error.
static bool is_understood(const Diagnostics *diagnostics) {
    VEC_EACH (const Diagnostic *, diagnostic, diagnostics->all)
        if (diagnostic->severity == SEVERITY_ERROR && !is_nonstandard(diagnostic->message))
            return false;
    return !diag_is_full(diagnostics);
}

void lint_end(Lint *lint, Diagnostics *diagnostics) {
    if (!is_understood(diagnostics))
        return;
    warn_at_end(lint);
    diag_adopt_warnings(diagnostics, &lint->held);
}
