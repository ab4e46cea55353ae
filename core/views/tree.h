// A tree of labels: what a view shows, apart from the format that it is shown in.
#ifndef CORE_VIEWS_TREE_H
#define CORE_VIEWS_TREE_H

#include "core/source/source.h"

typedef struct TreeNode {
    const char *kind;  // Such as "binary".
    // These three may be null.
    const char *role;  // What it is to its parent, such as "condition".
    const char *text;  // A name, an operator or a literal.
    const char *type;
    Span span;
    struct TreeNode *first, *last;  // Its children.
    struct TreeNode *next;
} TreeNode;

// Adds a last child to `parent`, or makes a root if that is null.
TreeNode *tree_add(Arena *arena, TreeNode *parent, const char *role, const char *kind, Span span);

// A line for each node, indented by its depth: `role: kind text : type @line:column`.
void tree_write_text(const TreeNode *root, Source *source, Text *out);

#endif
