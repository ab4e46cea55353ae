// BRLanguage, from the compilers course at UFAL. The labels are those of specs/brl.md.
#include "core/syntax/language.h"

TokenKind brl_scan(Lexer *lexer);
extern const Grammar brl_grammar;
extern const Printer brl_printer;
extern const TokenCategory brl_categories[];

// BR7
static const OperatorRule operators[] = {
    {{ARITHMETIC}, NUMBERS, NUMBERS, AS_NUMBERS},
    {{TOKEN_CONCAT}, SCALARS, SCALARS, AS_TEXT},
    {{EQUALITY, ORDERING}, NUMBERS, NUMBERS, AS_NUMBERS},
    {{EQUALITY, ORDERING}, TEXTS | BOOLS, TEXTS | BOOLS, AS_THEY_ARE},
    {{TOKEN_AND, TOKEN_OR}, BOOLS, BOOLS, AS_THEY_ARE},
    {{0}, 0, 0, 0},
};

// clang-format off
const Language brl_language = {
    .id = "brl",
    .title = "BRLanguage",
    .extensions = {".brl"},
    .printer = &brl_printer,
    .syntax = {
        .scan = brl_scan,
        .grammar = &brl_grammar,
        .categories = brl_categories,
        .comment = "#",
        .longest_name = 32,  // BR2
        .quotes = QUOTES_ALIKE,  // BR9
        .read_names_type = true,  // BR11
        .other_true = "VERDADEIRO",
        .spellings = {
            COMMON_SPELLINGS,
            [TOKEN_BEGIN] = "{", [TOKEN_END] = "}",
            [TOKEN_LBRACKET] = "[", [TOKEN_RBRACKET] = "]",
            [TOKEN_TRUE] = "VERDADE", [TOKEN_FALSE] = "FALSO", [TOKEN_CONCAT] = "&",
            [TOKEN_NOT_EQUAL] = "!=", [TOKEN_AND] = "E", [TOKEN_OR] = "OU", [TOKEN_NOT] = "NAO",
            [TOKEN_VOID] = "VAZIO", [TOKEN_BOOL] = "BOOLEANO", [TOKEN_CHAR] = "CARACTERE",
            [TOKEN_INT] = "INTEIRO", [TOKEN_FLOAT] = "FLUTUANTE", [TOKEN_STRING] = "CARACTERES",
            [TOKEN_ENTRY] = "PRINCIPAL", [TOKEN_FUNCTION] = "FUNCAO", [TOKEN_RETURN] = "RETORNE",
            [TOKEN_IF] = "SE", [TOKEN_ELSE_IF] = "MAS_SE", [TOKEN_ELSE] = "SENAO",
            [TOKEN_WHILE] = "ENQUANTO", [TOKEN_DO] = "FAZER", [TOKEN_FOR] = "ITERADOR",
            [TOKEN_PRINT] = "IMPRIMIR", [TOKEN_READ] = "LER",
        },
    },
    .rules = {
        .int_bits = 32,
        .float_bits = 64,
        .scope = SCOPE_PROGRAM,  // BR3
        .short_circuit = true,
        .entry = {.results = VOIDS | SCALARS},  // BR4
        .arrays = ARRAYS_BY_VALUE,
        .array_results = ARRAY_RESULTS_INFERRED,
        .stores = {[TYPE_INT] = FLOATS, [TYPE_FLOAT] = INTS},  // BR8
        .operators = operators,
        .signed_types = NUMBERS,
        .negated_types = BOOLS,
        .conditions = BOOLS | NUMBERS,  // BR6
        .print = {.between = "", .after = ""},  // BR11
        .float_text = RT_FLOAT_SHORTEST,
        // BR1
        .true_text = "VERDADE",
        .false_text = "FALSO",
        .default_char = ' ',
    },
};
// clang-format on
