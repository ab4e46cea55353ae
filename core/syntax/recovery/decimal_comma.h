// A decimal comma that has been read as the comma between two values, as in `f(3,5)`.
#ifndef CORE_SYNTAX_RECOVERY_DECIMAL_COMMA_H
#define CORE_SYNTAX_RECOVERY_DECIMAL_COMMA_H

#include "core/diag/diag.h"
#include "core/syntax/ast.h"

// Whether the value ends in digits, and the next starts with digits, with only the comma between.
bool ends_at_decimal_comma(const Source *source, const Expr *value);

// Reports such commas, if they are just as many as the list has values too many.
bool report_decimal_commas(Diagnostics *diagnostics, const Expr *values, uint32_t wanted);

#endif
