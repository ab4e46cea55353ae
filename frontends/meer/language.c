// Meer, by Vitor Barcelos de Cerqueira and Pedro Mateus Veras Simões (UFAL). The labels are those
// of specs/meer.md.
#include "core/syntax/language.h"

TokenKind meer_scan(Lexer *lexer);
extern const Grammar meer_grammar;
extern const Printer meer_printer;

// ME6
static const OperatorRule operators[] = {
    {{ARITHMETIC}, NUMBERS, NUMBERS | BOOLS, AS_NUMBERS},
    {{TOKEN_PLUS}, TEXTS, SCALARS, AS_TEXT},
    {{EQUALITY, ORDERING}, NUMBERS, NUMBERS, AS_NUMBERS},
    {{EQUALITY, ORDERING}, TEXTS, TEXTS, AS_THEY_ARE},
    {{EQUALITY, TOKEN_AND, TOKEN_OR}, BOOLS, BOOLS, AS_THEY_ARE},
    {{0}, 0, 0, 0},
};

// clang-format off
const Language meer_language = {
    .id = "meer",
    .title = "Meer",
    .extensions = {".mr", ".meer"},
    .printer = &meer_printer,
    .syntax = {
        .scan = meer_scan,
        .grammar = &meer_grammar,
        .comment = "//",
        .spellings = {
            COMMON_SPELLINGS,
            [TOKEN_BEGIN] = "begin", [TOKEN_END] = "end", [TOKEN_COLON] = ":",
            [TOKEN_LBRACKET] = "[", [TOKEN_RBRACKET] = "]",
            [TOKEN_TRUE] = "true", [TOKEN_FALSE] = "false",
            [TOKEN_NOT_EQUAL] = "!=", [TOKEN_AND] = "and", [TOKEN_OR] = "or", [TOKEN_NOT] = "not",
            [TOKEN_VOID] = "void", [TOKEN_BOOL] = "boolean", [TOKEN_CHAR] = "char",
            [TOKEN_INT] = "int", [TOKEN_FLOAT] = "float", [TOKEN_STRING] = "string",
            [TOKEN_TO_BOOL] = "Boolean", [TOKEN_TO_CHAR] = "Char", [TOKEN_TO_INT] = "Int",
            [TOKEN_TO_FLOAT] = "Float", [TOKEN_TO_STRING] = "String",
            [TOKEN_ENTRY] = "init", [TOKEN_FUNCTION] = "def", [TOKEN_VAR] = "var",
            [TOKEN_IF] = "if", [TOKEN_ELSE_IF] = "elseif", [TOKEN_ELSE] = "else",
            [TOKEN_WHILE] = "while", [TOKEN_FOR] = "for", [TOKEN_RETURN] = "return",
            [TOKEN_PRINT] = "print", [TOKEN_READ] = "input",
        },
    },
    .rules = {
        .int_bits = 64,
        .float_bits = 64,
        .scope = SCOPE_BLOCK,
        .short_circuit = true,
        // ME2
        .functions_in_any_order = true,
        .entry = {.results = INTS, .takes_arguments = true, .can_be_called = true},
        // ME4
        .arrays = ARRAYS_BY_VALUE,
        .array_results = ARRAY_RESULTS_DECLARED,
        .arrays_grow = true,
        .stores = {[TYPE_FLOAT] = INTS},  // ME6
        // ME7
        .casts = {[TYPE_BOOL] = SCALARS, [TYPE_CHAR] = NUMBERS, [TYPE_INT] = SCALARS,
                  [TYPE_FLOAT] = SCALARS, [TYPE_STRING] = SCALARS},
        .operators = operators,
        .signed_types = NUMBERS,
        .negated_types = BOOLS,
        .conditions = BOOLS,
        .counters = INTS,
        // ME9, ME10
        .print = {.between = " ", .after = "\n", .takes_none = true, .takes_many = true},
        .formats = {.d = INTS, .c = CHARS, .f = NUMBERS, .s = SCALARS, .reads = true},
        .float_text = RT_FLOAT_SHORTEST,
        .true_text = "true",
        .false_text = "false",
    },
};
// clang-format on
