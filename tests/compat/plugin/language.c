// What the programs of elder mean. core/syntax/language.h describes every field.
#include "core/syntax/language.h"

TokenKind elder_scan(Lexer *lexer);
extern const Grammar elder_grammar;
extern const Printer elder_printer;

// Which operators take which types. The first row that fits is used.
static const OperatorRule operators[] = {
    {{ARITHMETIC, EQUALITY}, NUMBERS, NUMBERS, AS_NUMBERS},
    {{ORDERING}, NUMBERS, NUMBERS, AS_NUMBERS},
    {{TOKEN_REMAINDER}, INTS, INTS, AS_NUMBERS},
    {{TOKEN_PLUS}, TEXTS, SCALARS, AS_TEXT},
    {{EQUALITY, ORDERING}, TEXTS, TEXTS, AS_THEY_ARE},
    {{EQUALITY, TOKEN_AND, TOKEN_OR}, BOOLS, BOOLS, AS_THEY_ARE},
    {{0}, 0, 0, 0},
};

// clang-format off
const Language elder_language = {
    .id = "elder",
    .title = "elder",
    .extensions = {".elder"},
    .printer = &elder_printer,
    .syntax = {
        .scan = elder_scan,
        .grammar = &elder_grammar,
        .comment = "//",
        // How messages, repairs and translations write each token. Keep it in step with lexer.re.
        .spellings = {
            COMMON_SPELLINGS,
            [TOKEN_BEGIN] = "{", [TOKEN_END] = "}", [TOKEN_COLON] = ":",
            [TOKEN_LBRACKET] = "[", [TOKEN_RBRACKET] = "]",
            [TOKEN_TRUE] = "true", [TOKEN_FALSE] = "false",
            [TOKEN_NOT_EQUAL] = "!=", [TOKEN_REMAINDER] = "%",
            [TOKEN_AND] = "and", [TOKEN_OR] = "or", [TOKEN_NOT] = "not",
            [TOKEN_VOID] = "void", [TOKEN_BOOL] = "bool", [TOKEN_CHAR] = "char",
            [TOKEN_INT] = "int", [TOKEN_FLOAT] = "float", [TOKEN_STRING] = "string",
            [TOKEN_FUNCTION] = "fun", [TOKEN_ENTRY] = "main", [TOKEN_VAR] = "var",
            [TOKEN_IF] = "if", [TOKEN_ELSE] = "else", [TOKEN_WHILE] = "while",
            [TOKEN_BREAK] = "break", [TOKEN_RETURN] = "return",
            [TOKEN_PRINT] = "print", [TOKEN_PRINT_LINE] = "println", [TOKEN_READ] = "read",
        },
    },
    .rules = {
        .int_bits = 64,
        .float_bits = 64,
        .scope = SCOPE_BLOCK,
        .short_circuit = true,
        .functions_in_any_order = true,
        .entry = {.results = VOIDS | INTS},
        .arrays = ARRAYS_BY_REFERENCE,
        .array_results = ARRAY_RESULTS_DECLARED,
        .stores = {[TYPE_FLOAT] = INTS},  // An int may be stored in a float.
        .operators = operators,
        .signed_types = NUMBERS,
        .negated_types = BOOLS,
        .conditions = BOOLS,
        .counters = INTS,
        .print = {.between = "", .after = "", .takes_many = true},
        .print_line = {.between = " ", .after = "\n", .takes_none = true, .takes_many = true},
        .float_text = RT_FLOAT_SHORTEST,
        .true_text = "true",
        .false_text = "false",
    },
};
// clang-format on
