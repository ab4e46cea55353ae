// PYragua, by Carlos Eduardo Ferreira Lopes and Rafael Emílio Lima Alves (UFAL). The labels are
// those of specs/pyragua.md.
#include "core/syntax/language.h"

TokenKind pyragua_scan(Lexer *lexer);
extern const Grammar pyragua_grammar;
extern const Printer pyragua_printer;

// PY5
static const OperatorRule operators[] = {
    {{ARITHMETIC, TOKEN_REMAINDER, TOKEN_POWER}, NUMBERS, NUMBERS, AS_NUMBERS},
    {{TOKEN_CONCAT}, SCALARS, SCALARS, AS_TEXT},
    {{EQUALITY, ORDERING}, NUMBERS, NUMBERS, AS_NUMBERS},
    {{EQUALITY}, TEXTS, TEXTS, AS_THEY_ARE},
    {{EQUALITY, TOKEN_AND, TOKEN_OR}, BOOLS, BOOLS, AS_THEY_ARE},
    {{0}, 0, 0, 0},
};

// clang-format off
const Language pyragua_language = {
    .id = "pyragua",
    .title = "PYragua",
    .extensions = {".pyr"},
    .printer = &pyragua_printer,
    .syntax = {
        .scan = pyragua_scan,
        .grammar = &pyragua_grammar,
        .comment = "#",
        .quotes = QUOTES_LENIENT,  // PY10
        .line_end_ends_statement = true,
        .other_true = "Verdade",
        .spellings = {
            COMMON_SPELLINGS,
            [TOKEN_BEGIN] = "Initiate", [TOKEN_END] = "Halt",
            [TOKEN_LBRACKET] = "[", [TOKEN_RBRACKET] = "]",
            [TOKEN_TRUE] = "Verdadeiro", [TOKEN_FALSE] = "Falso", [TOKEN_NOTHING] = "Nulo",
            [TOKEN_REMAINDER] = "%", [TOKEN_POWER] = "^", [TOKEN_CONCAT] = "@",
            [TOKEN_NOT_EQUAL] = "!=", [TOKEN_AND] = "&", [TOKEN_OR] = "|", [TOKEN_NOT] = "!",
            [TOKEN_VOID] = "Vazio", [TOKEN_BOOL] = "Bool", [TOKEN_CHAR] = "Char",
            [TOKEN_INT] = "Int", [TOKEN_FLOAT] = "Float", [TOKEN_STRING] = "Str",
            [TOKEN_ENTRY] = "Central", [TOKEN_FUNCTION] = "Funcao", [TOKEN_RETURN] = "Retorna",
            [TOKEN_IF] = "Se", [TOKEN_ELSE] = "SeNao",
            [TOKEN_WHILE] = "Enquanto", [TOKEN_FOR] = "Loop", [TOKEN_BREAK] = "Pare",
            [TOKEN_PRINT] = "Escrever", [TOKEN_PRINT_LINE] = "Escreverpl", [TOKEN_READ] = "Ler",
        },
    },
    .rules = {
        .int_bits = 32,
        .float_bits = 64,
        .scope = SCOPE_FUNCTION,  // PY3
        .short_circuit = true,
        .entry = {.results = VOIDS, .comes_last = true, .can_be_called = true},  // PY2
        .arrays = ARRAYS_BY_REFERENCE,  // PY9
        .element_passes_array = true,
        .stores = {[TYPE_INT] = FLOATS, [TYPE_FLOAT] = INTS},  // PY5
        .operators = operators,
        .signed_types = NUMBERS,
        .negated_types = BOOLS,
        .conditions = BOOLS,
        .counters = INTS,
        // PY7
        .print = {.between = " ", .after = "", .takes_many = true},
        .print_line = {.between = "\n", .after = "\n", .takes_many = true},
        .float_text = RT_FLOAT_SHORTEST,
        .true_text = "Verdadeiro",
        .false_text = "Falso",
    },
};
// clang-format on
