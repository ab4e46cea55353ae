// How PYragua is written, for `educ fmt`, `translate` and `compare`.
#include "core/syntax/printer.h"

// clang-format off
static const Precedence precedence[] = {
    {.operators = {TOKEN_AND, TOKEN_OR}},
    {.operators = {EQUALITY}},
    {.operators = {ORDERING}},
    {.operators = {TOKEN_NOT}, .groups_right = true},
    {.operators = {TOKEN_CONCAT}},
    {.operators = {TOKEN_PLUS, TOKEN_MINUS}},
    {.operators = {TOKEN_REMAINDER, TOKEN_POWER}},
    {.operators = {TOKEN_TIMES, TOKEN_DIVIDE}},
    {.operators = {TOKEN_SIGN}, .groups_right = true},
    {.operators = {0}},
};

const Printer pyragua_printer = {
    .layout = {.indent = 4, .else_alone = true},
    .precedence = precedence,
    .forms = {
        .function = "Funcao $type $name($parameters)",
        .parameter = "$type $name$brackets",
        .declaration = "$type $variables",
        .variable = "$name$brackets{ = $value}",
        .count = "Loop ($counter, $start, $limit{, $step})",
        .declaring_count = "Loop ($type $counter, $start, $limit{, $step})",
    },
    .declares_values = true,
    .has_globals = true,
};
// clang-format on
