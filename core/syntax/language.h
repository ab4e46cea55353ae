// A front end is syntax plus a table. This is the table: all that makes one language differ from
// another is data in a `Language`, and the rest of the compiler reads only that.
#ifndef CORE_SYNTAX_LANGUAGE_H
#define CORE_SYNTAX_LANGUAGE_H

#include "core/syntax/token.h"
#include "core/syntax/type.h"

typedef enum ScopeRule {
    SCOPE_BLOCK,     // A variable lives to the end of its block.
    SCOPE_FUNCTION,  // To the end of its function.
    SCOPE_PROGRAM,   // For the whole run, with one storage. Other functions can see it.
} ScopeRule;

typedef enum ArrayPassing { ARRAYS_NONE, ARRAYS_BY_VALUE, ARRAYS_BY_REFERENCE } ArrayPassing;

typedef enum ArrayResults {
    ARRAY_RESULTS_NONE,
    ARRAY_RESULTS_INFERRED,  // A function declared T returns arrays of T if its returns do.
    ARRAY_RESULTS_DECLARED,
} ArrayResults;

typedef enum QuoteRule {
    QUOTES_DISTINCT,  // 'c' is a character and "text" a string.
    QUOTES_LENIENT,   // The same, but 'text' is a nonstandard string.
    QUOTES_ALIKE,     // Either makes text. One character is a char or a string, as needed.
} QuoteRule;

// What an operator does with its operands.
typedef enum Operands {
    AS_NUMBERS = 1,  // Both become floats if either is one, and otherwise ints.
    AS_INTS,         // Both become ints.
    AS_THEY_ARE,     // They must be of one type.
    AS_TEXT,         // They are joined, as they would print.
} Operands;

// The operators take a value of `one` and a value of `other`, in either order.
typedef struct OperatorRule {
    TokenKind operators[8];
    TypeSet one, other;
    Operands operands;
} OperatorRule;

#define ARITHMETIC TOKEN_PLUS, TOKEN_MINUS, TOKEN_TIMES, TOKEN_DIVIDE
#define EQUALITY TOKEN_EQUAL, TOKEN_NOT_EQUAL
#define ORDERING TOKEN_LESS, TOKEN_LESS_EQUAL, TOKEN_GREATER, TOKEN_GREATER_EQUAL

typedef struct PrintRule {
    const char *between, *after;
    bool takes_none, takes_many;
} PrintRule;

// The types that each conversion of a format takes. All empty if the language has no formats.
typedef struct FormatRule {
    TypeSet d, u, c, f, s;
    bool reads;  // Input takes a format too.
} FormatRule;

typedef struct EntryRule {
    TypeSet results;
    bool takes_arguments;  // One parameter, an array of strings.
    bool comes_last;
    bool can_be_called;
} EntryRule;

typedef struct Rules {
    int int_bits, float_bits;  // 32 or 64.
    ScopeRule scope;
    bool short_circuit;
    bool functions_in_any_order;
    EntryRule entry;

    ArrayPassing arrays;
    ArrayResults array_results;
    bool arrays_grow;           // An array declared without a length does. Otherwise none may be.
    bool element_passes_array;  // f(v[n]) is a nonstandard f(v) where an array is expected.

    // Indexed by the type converted to. A type always converts to itself.
    TypeSet stores[TYPE_SCALAR_COUNT];
    TypeSet casts[TYPE_SCALAR_COUNT];
    bool chars_are_bytes;  // A char keeps the low 8 bits of an int. Otherwise it must be ASCII.
    bool bare_letters;     // An undeclared `a` is a nonstandard 'a' beside a char.

    const OperatorRule *operators;  // Ended by an empty row. The first row that fits is used.
    TypeSet signed_types;           // What unary minus takes.
    TypeSet negated_types;          // What logical negation takes.
    TypeSet conditions;
    TypeSet counters;

    PrintRule print, print_line;
    FormatRule formats;
    RtFloatText float_text;
    const char *true_text, *false_text;
    char default_char;
} Rules;

static inline const PrintRule *rules_print(const Rules *rules, TokenKind keyword) {
    return keyword == TOKEN_PRINT_LINE ? &rules->print_line : &rules->print;
}

typedef struct Lexer Lexer;
typedef struct Grammar Grammar;
typedef struct Printer Printer;

// The tokens of core/syntax/common.re that every language has.
// clang-format off
#define COMMON_SPELLINGS \
    [TOKEN_LPAREN] = "(", [TOKEN_RPAREN] = ")", [TOKEN_COMMA] = ",", [TOKEN_SEMICOLON] = ";", \
    [TOKEN_ASSIGN] = "=", [TOKEN_PLUS] = "+", [TOKEN_MINUS] = "-", [TOKEN_TIMES] = "*", \
    [TOKEN_DIVIDE] = "/", [TOKEN_EQUAL] = "==", [TOKEN_LESS] = "<", [TOKEN_LESS_EQUAL] = "<=", \
    [TOKEN_GREATER] = ">", [TOKEN_GREATER_EQUAL] = ">="
// clang-format on

// A class of tokens as a language's authors listed it. Its number is its place in their list.
typedef struct TokenCategory {
    const char *name;
    TokenKind kinds[3];  // None, if the lexer makes no token of it.
    const char *word;    // If only one spelling belongs to it.
    bool is_prefix;      // Only where no operand comes before.
} TokenCategory;

typedef struct Syntax {
    TokenKind (*scan)(Lexer *lexer);
    const Grammar *grammar;
    // How each token is written. Null for one that the language lacks.
    const char *spellings[TOKEN_LIMIT];
    const TokenCategory *categories;  // Ended by one without a name. May be null.
    const char *other_true;           // A second way to write true. Input accepts it too.
    const char *comment;              // What starts a comment, which runs to the end of the line.
    bool ignores_case;
    uint32_t longest_name;  // 0 for no limit.
    QuoteRule quotes;
    bool line_end_ends_statement;  // A `;` left out there is nonstandard, and no error.
    bool may_be_empty;
    bool read_names_type;  // Before the variable that it reads into.
} Syntax;

typedef struct Language {
    const char *id;     // As in --lang=ID.
    const char *title;  // As its authors write it.
    const char *extensions[4];
    Syntax syntax;
    Rules rules;
    const Printer *printer;  // See core/syntax/printer.h.
} Language;

// The language's word for a type: `INTEIRO`, or `int[]`.
const char *language_type_name(Arena *arena, const Language *language, Type type);

static inline const char *language_spelling(const Language *language, TokenKind kind) {
    return language->syntax.spellings[kind];
}

ASSERT_ENUM_ORDER(TYPE_VOID, TYPE_BOOL, TYPE_CHAR, TYPE_INT, TYPE_FLOAT, TYPE_STRING);
ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING);

// Whether the language has variables of a scalar type.
static inline bool language_has_type(const Language *language, Type type) {
    return language_spelling(language, TOKEN_VOID + type - TYPE_VOID) != NULL;
}

#endif
