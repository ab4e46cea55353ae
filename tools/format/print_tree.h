// From a syntax tree to source text in a language's standard layout.
//
// The tree may be parsed, checked or built by hand. It is printed as it stands, so it must use only
// what the language has. With S for Syntax.spellings and P for Language.printer, it has:
//
//   an operator, a type, break, continue   if S spells it; `a += b` if S[TOKEN_PLUS_ASSIGN]
//   STMT_SWITCH, STMT_DO_WHILE             S[TOKEN_SWITCH], S[TOKEN_DO]
//   STMT_FUNCTION, STMT_RETURN             S[TOKEN_FUNCTION]. If not, the entry's body stands bare
//   several tested arms in an if           S[TOKEN_ELSE_IF]. If not, they are printed nested
//   STMT_FOR                               P.forms.loop
//   STMT_COUNT                             P.forms.count, and declaring_count for `declared`.
//                                          `inclusive` must equal P.count_includes_limit
//   STMT_DECLARE of several names          P.declares_several. If not, each is printed on its own
//   EXPR_CAST, EXPR_DECIMALS               Rules.casts, S[TOKEN_DECIMALS]
//   STMT_PRINT                             io.keyword is TOKEN_PRINT or TOKEN_PRINT_LINE
//   STMT_READ                              Syntax.read_names_type: io.stated_type, else the
//   target's
//
// and what the flags of core/syntax/printer.h say. Of a Name only `text` is read, and an entry
// point gets the language's own word. Literals are printed from their values, and a float from its
// `digits` unless those are null. EXPR_CONVERT and EXPR_PARENTHESISED are passed over: brackets
// stand where they are needed. A format is printed from io.arguments, and not from io.format.
//
// Comments and blank lines follow the spans of statements, blocks and arms' keywords, in whatever
// order those now stand. Give a new node the span of what it replaces, or else a zeroed one.
#ifndef TOOLS_FORMAT_PRINT_TREE_H
#define TOOLS_FORMAT_PRINT_TREE_H

#include "core/syntax/ast.h"
#include "core/syntax/printer.h"

// What a tree's spans, and its Program.comments, refer to. Zeroed, there are no comments.
typedef struct Origin {
    const Source *source;
    const Language *language;
    // More comments for above a statement, each ended by a line end. May be null.
    const char *(*explain)(void *context, const Stmt *stmt);
    void *context;
} Origin;

// Reads the program's `top`, `comments` and `ignored`. Like every stage, it recurses over the tree.
Text print_program(Arena *arena, const Language *language, const Program *program, Origin origin);

// One statement or function, or one expression, without comments or a last line end.
const char *print_statement(Arena *arena, const Language *language, const Stmt *stmt);
const char *print_expression(Arena *arena, const Language *language, const Expr *expr);

#endif
