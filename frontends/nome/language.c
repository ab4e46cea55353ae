// NOME, by Juliano Felipe da Silva and Maycon de Queiroz Oliveira (UNIOESTE). The labels are those
// of specs/nome.md.
#include "core/syntax/language.h"

TokenKind nome_scan(Lexer *lexer);
extern const Grammar nome_grammar;
extern const Printer nome_printer;

enum { WHOLE = BOOLS | CHARS | INTS, ANY = WHOLE | FLOATS };

// NO3, NO4
static const OperatorRule operators[] = {
    {{ARITHMETIC, TOKEN_REMAINDER}, ANY, ANY, AS_NUMBERS},
    {{EQUALITY, ORDERING}, ANY, ANY, AS_NUMBERS},
    {{TOKEN_BIT_AND, TOKEN_BIT_OR, TOKEN_BIT_XOR}, ANY, ANY, AS_INTS},
    {{TOKEN_SHIFT_LEFT, TOKEN_SHIFT_RIGHT}, WHOLE, WHOLE, AS_INTS},
    {{0}, 0, 0, 0},
};

// clang-format off
const Language nome_language = {
    .id = "nome",
    .title = "NOME",
    .extensions = {".nome"},
    .printer = &nome_printer,
    .syntax = {
        .scan = nome_scan,
        .grammar = &nome_grammar,
        .comment = "#",
        // NO1
        .longest_name = 255,
        .may_be_empty = true,
        .spellings = {
            COMMON_SPELLINGS,
            [TOKEN_BEGIN] = "{", [TOKEN_END] = "}",
            [TOKEN_REMAINDER] = "%", [TOKEN_NOT_EQUAL] = "!=", [TOKEN_NOT] = "!",
            [TOKEN_BIT_AND] = "&", [TOKEN_BIT_OR] = "|", [TOKEN_BIT_XOR] = "^",
            [TOKEN_SHIFT_LEFT] = "<<", [TOKEN_SHIFT_RIGHT] = ">>",
            [TOKEN_BOOL] = "bln", [TOKEN_CHAR] = "chr", [TOKEN_INT] = "int", [TOKEN_FLOAT] = "flt",
            [TOKEN_IF] = "iff", [TOKEN_ELSE] = "els",
            [TOKEN_WHILE] = "whl", [TOKEN_FOR] = "for", [TOKEN_BREAK] = "brk",
            [TOKEN_PRINT] = "prt", [TOKEN_READ] = "scn",
        },
    },
    .rules = {
        .int_bits = 32,
        .float_bits = 32,
        .scope = SCOPE_BLOCK,
        .entry = {.results = VOIDS},
        .arrays = ARRAYS_NONE,
        // NO5
        .stores = {[TYPE_BOOL] = ANY, [TYPE_CHAR] = ANY, [TYPE_INT] = ANY, [TYPE_FLOAT] = ANY},
        .chars_are_bytes = true,
        .bare_letters = true,  // NO6
        .operators = operators,
        .signed_types = ANY,
        .negated_types = ANY,
        .conditions = ANY,
        // NO7
        .print = {.between = "", .after = ""},
        .formats = {.d = WHOLE, .u = WHOLE, .c = CHARS, .f = ANY},
        .float_text = RT_FLOAT_FIXED,
        // A comparison gives a bln, which is the int 0 or 1 wherever it is used.
        .true_text = "1",
        .false_text = "0",
    },
};
// clang-format on
