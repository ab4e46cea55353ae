// DL's grammar (specs/dl.md). The tokens are those of core/syntax/tokens.def, and
// core/syntax/prelude.y adds the rules for blocks and lists.

// Loosest first.
%left OR.
%left AND.
%left EQUAL NOT_EQUAL.
%left LESS LESS_EQUAL GREATER GREATER_EQUAL.
%left PLUS MINUS.
%left TIMES DIVIDE QUOTIENT REMAINDER.
%right POWER.
%right NOT.

// The program

program ::= PROGRAM top_level(T) END_PROGRAM. { ast_program(p, T); }
program ::= top_level(T).                     { ast_nonstandard_bare_program(p, T); }

%type top_level { Stmts }
top_level(T) ::= items(I) ENTRY(K) block(B). { T = stmts_add(I, ast_main_block(p, K, B)); }

%type items { Stmts }
items(L) ::= .                 { L = NO_STMTS; }
items(L) ::= items(L) item(I). { L = stmts_add(L, I); }

%type item { Stmt * }
item(S) ::= declaration(S) SEMICOLON.
item(S) ::= assignment(S) SEMICOLON.
item(S) ::= FUNCTION(K) type(T) NAME(N) parameters(P) block(B).
    { S = ast_function(p, K, ast_result(p, T), N, P, B); }
item(S) ::= type(T) FUNCTION NAME(N) parameters(P) block(B).
    { S = ast_function(p, T, ast_result(p, T), N, P, B); }

%type parameters { Declarators }
parameters(L) ::= LPAREN RPAREN.                   { L = NO_DECLARATORS; }
parameters(L) ::= LPAREN parameter_list(P) RPAREN. { L = P; }

%type parameter_list { Declarators }
parameter_list(L) ::= type(T) variable(V). { L = declarators_add(NO_DECLARATORS, ast_typed(V, T)); }
parameter_list(L) ::= parameter_list(L) COMMA type(T) variable(V).
    { L = declarators_add(L, ast_typed(V, T)); }

// Declarations

type(T) ::= VOID|BOOL|CHAR|INT|FLOAT|STRING(K). { T = K; }

%type declaration { Stmt * }
declaration(S) ::= type(T) declarators(D). { S = ast_declare(p, T, D); }

%type declarators { Declarators }
declarators(L) ::= declarator(D).                      { L = declarators_add(NO_DECLARATORS, D); }
declarators(L) ::= declarators(L) COMMA declarator(D). { L = declarators_add(L, D); }

%type declarator { Declarator * }
declarator(D) ::= variable(D).
declarator(D) ::= variable(V) ASSIGN expr(E). { D = ast_with_value(V, E); }

%type variable { Declarator * }
variable(V) ::= NAME(N). { V = ast_declarator(p, N); }
variable(V) ::= NAME(N) LBRACKET(O) optional_expr(E) RBRACKET(C).
    { V = ast_with_brackets(ast_declarator(p, N), O, E, C); }

// Statements

%type statement { Stmt * }
statement(S) ::= declaration(S) SEMICOLON.
statement(S) ::= assignment(S) SEMICOLON.
statement(S) ::= call(C) SEMICOLON.                           { S = ast_call_statement(p, C); }
statement(S) ::= PRINT(K) LPAREN exprs(A) RPAREN(C) SEMICOLON. { S = ast_print(p, K, A, C); }
statement(S) ::= READ(K) LPAREN exprs(A) RPAREN(C) SEMICOLON.  { S = ast_read(p, K, A, C); }
statement(S) ::= BREAK|CONTINUE(K) SEMICOLON.                 { S = ast_jump(p, K); }
statement(S) ::= RETURN(K) optional_expr(E) SEMICOLON.        { S = ast_return(p, K, E); }
statement(S) ::= WHILE(K) LPAREN expr(C) RPAREN block(B).     { S = ast_while(p, K, C, B); }
statement(S) ::= FOR(K) NAME(N) FROM expr(A) TO expr(Z) step(D) block(B).
    { S = ast_count(p, K, ast_inclusive(ast_range(ast_counter(p, N), A, Z, D)), B); }
statement(S) ::= arms(A). { S = ast_if(p, A); }
statement(S) ::= arms(A) ELSE(K) block(B). { S = ast_if(p, arms_add(A, ast_arm(p, K, NULL, B))); }
statement(S) ::= SWITCH(K) expr(E) BEGIN cases(A) END(C). { S = ast_switch(p, K, E, A, C); }
statement(S) ::= SWITCH(K) expr(E) BEGIN cases(A) DEFAULT(D) case_body(B) END(C).
    { S = ast_switch(p, K, E, arms_add(A, ast_arm(p, D, NULL, B)), C); }

%type assignment { Stmt * }
assignment(S) ::= target(T) ASSIGN|PLUS_ASSIGN|MINUS_ASSIGN|TIMES_ASSIGN|DIVIDE_ASSIGN(O) expr(E).
    { S = ast_assign(p, T, O, E); }

%type step { Expr * }
step(S) ::= .             { S = NULL; }
step(S) ::= STEP expr(E). { S = E; }

%type arms { Arms }
arms(L) ::= IF(K) LPAREN expr(C) RPAREN block(B). { L = arms_add(NO_ARMS, ast_arm(p, K, C, B)); }
arms(L) ::= arms(L) ELSE(K) IF(I) LPAREN expr(C) RPAREN block(B).
    { L = arms_add(L, ast_split_else_if(p, K, I, C, B)); }

%type cases { Arms }
cases(L) ::= .                                      { L = NO_ARMS; }
cases(L) ::= cases(L) CASE(K) expr(V) case_body(B). { L = arms_add(L, ast_arm(p, K, V, B)); }

%type case_body { Block }
case_body(B) ::= COLON(C) statements(S). { B = ast_case_body(C, S); }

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
expr(E) ::= LBRACKET(O) exprs(L) RBRACKET(C).        { E = ast_array(p, O, L, C); }
expr(E) ::= LPAREN(O) expr(I) RPAREN(C).             { E = ast_group(O, I, C); }
expr(E) ::= DECIMALS(F) LPAREN expr(V) RPAREN(C).    { E = ast_decimals(p, F, V, C); }
expr(E) ::= LPAREN(O) type(T) RPAREN expr(V). [NOT]  { E = ast_cast(p, O, T, V); }
expr(E) ::= NOT|MINUS(O) expr(V). [NOT]              { E = ast_unary(p, O, V); }
expr(E) ::= expr(L) POWER(O) expr(R).                { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) TIMES|DIVIDE|QUOTIENT|REMAINDER(O) expr(R).       { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) PLUS|MINUS(O) expr(R).                            { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) LESS|LESS_EQUAL|GREATER|GREATER_EQUAL(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) EQUAL|NOT_EQUAL(O) expr(R).      { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) AND(O) expr(R).                  { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) OR(O) expr(R).                   { E = ast_binary(p, L, O, R); }
