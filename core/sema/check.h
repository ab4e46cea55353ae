// The one checker. It binds names, gives every expression its type, makes conversions explicit,
// and reports all that is wrong by the language's rules.
#ifndef CORE_SEMA_CHECK_H
#define CORE_SEMA_CHECK_H

#include "core/diag/diag.h"
#include "core/syntax/ast.h"
#include "core/syntax/language.h"

void check_program(Program *program, const Language *language, Diagnostics *diagnostics);

// Whether a loop with this condition can end only by a break or a return. It may be null.
bool condition_is_always_true(Expr *condition);

#endif
