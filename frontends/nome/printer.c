// How NOME is written, for `educ fmt`, `translate` and `compare`.
#include "core/syntax/printer.h"

// clang-format off
static const Precedence precedence[] = {
    {.operators = {EQUALITY}},
    {.operators = {ORDERING}},
    {.operators = {TOKEN_BIT_OR}},
    {.operators = {TOKEN_BIT_XOR}},
    {.operators = {TOKEN_BIT_AND}},
    {.operators = {TOKEN_SHIFT_LEFT, TOKEN_SHIFT_RIGHT}},
    {.operators = {TOKEN_PLUS, TOKEN_MINUS}},
    {.operators = {TOKEN_TIMES, TOKEN_DIVIDE, TOKEN_REMAINDER}},
    {.operators = {TOKEN_NOT, TOKEN_SIGN}, .groups_right = true},
    {.operators = {0}},
};

const Printer nome_printer = {
    .layout = {.indent = 4},
    .precedence = precedence,
    .forms = {
        .declaration = "$type $variables",
        .variable = "$name{ = $value}",
        .loop = "for ($start; $condition; $update)",
    },
};
// clang-format on
