// What goes unused: variables, functions, and writes to a copy.
#include "core/sema/lint/linter.h"

// A parameter may be there for the caller's sake, and input may be read only to get past it.
void warn_of_unused_variable(Lint *lint, const Variable *variable) {
    if (variable->last_read || variable->storage == STORAGE_PARAMETER || variable->takes_input)
        return;
    Say say = SAY(variable->varies ? MSG_NEVER_READ : MSG_NEVER_USED, variable->name->text);
    diag_help(lint_warn(lint, variable->span, say), SAY(MSG_USE_OR_REMOVE));
}

void warn_of_unused_function(Lint *lint, const Function *function) {
    if (function->calls == 0 && !function->is_entry)
        diag_help(lint_warn(lint, function->span, SAY(MSG_NEVER_CALLED, function->name->text)),
                  SAY(MSG_CALL_OR_REMOVE, function->name->text));
}

static void warn_of_lost_write(Lint *lint, CopyWrite write) {
    const char *name = lint_quote(lint, write.parameter->span);
    Diagnostic *warning = lint_warn(lint, write.span, SAY(MSG_LOST_WRITE, name));
    diag_note(warning, write.parameter->span, SAY(MSG_ARRAYS_ARE_COPIED, lint->language->title));
    if (lint->rules->array_results != ARRAY_RESULTS_NONE)
        diag_help(warning, SAY(MSG_RETURN_THE_ARRAY, name, lint_quote(lint, write.function->span)));
}

// A write is lost if the array is not read afterwards, or if nothing leaves the function then.
void suspect_lost_writes(Lint *lint, const Function *function) {
    if (function->is_entry)
        return;
    uint32_t last_effect = lint->last_effect;
    if (last_effect > function->span.start && lint->last_self_call > last_effect)
        last_effect = lint->last_self_call;
    VEC_EACH (CopyWrite, write, lint->copy_writes) {
        if (write.parameter->last_read < write.since)
            warn_of_lost_write(lint, write);
        else if (last_effect <= write.since)
            VEC_PUSH(lint->arena, lint->lost_writes, write);
    }
}

// A value may also leave a function in a variable that another function uses.
void warn_of_lost_writes(Lint *lint) {
    VEC_EACH (CopyWrite, write, lint->lost_writes)
        if (!lint->functions[write.function->index].lends_variables)
            warn_of_lost_write(lint, write);
}
