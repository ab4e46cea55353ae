// How Meer is written, for `educ fmt`, `translate` and `compare`.
#include "core/syntax/printer.h"

// clang-format off
static const Precedence precedence[] = {
    {.operators = {TOKEN_OR}},
    {.operators = {TOKEN_AND}},
    {.operators = {TOKEN_NOT}, .groups_right = true},
    {.operators = {EQUALITY}},
    {.operators = {ORDERING}},
    {.operators = {TOKEN_PLUS, TOKEN_MINUS}},
    {.operators = {TOKEN_TIMES, TOKEN_DIVIDE}},
    {.operators = {TOKEN_SIGN}, .groups_right = true},
    {.operators = {0}},
};

const Printer meer_printer = {
    .layout = {.indent = 2, .begin_alone = true, .else_alone = true},
    .precedence = precedence,
    .forms = {
        .function = "def $name($parameters): $type$brackets",
        .parameter = "var $name: $type$brackets",
        .declaration = "var $variables{ = $values}",
        .variable = "$name{: $type$brackets}",
        .count = "for ($counter{ = $start}, $limit{, $step})",
        .declaring_count = "for (var $counter{: $type} = $start, $limit{, $step})",
    },
    .declares_several = true,
    .declares_values = true,
    .infers_types = true,
    .assigns_together = true,
};
// clang-format on
