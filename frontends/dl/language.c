// DL, by Derecky Costa da F. Andrade (UFAL). The labels are those of specs/dl.md.
#include "core/syntax/language.h"

TokenKind dl_scan(Lexer *lexer);
extern const Grammar dl_grammar;
extern const Printer dl_printer;
extern const TokenCategory dl_categories[];

// DL7
static const OperatorRule operators[] = {
    {{ARITHMETIC, TOKEN_POWER, TOKEN_QUOTIENT}, NUMBERS, NUMBERS, AS_NUMBERS},
    {{TOKEN_REMAINDER}, INTS, INTS, AS_NUMBERS},
    {{TOKEN_PLUS}, TEXTS, SCALARS, AS_TEXT},
    {{EQUALITY, ORDERING}, NUMBERS, NUMBERS, AS_NUMBERS},
    {{EQUALITY, ORDERING}, TEXTS, TEXTS, AS_THEY_ARE},
    {{EQUALITY, TOKEN_AND, TOKEN_OR}, BOOLS, BOOLS, AS_THEY_ARE},
    {{0}, 0, 0, 0},
};

// clang-format off
const Language dl_language = {
    .id = "dl",
    .title = "DL",
    .extensions = {".dl"},
    .printer = &dl_printer,
    .syntax = {
        .scan = dl_scan,
        .grammar = &dl_grammar,
        .categories = dl_categories,
        .comment = "//",
        .ignores_case = true,
        .spellings = {
            COMMON_SPELLINGS,
            [TOKEN_BEGIN] = "{", [TOKEN_END] = "}", [TOKEN_COLON] = ":",
            [TOKEN_LBRACKET] = "[", [TOKEN_RBRACKET] = "]",
            [TOKEN_TRUE] = "true", [TOKEN_FALSE] = "false",
            [TOKEN_QUOTIENT] = "div", [TOKEN_REMAINDER] = "mod", [TOKEN_POWER] = "**",
            [TOKEN_NOT_EQUAL] = "<>", [TOKEN_AND] = "and", [TOKEN_OR] = "or", [TOKEN_NOT] = "not",
            [TOKEN_PLUS_ASSIGN] = "+=", [TOKEN_MINUS_ASSIGN] = "-=",
            [TOKEN_TIMES_ASSIGN] = "*=", [TOKEN_DIVIDE_ASSIGN] = "/=",
            [TOKEN_VOID] = "void", [TOKEN_BOOL] = "bool", [TOKEN_CHAR] = "char",
            [TOKEN_INT] = "int", [TOKEN_FLOAT] = "real", [TOKEN_STRING] = "string",
            [TOKEN_DECIMALS] = "%.2f",
            [TOKEN_PROGRAM] = "pgm", [TOKEN_END_PROGRAM] = "end_pgm", [TOKEN_ENTRY] = "main",
            [TOKEN_FUNCTION] = "func", [TOKEN_RETURN] = "return",
            [TOKEN_IF] = "if", [TOKEN_ELSE] = "else",
            [TOKEN_SWITCH] = "switch", [TOKEN_CASE] = "case", [TOKEN_DEFAULT] = "default",
            [TOKEN_WHILE] = "while", [TOKEN_FOR] = "repeat",
            [TOKEN_FROM] = "from", [TOKEN_TO] = "to", [TOKEN_STEP] = "step",
            [TOKEN_BREAK] = "break", [TOKEN_CONTINUE] = "continue",
            [TOKEN_PRINT] = "print", [TOKEN_READ] = "read",
        },
    },
    .rules = {
        .int_bits = 32,
        .float_bits = 32,
        .scope = SCOPE_BLOCK,
        .short_circuit = false,  // DL6
        .entry = {.results = VOIDS},
        .arrays = ARRAYS_BY_VALUE,
        .array_results = ARRAY_RESULTS_INFERRED,  // DL3
        // DL8
        .stores = {[TYPE_INT] = CHARS, [TYPE_FLOAT] = INTS, [TYPE_STRING] = CHARS},
        .casts = {[TYPE_CHAR] = INTS, [TYPE_INT] = CHARS | FLOATS, [TYPE_FLOAT] = INTS,
                  [TYPE_STRING] = CHARS},
        .operators = operators,
        .signed_types = NUMBERS,
        .negated_types = BOOLS,
        .conditions = BOOLS,
        .counters = NUMBERS,  // DL11
        .print = {.between = "", .after = "\n"},  // DL9
        .float_text = RT_FLOAT_CUT,  // DL10
        .true_text = "true",
        .false_text = "false",
    },
};
// clang-format on
