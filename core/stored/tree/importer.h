// What the parts of the tree's reader share.
#ifndef CORE_STORED_TREE_IMPORTER_H
#define CORE_STORED_TREE_IMPORTER_H

#include "core/os/escape.h"
#include "core/stored/tree/read_tree.h"
#include "core/syntax/build.h"

#include <cjson/cJSON.h>

// A value of the document. Its `valueint` is its offset in the text.
typedef const cJSON *Json;

typedef struct Importer {
    Parser parser;
    Source *document;
    cJSON *root;
    VEC(Json) parts;  // One that has been used is null, so the tree is a tree.
    Origins *origins;
    Text listing;
    Claim claim;  // Of the node being read, or else of the nearest above that has one.
    uint32_t blocks, height;
    bool is_in_function;
    Escape failure;
} Importer;

// A node being read.
typedef struct Node {
    Json json;
    const char *kind;
    uint32_t start;  // In the listing.
    Claim claim, outer_claim;
} Node;

// document.c. What is missing or of the wrong type ends the reading. `null` counts as absent.
void import_parse(Importer *r);
_Noreturn void import_fail(Importer *r, Json where, Say say);
_Noreturn void import_expected(Importer *r, Json where, Say what);
Span import_place(const Importer *r, Json value);  // A string's is without its quotes.
Json import_optional(Json object, const char *key);
Json import_required(Importer *r, Json object, const char *key);
Json import_list(Importer *r, Json object, const char *key);   // Its first item. May be null.
Json import_items(Importer *r, Json object, const char *key);  // The same, and never null.
const char *import_string(Importer *r, Json value);
bool import_flag(Importer *r, Json object, const char *key);
uint32_t import_number(Importer *r, Json value, uint32_t least, uint32_t most);
// Returns the place of the string among `choices`.
size_t import_choice(Importer *r, Json value, const char *const *choices, size_t count);

// node.c
Json import_resolve(Importer *r, Json value);  // A reference to a part becomes the part.
Node import_open(Importer *r, Json value);
Span import_close(Importer *r, const Node *node);  // Returns its span in the listing.
void import_require_kind(Importer *r, const Node *node, const char *kind);
void import_require_feature(Importer *r, Json where, bool exists, const char *what);
Token import_write(Importer *r, TokenKind kind, const char *text);
// Notes that a token stood `offset` characters after `from`.
void import_word(Importer *r, Token token, Json value, Position from, uint32_t offset);
Token import_keyword(Importer *r, const Node *node, TokenKind kind);
Token import_name(Importer *r, const Node *node, bool is_first, uint32_t offset);
Type import_type(Importer *r, Json value);

// expression.c
Expr *import_expression(Importer *r, Json value);  // Null for null.
Exprs import_expressions(Importer *r, Json first, Expr *(*read)(Importer *, Json));
Expr *import_target(Importer *r, Json value);
Expr *import_compound(Importer *r, Json value, Expr *target, Claim target_claim);

// statement.c
void import_program(Importer *r, Json value);

#endif
