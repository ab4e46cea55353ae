// A tree of labels: what a view shows, apart from the format that it is shown in.
#ifndef TOOLS_VIEWS_TREE_H
#define TOOLS_VIEWS_TREE_H

#include "tools/views/json.h"

typedef enum FactKind { FACT_BOOL, FACT_NUMBER, FACT_TEXT } FactKind;

// Something that only a node's JSON says.
typedef struct Fact {
    const char *key;
    FactKind kind;
    uint32_t number;  // Or the truth, or the length of the text.
    const char *text;
    struct Fact *next;
} Fact;

// Where a node hangs from its parent.
typedef struct Branch {
    struct TreeNode *parent;
    const char *key;   // In JSON.
    const char *role;  // In text and on edges, such as "condition". May be null.
    bool is_listed;    // Its key has a list.
} Branch;

typedef struct TreeNode {
    Branch branch;
    const char *kind;    // Such as "binary".
    const char *family;  // "statement", "expression" or "conversion".
    const char *text;    // A name, an operator or a literal. May be null.
    const char *type;    // May be null.
    bool text_is_keyword;
    uint32_t id;
    Span span;
    Fact *facts, *last_fact;
    struct TreeNode *first, *last;  // Its children.
    struct TreeNode *next;
} TreeNode;

// Adds a last child to the branch's parent, or makes a root if that is null.
TreeNode *tree_add(Arena *arena, Branch branch, const char *kind, Span span);
void tree_note(Arena *arena, TreeNode *node, Fact fact);

// A line for each node, indented by its depth: `role: kind text : type @line:column`.
void tree_write_text(const TreeNode *root, Source *source, Text *out);

// A tree that grows sideways has its leaves in a column, which a reader can scroll down.
void tree_write_dot(const TreeNode *root, bool grows_sideways, Text *out);

// Adds a row for each node, in preorder: [depth, role, kind and text, type, span].
void tree_add_rows(const TreeNode *node, unsigned depth, Source *source, cJSON *rows);

// Adds the root under `key`, and then "parts".
void tree_add_to_json(const TreeNode *root, Source *source, cJSON *document, const char *key);

#endif
