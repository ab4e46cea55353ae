// What the parts of syntax recovery share. docs/architecture.md describes the method.
#ifndef CORE_SYNTAX_RECOVERY_REPAIR_H
#define CORE_SYNTAX_RECOVERY_REPAIR_H

#include "core/syntax/recovery/recover.h"
#include "core/syntax/recovery/simulate.h"

enum {
    LOOK_AHEAD = 400,  // How far past an error a repair is tried, in tokens.
    LOOK_BACK = 64,    // How far before it one may start, unless the layout points further.
    LONGEST_SPLICE = 8,
};

// A token, with what recovery needs to know of its place.
typedef struct Lexeme {
    TokenKind kind;
    Span span;
    uint32_t index;   // In the lexer's stream.
    uint32_t indent;  // Of its line.
    bool starts_line, is_made_up;
    bool is_flawed;         // The lexer has reported it.
    bool follows_omission;  // Of a `;`.
    bool follows_skip;
    bool is_explained;  // An earlier error's edit replaces it too.
    Name *name;
    const ParseStack *before;  // Valid up to the token being read.
} Lexeme;

// Puts `count` tokens in the place of `dropped` ones.
typedef struct Splice {
    uint32_t at, dropped, count;
    uint8_t kinds[LONGEST_SPLICE];
} Splice;

typedef enum RepairKind {
    REPAIR_INSERT,
    REPAIR_DELETE,
    REPAIR_REPLACE,
    REPAIR_ENCLOSE,   // Both brackets of a pair are missing, or are of the wrong shape.
    REPAIR_SPLIT,     // A bracket is missing inside what looks like one name.
    REPAIR_RESPELL,   // A name is a keyword, misspelt.
    REPAIR_RESERVED,  // A keyword is used as a name.
    REPAIR_FOREIGN,
    REPAIR_SHORTHAND,  // `i++` or `i += 2`.
    REPAIR_DECIMAL_COMMA,
    REPAIR_COMPARISON,  // `=` for `==`.
    REPAIR_HYPHEN,      // In a name.
    REPAIR_SKIP,
} RepairKind;

typedef struct Repair {
    RepairKind kind;
    Splice first, second;  // The second is often empty.
    unsigned cost;         // The lower, the likelier the mistake.
    bool is_sure;
    uint32_t reach;  // The first token that does not fit after it.
    union {
        TokenKind meant;  // By a foreign spelling.
        uint32_t split;   // How many bytes of the name stand before the bracket.
        uint32_t target;  // Where the variable of a shorthand starts.
    };
} Repair;

typedef struct Recovery {
    Parser *parser;  // Its arena is that of the diagnostics.
    Parser *lexing;  // The lexer's, whose diagnostics are not shown.
    Mending *mending;

    // A window on the tokens. All places are indexes into it.
    Lexeme *tokens;
    uint32_t count;
    uint32_t error;    // The token that does not fit.
    uint32_t floor;    // What stands before this has been repaired already.
    uint32_t horizon;  // Where trials stop.

    Simulation trial;            // Its stacks last until the next trial.
    uint64_t work;               // The steps that all trials have taken.
    unsigned faults_as_written;  // Of the layout, with no repair to its blocks.
    Repair best;
    unsigned rival_cost;  // Of the next best repair that reaches as far.

    uint32_t guessed_until;     // The offset at which the statement of the latest guess ends.
    Diagnostic *foreign_block;  // Each foreign block word joins the first one's error.
    bool is_lost;               // The file's very outline was not understood.
    bool used_as_name[TOKEN_LIMIT];
} Recovery;

// The window as it would be after a repair. Start one as (Reading){r, repair, at}.
typedef struct Reading {
    const Recovery *recovery;
    const Repair *repair;
    uint32_t at;
    unsigned splices_done, inserted;
} Reading;

static inline Splice splice_one(uint32_t at, uint32_t dropped, TokenKind kind) {
    return (Splice){at, dropped, 1, {(uint8_t)kind}};
}

