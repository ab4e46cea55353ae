// The standard layout: it sets the blanks between tokens, and never touches a token or a comment.
#ifndef TOOLS_FORMAT_LAYOUT_H
#define TOOLS_FORMAT_LAYOUT_H

#include "core/syntax/printer.h"
#include "core/syntax/token_list.h"

// Where a statement starts. Tokens alone cannot tell, since a `;` may be left out.
typedef struct Start {
    uint32_t offset;
    bool stands_apart;  // It is a function, or follows one.
} Start;

typedef VEC(Start) Starts;

// A text, taken apart.
typedef struct Pieces {
    const Source *source;
    Tokens tokens;  // Without TOKEN_EOF.
    VEC(Span) comments;
    Span ignored;
    Starts starts;  // In order.
    bool is_whole;  // It was not nested too deep to read.
} Pieces;

// Comments come without their last blanks, and `ignored` is empty if it is all blank.
Pieces layout_pieces(Arena *arena, const Language *language, Source *source, Starts starts);

Text layout_text(Arena *arena, const Language *language, const Pieces *pieces);

// How many line ends stand between `offset` and the text before it, counting no further than two.
int layout_breaks_before(const Source *source, uint32_t offset);

// Of a comment before the end of a block: whether it stands above `} else`, in line with it.
// If so, the comments below it go with the else too.
bool layout_is_about_else(const Source *source, Span comment, uint32_t closer, uint32_t else_start);

Span layout_trimmed(const Source *source, Span span);  // Without its last blanks.

#endif
