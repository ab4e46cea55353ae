// The grammar of elder, for lemon. An action only builds the tree, with the constructors of
// core/syntax/build.h. Types, scopes and recovery from errors are educ's business.
// core/syntax/prelude.y adds `block`, `statements`, `exprs` and `optional_expr`.

// Loosest first. printer.c has the same order.
%left OR.
%left AND.
%right NOT.
%left EQUAL NOT_EQUAL.
%left LESS LESS_EQUAL GREATER GREATER_EQUAL.
%left PLUS MINUS.
%left TIMES DIVIDE REMAINDER.
%right SIGN.

// A program is global variables and functions.

program ::= items(L). { ast_program(p, L); }

%type items { Stmts }
items(L) ::= .                        { L = NO_STMTS; }
items(L) ::= items(L) declaration(D). { L = stmts_add(L, D); }
items(L) ::= items(L) FUNCTION(K) NAME|ENTRY(N) LPAREN parameters(P) RPAREN COLON type(T) block(B).
    { L = stmts_add(L, ast_function(p, K, T, N, P, B)); }

%type parameters { Declarators }
parameters(L) ::= . { L = NO_DECLARATORS; }
parameters(L) ::= some_parameters(L).

%type some_parameters { Declarators }
some_parameters(L) ::= variable(V).                          { L = declarators_add(NO_DECLARATORS, V); }
some_parameters(L) ::= some_parameters(L) COMMA variable(V). { L = declarators_add(L, V); }

// Declarations: `var n: int = 1;` and `var v: int[10];`

scalar(T) ::= VOID|BOOL|CHAR|INT|FLOAT|STRING(K). { T = K; }

%type type { Declarator * }
type(D) ::= scalar(T). { D = ast_result(p, T); }
type(D) ::= scalar(T) LBRACKET(O) optional_expr(E) RBRACKET(C).
    { D = ast_with_brackets(ast_result(p, T), O, E, C); }

%type variable { Declarator * }
variable(V) ::= NAME(N) COLON type(T). { V = ast_named(p, T, N); }

%type declaration { Stmt * }
declaration(S) ::= VAR(K) variable(V) SEMICOLON.
    { S = ast_declare_together(p, K, declarators_add(NO_DECLARATORS, V), NO_EXPRS); }
declaration(S) ::= VAR(K) variable(V) ASSIGN expr(E) SEMICOLON.
    { S = ast_declare_together(p, K, declarators_add(NO_DECLARATORS, V), exprs_add(NO_EXPRS, E)); }

// Statements

%type statement { Stmt * }
statement(S) ::= declaration(S).
statement(S) ::= target(T) ASSIGN(O) expr(E) SEMICOLON.       { S = ast_assign(p, T, O, E); }
statement(S) ::= call(C) SEMICOLON.                           { S = ast_call_statement(p, C); }
statement(S) ::= READ(K) LPAREN exprs(A) RPAREN(C) SEMICOLON. { S = ast_read(p, K, A, C); }
statement(S) ::= PRINT|PRINT_LINE(K) LPAREN exprs(A) RPAREN(C) SEMICOLON.
    { S = ast_print(p, K, A, C); }
statement(S) ::= RETURN(K) optional_expr(E) SEMICOLON.    { S = ast_return(p, K, E); }
statement(S) ::= BREAK(K) SEMICOLON.                      { S = ast_jump(p, K); }
statement(S) ::= WHILE(K) LPAREN expr(C) RPAREN block(B). { S = ast_while(p, K, C, B); }
statement(S) ::= arms(A).                                 { S = ast_if(p, A); }
statement(S) ::= arms(A) ELSE(K) block(B). { S = ast_if(p, arms_add(A, ast_arm(p, K, NULL, B))); }

// An `if`, and each `else if` after it.
%type arms { Arms }
arms(L) ::= IF(K) LPAREN expr(C) RPAREN block(B). { L = arms_add(NO_ARMS, ast_arm(p, K, C, B)); }
arms(L) ::= arms(L) ELSE(K) IF LPAREN expr(C) RPAREN block(B).
    { L = arms_add(L, ast_arm(p, K, C, B)); }

// Expressions

%type target { Expr * }
target(T) ::= NAME(N).                              { T = ast_name(p, N); }
target(T) ::= NAME(N) LBRACKET expr(I) RBRACKET(C). { T = ast_index(p, ast_name(p, N), I, C); }

%type call { Expr * }
call(E) ::= NAME(N) LPAREN exprs(A) RPAREN(C). { E = ast_call(p, N, A, C); }

%type expr { Expr * }
expr(E) ::= target(E).
expr(E) ::= call(E).
expr(E) ::= INT_LITERAL|FLOAT_LITERAL|CHAR_LITERAL|STRING_LITERAL|TRUE|FALSE(L).
    { E = ast_literal(p, L); }
expr(E) ::= LBRACKET(O) exprs(L) RBRACKET(C).          { E = ast_array(p, O, L, C); }
expr(E) ::= LPAREN(O) expr(I) RPAREN(C).               { E = ast_group(O, I, C); }
expr(E) ::= MINUS(O) expr(V). [SIGN]                   { E = ast_unary(p, O, V); }
expr(E) ::= NOT(O) expr(V).                            { E = ast_unary(p, O, V); }
expr(E) ::= expr(L) TIMES|DIVIDE|REMAINDER(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) PLUS|MINUS(O) expr(R).             { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) EQUAL|NOT_EQUAL(O) expr(R).        { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) AND(O) expr(R).                    { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) OR(O) expr(R).                     { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) LESS|LESS_EQUAL|GREATER|GREATER_EQUAL(O) expr(R).
    { E = ast_binary(p, L, O, R); }
