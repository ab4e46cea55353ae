// How DL is written, for `educ fmt`, `translate` and `compare`.
#include "core/syntax/printer.h"

// clang-format off
static const Precedence precedence[] = {
    {.operators = {TOKEN_OR}},
    {.operators = {TOKEN_AND}},
    {.operators = {EQUALITY}},
    {.operators = {ORDERING}},
    {.operators = {TOKEN_PLUS, TOKEN_MINUS}},
    {.operators = {TOKEN_TIMES, TOKEN_DIVIDE, TOKEN_QUOTIENT, TOKEN_REMAINDER}},
    {.operators = {TOKEN_POWER}, .groups_right = true},
    {.operators = {TOKEN_NOT, TOKEN_SIGN}, .groups_right = true},
    {.operators = {0}},
};

const Printer dl_printer = {
    .layout = {.indent = 2},
    .precedence = precedence,
    .forms = {
        .function = "func $type $name($parameters)",
        .entry = "main",
        .parameter = "$type $name$brackets",
        .declaration = "$type $variables",
        .variable = "$name$brackets{ = $value}",
        .count = "repeat $counter from $start to $limit{ step $step}",
        .cast = "($type) $value",
    },
    .count_includes_limit = true,
    .declares_several = true,
    .declares_values = true,
    .has_globals = true,
    .assigns_globals = true,
};
// clang-format on
