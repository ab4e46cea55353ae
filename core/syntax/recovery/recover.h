// The careful reading of a file that does not fit its grammar as it stands.
#ifndef CORE_SYNTAX_RECOVERY_RECOVER_H
#define CORE_SYNTAX_RECOVERY_RECOVER_H

#include "core/syntax/build.h"

typedef enum MendKind {
    MEND_INSERT,   // A made-up token.
    MEND_OMITTED,  // A `;` that the language lets a line's end stand for.
    MEND_DROP,
    MEND_SKIP,  // Dropped without being understood: it may have declared its names.
} MendKind;

// A change to the stream of tokens, before the one at `index`.
typedef struct Mend {
    uint8_t kind;   // A MendKind.
    uint8_t token;  // The TokenKind to insert.
    uint32_t index;
    union {
        Span span;     // Of an insertion.
        uint32_t end;  // The index after the last token dropped.
    };
} Mend;

// A token that did not fit, and what had been reported before it.
typedef struct Misfit {
    Span span;
    DiagMark mark;
} Misfit;

typedef struct Mending {
    VEC(Misfit) misfits;
    VEC(Mend) mends;  // In order.
    Spans doubts;     // Where the mended tokens may not be what was meant.
    bool has_gaps;    // See Program.
} Mending;

// Tries the tokens on the grammar's tables, building no tree, and reports each syntax error.
// The lexer's own errors are left for the next reading. Returns false if it had to give up.
// Nothing that it leaves in the parser's arena is needed afterwards.
bool recover_tokens(Parser *p, Mending *mending);

// Whether the source is free of syntax errors in `language`.
bool recover_is_needless(const Language *language, Source *source, Arena *scratch);

#endif
