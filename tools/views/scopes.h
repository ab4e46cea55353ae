// The scopes of a checked program, with the names in each and where those are used. The checker
// keeps none of this, so it is gathered from the tree.
#ifndef TOOLS_VIEWS_SCOPES_H
#define TOOLS_VIEWS_SCOPES_H

#include "core/compilation.h"

typedef enum Access {
    ACCESS_READ,
    ACCESS_WRITE,
    ACCESS_UPDATE,
    ACCESS_DECLARE,
    ACCESS_CALL,
    ACCESS_COUNT
} Access;

typedef struct Mention {
    Access access;
    Span span;
} Mention;

typedef struct ScopeEntry {
    const Variable *variable;  // One of these two is null.
    const Function *function;
    VEC(Mention) uses;
    bool is_placed;
} ScopeEntry;

typedef struct Scope {
    struct Scope *parent;      // Null for the program's.
    const Function *function;  // If it is a function's own.
    Span span;
    uint32_t index, depth;
    VEC(ScopeEntry *) symbols;
} Scope;

typedef VEC(Scope *) Scopes;

// In preorder, without the blocks that declare nothing.
Scopes find_scopes(Compilation *compilation);

#endif
