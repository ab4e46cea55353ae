// The syntax tree. Kinds and keys are the same in every language, and labels are spelled as the
// program's own language does.
#include "runtime/unicode.h"
#include "tools/views/captions.h"
#include "tools/views/show.h"
#include "tools/views/tree.h"
#include "tools/views/view_tokens.h"

typedef struct Viewer {
    Arena *arena;
    const Language *language;
    const Source *source;
    uint32_t count;
    const Origins *origins;  // Of a stored tree, whose `source` is its listing.
} Viewer;

static const char *const expression_kinds[] = {
    [EXPR_INVALID] = "invalid", [EXPR_BOOL] = "bool",       [EXPR_CHAR] = "char",
    [EXPR_INT] = "int",         [EXPR_FLOAT] = "float",     [EXPR_STRING] = "string",
    [EXPR_ARRAY] = "array",     [EXPR_NAME] = "name",       [EXPR_INDEX] = "index",
    [EXPR_CALL] = "call",       [EXPR_UNARY] = "unary",     [EXPR_BINARY] = "binary",
    [EXPR_CAST] = "cast",       [EXPR_CONVERT] = "convert", [EXPR_DECIMALS] = "decimals",
};

static const char *const statement_kinds[] = {
    [STMT_FUNCTION] = "function",
    [STMT_DECLARE] = "declare",
    [STMT_ASSIGN] = "assign",
    [STMT_CALL] = "evaluate",
    [STMT_PRINT] = "print",
    [STMT_READ] = "read",
    [STMT_IF] = "if",
    [STMT_SWITCH] = "switch",
    [STMT_WHILE] = "while",
    [STMT_DO_WHILE] = "do-while",
    [STMT_FOR] = "for",
    [STMT_COUNT] = "count",
    [STMT_BREAK] = "break",
    [STMT_CONTINUE] = "continue",
    [STMT_RETURN] = "return",
};

static void add_expression(Viewer *v, Branch branch, const Expr *expr);
static void add_statement(Viewer *v, Branch branch, const Stmt *stmt);

// A child whose place is plain from the order, one that is worth naming, and one of a list.
static Branch plain(TreeNode *parent, const char *key) {
    return (Branch){parent, key, NULL, false};
}

static Branch named(TreeNode *parent, const char *key) {
    return (Branch){parent, key, key, false};
}

static Branch listed(TreeNode *parent, const char *key, const char *role) {
    return (Branch){parent, key, role, true};
}

static TreeNode *add_node(Viewer *v, Branch branch, const char *kind, Span span) {
    TreeNode *node =
        tree_add(v->arena, branch, kind, v->origins ? origins_place(v->origins, span) : span);
    node->id = v->count++;
    return node;
}

static void note_text(const Viewer *v, TreeNode *node, const char *key, const char *text) {
    if (text)
        tree_note(v->arena, node, (Fact){key, FACT_TEXT, (uint32_t)strlen(text), .text = text});
}

static void note_flag(const Viewer *v, TreeNode *node, const char *key, bool is_set) {
    if (is_set)
        tree_note(v->arena, node, (Fact){key, FACT_BOOL, .number = true});
}

static void set_name(const Viewer *v, TreeNode *node, const Name *name) {
    node->text = name ? name->text : NULL;
    note_text(v, node, "name", node->text);
}

static void set_type(const Viewer *v, TreeNode *node, Type type) {
    node->type = type == TYPE_UNKNOWN ? NULL : language_type_name(v->arena, v->language, type);
    note_text(v, node, "type", show_type(type));
}

static void set_operator(const Viewer *v, TreeNode *node, TokenKind op) {
    const char *kind = token_kind_name(v->language, op);
    char *name = arena_copy(v->arena, kind, strlen(kind));
    for (char *letter = name; *letter; letter++)
        *letter = (char)(*letter >= 'A' && *letter <= 'Z' ? *letter - 'A' + 'a' : *letter);
    node->text = language_spelling(v->language, op);
    note_text(v, node, "operator", name);
}

static void fill_literal(const Viewer *v, TreeNode *node, const Expr *expr) {
    node->text = expr->kind == EXPR_INT ? string_format(v->arena, "%lld", expr_int_value(expr))
                                        : source_slice(v->source, expr->focus);
    Fact value = {"value", .kind = FACT_TEXT};
    if (expr->kind == EXPR_BOOL) {
        value = (Fact){"value", FACT_BOOL, .number = expr->magnitude != 0};
    } else if (expr->kind == EXPR_CHAR) {
        value.text = arena_copy(v->arena, &(char){(char)expr->magnitude}, 1);
        value.number = 1;
    } else if (expr->kind == EXPR_STRING) {
        value.text = expr->string.length > 0 ? expr->string.bytes : "";
        value.number = expr->string.length;
    } else {
        value.text = expr->kind == EXPR_FLOAT && expr->real.digits ? expr->real.digits : node->text;
        value.number = (uint32_t)strlen(value.text);
    }
    tree_note(v->arena, node, value);
    note_flag(v, node, "flexible", expr->flags & EXPR_FLEXIBLE);
}

