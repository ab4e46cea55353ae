// The constructors that grammar actions call. They record what was written; types, scopes and
// conversions are the checker's business.
#ifndef CORE_SYNTAX_BUILD_H
#define CORE_SYNTAX_BUILD_H

#include "core/base/table.h"
#include "core/diag/diag.h"
#include "core/syntax/ast.h"
#include "core/syntax/language.h"

// What the lexer and the grammar's actions share while one file is read.
typedef struct Parser {
    Arena *arena;
    const Language *language;
    Diagnostics *diagnostics;
    Table names;
    Program *program;
    Returns returns;        // Of the function being read.
    bool rejected;          // The grammar met a token that does not fit.
    bool overflowed;        // An expression was too tall, for its stack or for later stages.
    bool has_colour_codes;  // Only the first is reported.
} Parser;

Name *parser_name(Parser *p, const char *text, uint32_t length);

// Lists are built by appending, so they remember their ends. A zeroed one is empty.
typedef struct Exprs {
    Expr *first, *last;
} Exprs;
typedef struct Stmts {
    Stmt *first, *last;
} Stmts;
typedef struct Declarators {
    Declarator *first, *last;
} Declarators;
typedef struct Arms {
    Arm *first, *last;
} Arms;

#define NO_EXPRS ((Exprs){0})
#define NO_STMTS ((Stmts){0})
#define NO_DECLARATORS ((Declarators){0})
#define NO_ARMS ((Arms){0})

#define DEFINE_APPEND(name, List, Item) \
    static inline List name(List list, Item *item) { /* NOLINT(bugprone-macro-parentheses) */ \
        if (list.last) \
            list.last->next = item; \
        return (List){list.first ? list.first : item, item}; \
    }
DEFINE_APPEND(exprs_add, Exprs, Expr)
DEFINE_APPEND(stmts_add, Stmts, Stmt)
DEFINE_APPEND(declarators_add, Declarators, Declarator)
DEFINE_APPEND(arms_add, Arms, Arm)
#undef DEFINE_APPEND

// Expressions. `close` is always the closing bracket.
Expr *ast_new_expr(Arena *arena, ExprKind kind, Span span);
Expr *ast_literal(Parser *p, Token literal);
Expr *ast_array(Parser *p, Token open, Exprs elements, Token close);
Expr *ast_name(Parser *p, Token name);
Expr *ast_index(Parser *p, Expr *array, Expr *index, Token close);
Expr *ast_call(Parser *p, Token name, Exprs arguments, Token close);
Expr *ast_group(Token open, Expr *inner, Token close);
Expr *ast_unary(Parser *p, Token op, Expr *operand);
Expr *ast_binary(Parser *p, Expr *left, Token op, Expr *right);
Expr *ast_cast(Parser *p, Token open, Token type, Expr *operand);
Expr *ast_conversion(Parser *p, Token function, Expr *operand, Token close);
Expr *ast_decimals(Parser *p, Token format, Expr *operand, Token close);

// Declarations. A declarator is made from its name, and then given its other parts.
Declarator *ast_declarator(Parser *p, Token name);
Declarator *ast_typed(Declarator *declarator, Token type);
Declarator *ast_with_brackets(Declarator *declarator, Token open, Expr *length, Token close);
Declarator *ast_with_value(Declarator *declarator, Expr *value);
Declarator *ast_result(Parser *p, Token type);  // A type alone. ast_named can name it.
Declarator *ast_named(Parser *p, Declarator *type, Token name);
Stmt *ast_declare(Parser *p, Token type, Declarators declarators);
Stmt *ast_declare_one(Parser *p, Token type, Declarator *declarator);
Stmt *ast_declare_together(Parser *p, Token keyword, Declarators declarators, Exprs values);
Stmt *ast_function(Parser *p, Token first, Declarator *result, Token name, Declarators parameters,
                   Block body);
Stmt *ast_main_block(Parser *p, Token keyword, Block body);
void ast_program(Parser *p, Stmts top);
void ast_script(Parser *p, Stmts statements);  // A program that is only statements.

// Statements. `op` is `=`, or a compound assignment such as `+=`.
Block ast_block(Token open, Stmts statements, Token close);
Block ast_case_body(Token colon, Stmts statements);
Stmt *ast_assign(Parser *p, Expr *target, Token op, Expr *value);
Stmt *ast_assign_chain(Parser *p, Exprs targets, Expr *value);
Stmt *ast_assign_together(Parser *p, Exprs targets, Exprs values);
Stmt *ast_call_statement(Parser *p, Expr *call);
Stmt *ast_print(Parser *p, Token keyword, Exprs arguments, Token close);
Stmt *ast_read(Parser *p, Token keyword, Exprs targets, Token close);
Stmt *ast_typed_read(Parser *p, Token keyword, Token type, Expr *target, Token close);
Arm *ast_arm(Parser *p, Token keyword, Expr *test, Block body);
Arm *ast_split_else_if(Parser *p, Token else_word, Token if_word, Expr *test, Block body);
Stmt *ast_if(Parser *p, Arms arms);
Stmt *ast_switch(Parser *p, Token keyword, Expr *subject, Arms arms, Token close);
Stmt *ast_while(Parser *p, Token keyword, Expr *condition, Block body);
Stmt *ast_do_while(Parser *p, Token keyword, Block body, Expr *condition, Token close);
Stmt *ast_for(Parser *p, Token keyword, Stmt *start, Expr *condition, Stmt *update, Block body);
Stmt *ast_jump(Parser *p, Token keyword);
Stmt *ast_return(Parser *p, Token keyword, Expr *value);

// A counted loop. Its counter is an existing variable, or one that it declares.
Counting *ast_counter(Parser *p, Token name);
Counting *ast_declared_counter(Parser *p, Declarator *declarator);
Counting *ast_range(Counting *loop, Expr *start, Expr *limit, Expr *step);
Counting *ast_inclusive(Counting *loop);
Stmt *ast_count(Parser *p, Token keyword, Counting *loop, Block body);

// Forms that a language's own listings use but its prose does not allow. Each is reported, with
// the edit that makes it standard.
void ast_nonstandard_bare_program(Parser *p, Stmts top);
Counting *ast_nonstandard_range(Parser *p, Counting *loop, Token assign, Expr *start, Expr *step,
                                Expr *limit);
Stmt *ast_nonstandard_declare(Parser *p, Token type, Declarators declarators);

#endif
