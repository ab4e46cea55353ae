// C's `break` at the end of a case: what the error and the warning share.
#ifndef CORE_SEMA_HINTS_CASE_BREAKS_H
#define CORE_SEMA_HINTS_CASE_BREAKS_H

#include "core/diag/diag.h"
#include "core/syntax/ast.h"
#include "core/syntax/language.h"

typedef struct CaseBreaks {
    const Stmt *first;
    uint32_t count;
    bool end_every_case;  // That has statements. The last arm needs none, even in C.
} CaseBreaks;

CaseBreaks find_case_breaks(const Stmt *choice);
void suggest_no_breaks(const Language *language, Diagnostic *diagnostic, const Stmt *choice,
                       bool sure);

#endif