static void add_expressions(Viewer *v, Branch branch, const Expr *first) {
    for (const Expr *expr = first; expr; expr = expr->next)
        add_expression(v, branch, expr);
}

static void add_expression(Viewer *v, Branch branch, const Expr *expr) {
    if (!expr)
        return;
    TreeNode *node = add_node(v, branch, expression_kinds[expr->kind], expr->span);
    node->family = expr->kind == EXPR_CONVERT ? "conversion" : "expression";
    set_type(v, node, expr->type);
    note_flag(v, node, "parenthesised", expr->flags & EXPR_PARENTHESISED);
    switch ((ExprKind)expr->kind) {
    case EXPR_INVALID: break;
    case EXPR_NAME: set_name(v, node, expr->name); break;
    case EXPR_ARRAY:
        add_expressions(v, listed(node, "elements", NULL), expr->elements.first);
        break;
    case EXPR_CALL:
        set_name(v, node, expr->callee);
        add_expressions(v, listed(node, "arguments", NULL), expr->arguments);
        break;
    case EXPR_INDEX:
        add_expression(v, plain(node, "array"), expr->left);
        add_expression(v, plain(node, "index"), expr->right);
        break;
    case EXPR_BINARY:
        set_operator(v, node, expr->op);
        add_expression(v, plain(node, "left"), expr->left);
        add_expression(v, plain(node, "right"), expr->right);
        break;
    case EXPR_UNARY:
        set_operator(v, node, expr->op);
        add_expression(v, plain(node, "operand"), expr->operand);
        break;
    case EXPR_DECIMALS:
        node->text = string_format(v->arena, "%d", expr->decimals);
        tree_note(v->arena, node,
                  (Fact){"decimals", FACT_NUMBER, .number = (uint32_t)expr->decimals});
        add_expression(v, plain(node, "operand"), expr->operand);
        break;
    case EXPR_CAST:
    case EXPR_CONVERT: add_expression(v, plain(node, "operand"), expr->operand); break;
    default: fill_literal(v, node, expr); break;
    }
}

static void add_declarators(Viewer *v, Branch branch, const char *kind, const Declarator *first) {
    for (const Declarator *each = first; each; each = each->next) {
        TreeNode *node = add_node(v, branch, kind, each->span);
        set_name(v, node, each->name);
        set_type(v, node, each->variable ? each->variable->type : each->type);
        note_flag(v, node, "inferred", type_element(each->type) == TYPE_UNKNOWN);
        add_expression(v, named(node, "length"), each->length);
        add_expression(v, named(node, "value"), each->value);
    }
}

static void add_statements(Viewer *v, TreeNode *parent, const Stmt *first) {
    for (const Stmt *stmt = first; stmt; stmt = stmt->next)
        add_statement(v, listed(parent, "statements", NULL), stmt);
}

static void add_body(Viewer *v, TreeNode *parent, Block body) {
    add_statements(v, add_node(v, named(parent, "body"), "block", body.span), body.first);
}

static void fill_function(Viewer *v, TreeNode *node, const Function *function) {
    if (function->is_entry)
        node->kind = "entry";
    set_name(v, node, function->is_implicit ? NULL : function->name);
    set_type(v, node, function->result.type);
    note_flag(v, node, "implicit", function->is_implicit);
    add_declarators(v, listed(node, "parameters", NULL), "parameter", function->parameters);
    add_expression(v, named(node, "length"), function->result.length);
    add_body(v, node, function->body);
}

static void fill_branch(Viewer *v, TreeNode *node, const Stmt *stmt) {
    bool is_switch = stmt->kind == STMT_SWITCH;
    add_expression(v, named(node, "subject"), stmt->branch.subject);
    for (const Arm *arm = stmt->branch.arms; arm; arm = arm->next) {
        const char *tested = is_switch ? "case" : "branch", *last = is_switch ? "default" : "else";
        TreeNode *child = add_node(v, listed(node, "arms", NULL), arm->test ? tested : last,
                                   span_join(arm->keyword, arm->body.span));
        add_expression(v, named(child, is_switch ? "value" : "condition"), arm->test);
        add_body(v, child, arm->body);
    }
}

static void fill_counting(Viewer *v, TreeNode *node, const Counting *loop) {
    node->text = loop->inclusive ? "inclusive" : "exclusive";
    note_flag(v, node, "inclusive", loop->inclusive);
    note_flag(v, node, "step_before_limit", loop->step_before_limit);
    if (loop->declared)
        add_declarators(v, named(node, "counter"), "variable", loop->declared);
    else
        add_expression(v, named(node, "counter"), loop->counter);
    add_expression(v, named(node, "start"), loop->start);
    add_expression(v, named(node, "step"), loop->step_before_limit ? loop->step : NULL);
    add_expression(v, named(node, "limit"), loop->limit);
    add_expression(v, named(node, "step"), loop->step_before_limit ? NULL : loop->step);
    add_body(v, node, loop->body);
}

