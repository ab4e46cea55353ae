// How elder is written, for `educ fmt`, `translate` and `compare`. See core/print/printer.h.
#include "core/print/printer.h"

// As in grammar.y, so that brackets are printed only where they are needed.
// clang-format off
static const Precedence precedence[] = {
    {.operators = {TOKEN_OR}},
    {.operators = {TOKEN_AND}},
    {.operators = {TOKEN_NOT}, .groups_right = true},
    {.operators = {EQUALITY}},
    {.operators = {ORDERING}},
    {.operators = {TOKEN_PLUS, TOKEN_MINUS}},
    {.operators = {TOKEN_TIMES, TOKEN_DIVIDE, TOKEN_REMAINDER}},
    {.operators = {TOKEN_SIGN}, .groups_right = true},
    {.operators = {0}},
};

const Printer elder_printer = {
    .layout = {.indent = 4},
    .precedence = precedence,
    // `$name` is a hole, and `{...}` is left out if its hole is empty.
    .forms = {
        .function = "fun $name($parameters): $type$brackets",
        .parameter = "$name: $type$brackets",
        .declaration = "var $variables{ = $values}",
        .variable = "$name: $type$brackets",
    },
    .declares_values = true,
    .has_globals = true,
};
// clang-format on