static inline bool is_opener(TokenKind kind) {
    return kind == TOKEN_LPAREN || kind == TOKEN_LBRACKET || kind == TOKEN_BEGIN;
}

static inline bool is_closer(TokenKind kind) {
    return kind == TOKEN_RPAREN || kind == TOKEN_RBRACKET || kind == TOKEN_END;
}

static inline int bracket_change(TokenKind kind) {
    return (kind == TOKEN_LPAREN || kind == TOKEN_LBRACKET) -
           (kind == TOKEN_RPAREN || kind == TOKEN_RBRACKET);
}

static inline bool is_boundary(TokenKind kind) {
    return kind == TOKEN_SEMICOLON || kind == TOKEN_BEGIN || kind == TOKEN_END;
}

ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING,
                  TOKEN_TO_BOOL, TOKEN_TO_CHAR, TOKEN_TO_INT, TOKEN_TO_FLOAT, TOKEN_TO_STRING,
                  TOKEN_DECIMALS);

static inline bool is_type_word(TokenKind kind) {
    return kind >= TOKEN_VOID && kind <= TOKEN_STRING;
}

static inline bool starts_operand(TokenKind kind) {
    return kind == TOKEN_NAME || token_is_literal(kind) || kind == TOKEN_LPAREN ||
           (kind >= TOKEN_TO_BOOL && kind <= TOKEN_DECIMALS);
}

static inline const char *repair_quote(const Recovery *r, Span span) {
    return diag_quote(r->parser->diagnostics, span);
}

static inline const char *repair_spelling(const Recovery *r, TokenKind kind) {
    return language_spelling(r->parser->language, kind);
}

// repair_trial.c
const ParseStack *repair_step(const Recovery *r, const Simulation *simulation,
                              const ParseStack *stack, Lexeme *token);
bool reading_next(Reading *reading, Lexeme *token);  // False at the horizon.
uint32_t repair_reach(Recovery *r, const Repair *repair);
void repair_offer(Recovery *r, Repair repair);  // Keeps it if it is the best so far.
bool repair_is_exhausted(const Recovery *r);
uint32_t repair_statement_start(const Recovery *r, uint32_t at);
uint32_t repair_opener(const Recovery *r, uint32_t at, TokenKind closer);  // `at` if none.
const char *repair_word(const Recovery *r, uint32_t at);  // "" unless a word stands there.

// repair_context.c
bool repair_touches(const Recovery *r, uint32_t at);     // The token before it.
uint32_t repair_closer(const Recovery *r, uint32_t at);  // In its statement. `at` if none.
bool repair_is_line_balanced(const Recovery *r);         // The brackets on the line of the error.
bool repair_is_being_named(const Recovery *r, uint32_t at);
bool repair_is_declared(const Recovery *r, uint32_t at);  // Elsewhere in the window.
bool repair_stores_in_integer(const Recovery *r, uint32_t at);
bool repair_is_in_condition(const Recovery *r, uint32_t at);

// Each of these offers the repairs that it knows.
void offer_edits(Recovery *r);
void offer_habits(Recovery *r);
void offer_block_repairs(Recovery *r);

// What the first word of a statement means, if it is another language's keyword. Else
// TOKEN_INVALID.
TokenKind repair_foreign_start(const Recovery *r, uint32_t at);

// How many blocks would disagree with their indentation after the repair.
unsigned layout_faults(Recovery *r, const Repair *repair);

// Whether a block before the error is not indented, so that the layout cannot place its end.
bool layout_is_flat(Recovery *r);

// The last resort. Sets the best repair, or returns false.
bool repair_by_skipping(Recovery *r);

// Turns the edit of the foreign operator at `at` into one for its whole expression.
void repair_regroup(Recovery *r, Diagnostic *error, uint32_t at);

// Each reports the error if it can name the mistake, and says whether it did.
bool explain_division_comment(Recovery *r);
bool explain_slip(Recovery *r);

void report_repair(Recovery *r, const Repair *repair);
Diagnostic *report_unexpected(Recovery *r);

#endif
