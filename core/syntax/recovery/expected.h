// Saying what the parser expected, and what it found.
#ifndef CORE_SYNTAX_RECOVERY_EXPECTED_H
#define CORE_SYNTAX_RECOVERY_EXPECTED_H

#include "core/syntax/recovery/simulate.h"

// Such as "`;` or an operator". Whole families of tokens are named as one.
const char *describe_expected(Parser *p, const Simulation *simulation, const ParseStack *stack);
const char *describe_token(Parser *p, const Token *token);
const char *describe_kind(Parser *p, TokenKind kind);

#endif
