// Where the parts of an imported tree come from.
//
// The checker quotes the program's text and relies on the order of its spans, and a document has no
// text and may claim any spans. So the reader writes a listing of the tree, which the checker and
// lowering take as the source. What they make is then moved to the places that the document claims
// or, if it claims none, into the document itself.
#ifndef CORE_STORED_TREE_ORIGINS_H
#define CORE_STORED_TREE_ORIGINS_H

#include "core/diag/diag.h"
#include "core/ir/ir.h"

typedef struct Claim {
    Position from, to;  // Line 0 if there is none.
} Claim;

typedef struct NodeOrigin {
    Span listed;
    Span place;  // In the document, until origins_follow_claims.
    Claim claim;
    bool is_word;  // Its text in the listing is what the program had there.
} NodeOrigin;

typedef struct Origins {
    Source *listing;
    Source *shown;  // The document, or a sketch of the program: its words, where they stood.
    VEC(NodeOrigin) all;
    Spans comments;  // In the listing.
    Table by_span;
    uint32_t *by_start;  // For each byte of the listing, the origin that starts last before it.
} Origins;

// Returns false if no source file could be large enough for the claims.
bool origins_follow_claims(Origins *origins, const char *file);
void origins_index(Origins *origins);  // Once all are known, and before what follows.

Span origins_place(const Origins *origins, Span listed);
void origins_move_diagnostics(const Origins *origins, Diagnostics *diagnostics, uint32_t first);
void origins_move_sites(const Origins *origins, Module *module);

#endif
