// A tree on its way to text: lines of the right tokens, which layout.c then spaces and indents.
#ifndef TOOLS_FORMAT_DRAFT_H
#define TOOLS_FORMAT_DRAFT_H

#include "core/syntax/form.h"
#include "tools/format/layout.h"
#include "tools/format/print_tree.h"

typedef VEC(const char *) Remarks;  // Comments, ready to print. An empty one is a blank line.

typedef struct Line {
    const char *text;
    Span from;  // What it stands for in the origin starts here. Zeroed if nothing does.
    bool starts_statement, stands_apart, is_else;
    const Stmt *starts;  // In a block. Null for any other line.
    Remarks above, beside;
} Line;

typedef struct Draft {
    Arena *arena;
    const Language *language;
    VEC(Line) lines;
    Remarks head, tail;
} Draft;

// A form that the language lacks comes out as `?`.
#define FILL(draft, form, ...) FORM_FILL((draft)->arena, (form) ? (form) : "?", __VA_ARGS__)

// A token that the language lacks comes out as `?`, which no lexer accepts.
const char *draft_word(const Draft *draft, TokenKind kind);
const char *draft_type(const Draft *draft, Type type);  // Of an array, its elements'.
const char *draft_function_name(const Draft *draft, const Name *name, const Function *function);

const char *draft_expression(const Draft *draft, const Expr *expr);  // Empty for null.
const char *draft_expressions(const Draft *draft, const Expr *first);
void draft_statement(Draft *draft, const Stmt *stmt);
void draft_program(Draft *draft, const Program *program);
void draft_comments(Draft *draft, const Program *program, Origin origin);

#endif
