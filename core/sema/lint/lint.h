// Warnings that teach: what is legal, but is hardly what the programmer meant.
#ifndef CORE_SEMA_LINT_LINT_H
#define CORE_SEMA_LINT_LINT_H

#include "core/diag/diag.h"
#include "core/syntax/ast.h"
#include "core/syntax/language.h"

// Takes a checked tree. It says nothing of a program with errors, since an error leaves variables
// unused and types unknown.
void lint_program(const Program *program, const Language *language, Diagnostics *diagnostics);

bool lint_is_warning(Message message);  // Whether it can be silenced.

#endif
