// How BRLanguage is written, for `educ fmt`, `translate` and `compare`.
#include "core/syntax/printer.h"

// clang-format off
static const Precedence precedence[] = {
    {.operators = {TOKEN_OR}},
    {.operators = {TOKEN_AND}},
    {.operators = {EQUALITY}},
    {.operators = {ORDERING}},
    {.operators = {TOKEN_CONCAT}},
    {.operators = {TOKEN_PLUS, TOKEN_MINUS}},
    {.operators = {TOKEN_TIMES, TOKEN_DIVIDE}},
    {.operators = {TOKEN_NOT, TOKEN_SIGN}, .groups_right = true},
    {.operators = {0}},
};

const Printer brl_printer = {
    .layout = {.indent = 4, .tight_keywords = true},
    .precedence = precedence,
    .forms = {
        .function = "$type FUNCAO $name($parameters)",
        .parameter = "$type $name$brackets",
        .declaration = "$type $variables",
        .variable = "$name$brackets{ = $value}",
        .loop = "ITERADOR($start, $condition, $update)",
    },
    .declares_values = true,
    .assigns_in_chain = true,
    .has_globals = true,
};
// clang-format on