static void add_statement(Viewer *v, Branch branch, const Stmt *stmt) {
    if (!stmt)
        return;
    TreeNode *node = add_node(v, branch, statement_kinds[stmt->kind], stmt->span);
    switch (stmt->kind) {
    case STMT_FUNCTION: fill_function(v, node, stmt->function); break;
    case STMT_DECLARE:
        note_flag(v, node, "together", stmt->declare.together);
        add_declarators(v, listed(node, "variables", NULL), "variable", stmt->declare.first);
        break;
    case STMT_ASSIGN:
        node->text = stmt->assign.compound ? "compound" : NULL;
        note_flag(v, node, "compound", stmt->assign.compound);
        add_expressions(v, listed(node, "targets", "target"), stmt->assign.targets);
        add_expressions(v, listed(node, "values", "value"), stmt->assign.values);
        break;
    case STMT_CALL:
    case STMT_RETURN: add_expression(v, plain(node, "value"), stmt->value); break;
    case STMT_PRINT:
    case STMT_READ:
        node->text = language_spelling(v->language, stmt->io.keyword);
        node->text_is_keyword = true;
        set_type(v, node, stmt->io.stated_type);
        note_flag(v, node, "line", stmt->io.keyword == TOKEN_PRINT_LINE);
        add_expressions(v, listed(node, "arguments", NULL), stmt->io.arguments);
        break;
    case STMT_IF:
    case STMT_SWITCH: fill_branch(v, node, stmt); break;
    case STMT_DO_WHILE:
        add_body(v, node, stmt->loop.body);
        add_expression(v, named(node, "condition"), stmt->loop.condition);
        break;
    case STMT_WHILE:
    case STMT_FOR:
        add_statement(v, named(node, "start"), stmt->loop.start);
        add_expression(v, named(node, "condition"), stmt->loop.condition);
        add_statement(v, named(node, "update"), stmt->loop.update);
        add_body(v, node, stmt->loop.body);
        break;
    case STMT_COUNT: fill_counting(v, node, stmt->count); break;
    case STMT_BREAK:
    case STMT_CONTINUE: break;
    }
}

static TreeNode *build_tree(Compilation *compilation) {
    Viewer viewer = {&compilation->arena, compilation->options.language, compilation->source, 0,
                     compilation->origins};
    if (viewer.origins)
        viewer.source = viewer.origins->listing;
    TreeNode *root =
        add_node(&viewer, plain(NULL, NULL), "program", compilation->program->top.span);
    add_statements(&viewer, root, compilation->program->top.first);
    return root;
}

void view_ast_text(Compilation *compilation, Text *out) {
    tree_write_text(build_tree(compilation), compilation->source, out);
}

void view_ast_dot(Compilation *compilation, Text *out) {
    tree_write_dot(build_tree(compilation), false, out);
}

static uint64_t count_leaves(const TreeNode *node) {
    uint64_t count = node->first ? 0 : 1;
    for (const TreeNode *child = node->first; child; child = child->next)
        count += count_leaves(child);
    return count;
}

// A box as wide as a long text would make the whole drawing small.
static void cut_long_texts(Arena *arena, TreeNode *node) {
    enum { LONGEST = 28 };
    if (node->text && strlen(node->text) > LONGEST) {
        int kept = LONGEST;
        while (kept > 0 && rt_utf8_continues(node->text[kept]))
            kept--;
        node->text = string_format(arena, "%.*s…", kept, node->text);
    }
    for (TreeNode *child = node->first; child; child = child->next)
        cut_long_texts(arena, child);
}

void view_ast_captioned(Compilation *compilation, RtLocale locale, cJSON *rows, Text *dot) {
    enum { MOST_LEAVES_ABREAST = 8 };  // More cannot be read across a page's pane.
    TreeNode *root = build_tree(compilation);
    captions_apply(root, locale);
    tree_add_rows(root, 0, compilation->source, rows);
    cut_long_texts(&compilation->arena, root);
    tree_write_dot(root, count_leaves(root) > MOST_LEAVES_ABREAST, dot);
}

ASSERT_ENUM_ORDER(STAGE_CHECKED, STAGE_LOWERED, STAGE_OPTIMISED);

cJSON *view_ast_json(Compilation *compilation) {
    cJSON *document = json_document(compilation, "ast");
    json_bool(&compilation->arena, document, "checked",
              compilation->stage > STAGE_CHECKED ||
                  (compilation->stage == STAGE_CHECKED && compilation->diagnostics.errors == 0));
    tree_add_to_json(build_tree(compilation), compilation->source, document, "program");
    Program commented = *compilation->program;
    if (compilation->origins) {
        VEC_EACH (Span, span, compilation->origins->comments)
            VEC_PUSH(&compilation->arena, commented.comments,
                     origins_place(compilation->origins, span));
    }
    tokens_add_comments(compilation->source, document, &commented);
    return document;
}

static uint64_t count_nodes(const TreeNode *node) {
    uint64_t count = 1;
    for (const TreeNode *child = node->first; child; child = child->next)
        count += count_nodes(child);
    return count;
}

uint64_t view_ast_size(Compilation *compilation) {
    return count_nodes(build_tree(compilation));
}
