
// The Makefile appends this to every grammar: the settings that make lemon's parser fit
// core/syntax/grammar.h. An action's `p` is the Parser.

%token_prefix TOKEN_
%token_type { Token }
%default_type { Token }
%extra_context { Parser *p }
%stack_size 20000

%include {
#ifndef NDEBUG
#define NDEBUG
#endif
#include <assert.h>  // The Makefile removes the one that lemon adds.
#undef NDEBUG  // Or lemon leaves out the names of the rules.
#include "core/syntax/grammar.h"

#include <stdio.h>

#define GLUE_JOIN(prefix, suffix) prefix##suffix
#define GLUE_NAME(prefix, suffix) GLUE_JOIN(prefix, suffix)

// Once these are private, the C compiler sees that tracing is never on, and inlines the parser.
static inline void GLUE_NAME(FRONTEND, _parseTrace)(FILE *, char *);
static inline void GLUE_NAME(FRONTEND, _parse)(void *, int, Token);
}

%syntax_error { p->rejected = true; }
%stack_overflow { p->overflowed = true; }

%code {
#include "core/syntax/lemon_glue.h"
}

// Every grammar has an `expr` and a `statement`, and gets these rules for nothing.

%type optional_expr { Expr * }
optional_expr(E) ::= . { E = NULL; }
optional_expr(E) ::= expr(E).

%type exprs { Exprs }
exprs(L) ::= . { L = NO_EXPRS; }
exprs(L) ::= some_exprs(L).

%type some_exprs { Exprs }
some_exprs(L) ::= expr(E).                     { L = exprs_add(NO_EXPRS, E); }
some_exprs(L) ::= some_exprs(L) COMMA expr(E). { L = exprs_add(L, E); }

%type statements { Stmts }
statements(L) ::= .                           { L = NO_STMTS; }
statements(L) ::= statements(L) statement(S). { L = stmts_add(L, S); }

%type block { Block }
block(B) ::= BEGIN(O) statements(S) END(C). { B = ast_block(O, S, C); }
