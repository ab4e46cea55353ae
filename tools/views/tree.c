#include "tools/views/tree.h"

#include "runtime/excerpt.h"
#include "runtime/unicode.h"
#include "tools/views/show.h"

TreeNode *tree_add(Arena *arena, Branch branch, const char *kind, Span span) {
    TreeNode *node = NEW(arena, TreeNode), *parent = branch.parent;
    *node = (TreeNode){.branch = branch, .kind = kind, .family = "statement", .span = span};
    if (parent) {
        *(parent->last ? &parent->last->next : &parent->first) = node;
        parent->last = node;
    }
    return node;
}

void tree_note(Arena *arena, TreeNode *node, Fact fact) {
    Fact *kept = NEW(arena, Fact);
    *kept = fact;
    *(node->last_fact ? &node->last_fact->next : &node->facts) = kept;
    node->last_fact = kept;
}

// Past a point the depth is written as a number, or the text would grow with its square.
static void write_indent(size_t depth, Text *out) {
    enum { DEEPEST_INDENT = 60 };
    text_repeat(out, ' ', 2 * (depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT));
    if (depth > DEEPEST_INDENT)
        text_format(out, "[%zu] ", depth);
}

// A keyword that only repeats the kind, as in `read read`, is left out. The JSON keeps it.
static const char *telling_text(const TreeNode *node) {
    bool repeats = node->text_is_keyword && node->text && string_equal(node->text, node->kind);
    return repeats ? NULL : node->text;
}

static void write_label(const TreeNode *node, bool briefly, Text *out) {
    text_add(out, node->kind);
    if (node->text) {
        text_char(out, ' ');
        if (briefly)
            show_briefly(out, node->text, strlen(node->text));
        else
            rt_sink_visibly(text_sink(out), node->text, strlen(node->text));
    }
    if (node->type)
        text_format(out, " : %s", node->type);
}

static void write_node(const TreeNode *node, size_t depth, Source *source, Text *out) {
    write_indent(depth, out);
    if (node->branch.role)
        text_format(out, "%s: ", node->branch.role);
    write_label(&(TreeNode){.kind = node->kind, .text = telling_text(node), .type = node->type},
                false, out);
    text_add(out, "  @");
    show_position(out, source, node->span.start);
    text_char(out, '\n');
    for (const TreeNode *child = node->first; child; child = child->next)
        write_node(child, depth + 1, source, out);
}

void tree_write_text(const TreeNode *root, Source *source, Text *out) {
    write_node(root, 0, source, out);
}

static void draw_node(const TreeNode *node, Text *out) {
    text_format(out, "  n%u [id=\"n%u\", class=\"%s\", label=\"%s", node->id, node->id,
                node->family, node->kind);
    if (telling_text(node)) {
        text_char(out, ' ');
        show_in_dot(out, node->text);
    }
    if (node->type) {
        text_add(out, "\\n");
        show_in_dot(out, node->type);
    }
    text_char(out, '"');
    if (!string_equal(node->family, "statement"))
        text_add(out, string_equal(node->family, "conversion") ? ", style=\"rounded,dashed\""
                                                               : ", style=rounded");
    text_add(out, "];\n");
    for (const TreeNode *child = node->first; child; child = child->next) {
        draw_node(child, out);
        text_format(out, "  n%u -> n%u", node->id, child->id);
        if (child->branch.role)
            text_format(out, " [label=\" %s\"]", child->branch.role);
        text_add(out, ";\n");
    }
}

void tree_write_dot(const TreeNode *root, bool grows_sideways, Text *out) {
    text_add(out,
             "digraph ast {\n"
             "  graph [ordering=out, nodesep=0.15, ranksep=0.3];\n"
             "  node [shape=box, fontname=\"Helvetica\", fontsize=12, height=0.3, width=0.4];\n"
             "  edge [arrowhead=none, fontname=\"Helvetica\", fontsize=10];\n");
    if (grows_sideways)
        text_add(out, "  graph [rankdir=LR, nodesep=0.08, ranksep=0.12];\n");
    draw_node(root, out);
    text_add(out, "}\n");
}

void tree_add_rows(const TreeNode *node, unsigned depth, Source *source, cJSON *rows) {
    Arena *arena = source->arena;
    Text label = {.arena = arena};
    write_label(&(TreeNode){.kind = node->kind, .text = telling_text(node)}, true, &label);
    cJSON *row = json_array(arena, rows, NULL);
    json_number(arena, row, NULL, depth);
    json_string(arena, row, NULL, node->branch.role ? node->branch.role : "");
    json_string(arena, row, NULL, text_string(&label));
    json_string(arena, row, NULL, node->type ? node->type : "");
    json_span(source, row, NULL, node->span);
    for (const TreeNode *child = node->first; child; child = child->next)
        tree_add_rows(child, depth + 1, source, rows);
}

typedef struct Filler {
    Source *source;
    VEC(const TreeNode *) parts;
    Text label;
} Filler;

static void add_fact(Arena *arena, cJSON *object, const Fact *fact) {
    if (fact->kind == FACT_BOOL) {
        json_bool(arena, object, fact->key, fact->number);
    } else if (fact->kind == FACT_NUMBER) {
        json_number(arena, object, fact->key, fact->number);
    } else if (rt_utf8_is_valid(fact->text, fact->number) && !memchr(fact->text, 0, fact->number)) {
        json_bytes(arena, object, fact->key, fact->text, fact->number);
    } else {
        cJSON *bytes = json_array(arena, object, "bytes");
        for (uint32_t i = 0; i < fact->number; i++)
            json_number(arena, bytes, NULL, (unsigned char)fact->text[i]);
    }
}

static void fill_object(Filler *f, cJSON *object, const TreeNode *node, unsigned depth) {
    enum { DEEPEST = 100 };
    Arena *arena = f->source->arena;
    if (depth > DEEPEST) {
        json_number(arena, object, "part", f->parts.count);
        VEC_PUSH(arena, f->parts, node);
        return;
    }
    f->label.length = 0;
    write_label(node, true, &f->label);
    json_number(arena, object, "id", node->id);
    json_string(arena, object, "kind", node->kind);
    json_string(arena, object, "label", text_string(&f->label));
    json_span(f->source, object, "span", node->span);
    for (const Fact *fact = node->facts; fact; fact = fact->next)
        add_fact(arena, object, fact);
    cJSON *list = NULL;
    for (const TreeNode *child = node->first; child; child = child->next) {
        Branch branch = child->branch;
        if (branch.is_listed && !(list && string_equal(list->string, branch.key)))
            list = json_array(arena, object, branch.key);
        fill_object(f,
                    branch.is_listed ? json_object(arena, list, NULL)
                                     : json_object(arena, object, branch.key),
                    child, depth + 1);
    }
}

void tree_add_to_json(const TreeNode *root, Source *source, cJSON *document, const char *key) {
    Arena *arena = source->arena;
    Filler filler = {.source = source, .label.arena = arena};
    fill_object(&filler, json_object(arena, document, key), root, 1);
    cJSON *parts = json_array(arena, document, "parts");
    VEC_EACH (const TreeNode *, part, filler.parts)
        fill_object(&filler, json_object(arena, parts, NULL), part, 1);
}
