#include "core/views/tree.h"

#include "runtime/excerpt.h"

TreeNode *tree_add(Arena *arena, TreeNode *parent, const char *role, const char *kind, Span span) {
    TreeNode *node = NEW(arena, TreeNode);
    *node = (TreeNode){.kind = kind, .role = role, .span = span};
    if (parent) {
        *(parent->last ? &parent->last->next : &parent->first) = node;
        parent->last = node;
    }
    return node;
}

// Past a point the depth is written as a number, or the text would grow with its square.
static void write_indent(size_t depth, Text *out) {
    enum { DEEPEST_INDENT = 60 };
    text_repeat(out, ' ', 2 * (depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT));
    if (depth > DEEPEST_INDENT)
        text_format(out, "[%zu] ", depth);
}

static void write_node(const TreeNode *node, size_t depth, Source *source, Text *out) {
    write_indent(depth, out);
    if (node->role)
        text_format(out, "%s: ", node->role);
    text_add(out, node->kind);
    if (node->text) {
        text_char(out, ' ');
        rt_sink_visibly(text_sink(out), node->text, strlen(node->text));
    }
    if (node->type)
        text_format(out, " : %s", node->type);
    Position position = source_position(source, node->span.start);
    text_format(out, "  @%u:%u\n", position.line, position.column);
    for (const TreeNode *child = node->first; child; child = child->next)
        write_node(child, depth + 1, source, out);
}

void tree_write_text(const TreeNode *root, Source *source, Text *out) {
    write_node(root, 0, source, out);
}
