// PYragua's grammar (specs/pyragua.md). The tokens are those of core/syntax/tokens.def, and
// core/syntax/prelude.y adds the rules for blocks and lists.

// Loosest first (PY4).
%left AND OR.
%left EQUAL NOT_EQUAL.
%left LESS LESS_EQUAL GREATER GREATER_EQUAL.
%right NOT.
%left CONCAT.
%left PLUS MINUS.
%left REMAINDER POWER.
%left TIMES DIVIDE.
%right SIGN.

// The program

program ::= items(L). { ast_program(p, L); }

%type items { Stmts }
items(L) ::= .                 { L = NO_STMTS; }
items(L) ::= items(L) item(I). { L = stmts_add(L, I); }

%type item { Stmt * }
item(S) ::= declaration(S) SEMICOLON.
item(S) ::= FUNCTION(K) type(T) NAME|ENTRY(N) parameters(P) block(B).
    { S = ast_function(p, K, ast_result(p, T), N, P, B); }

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
declaration(S) ::= type(T) variable(V). { S = ast_declare_one(p, T, V); }
declaration(S) ::= type(T) variable(V) ASSIGN expr(E).
    { S = ast_declare_one(p, T, ast_with_value(V, E)); }

%type variable { Declarator * }
variable(V) ::= NAME(N). { V = ast_declarator(p, N); }
variable(V) ::= NAME(N) LBRACKET(O) optional_expr(E) RBRACKET(C).
    { V = ast_with_brackets(ast_declarator(p, N), O, E, C); }

// Statements

%type statement { Stmt * }
statement(S) ::= declaration(S) SEMICOLON.
statement(S) ::= target(T) ASSIGN(O) expr(E) SEMICOLON.       { S = ast_assign(p, T, O, E); }
statement(S) ::= call(C) SEMICOLON.                           { S = ast_call_statement(p, C); }
statement(S) ::= PRINT|PRINT_LINE(K) LPAREN exprs(A) RPAREN(C) SEMICOLON.
    { S = ast_print(p, K, A, C); }
statement(S) ::= READ(K) LPAREN exprs(A) RPAREN(C) SEMICOLON. { S = ast_read(p, K, A, C); }
statement(S) ::= BREAK(K) SEMICOLON.                          { S = ast_jump(p, K); }
statement(S) ::= RETURN(K) optional_expr(E) SEMICOLON.        { S = ast_return(p, K, E); }
statement(S) ::= WHILE(K) LPAREN expr(C) RPAREN block(B).     { S = ast_while(p, K, C, B); }
statement(S) ::= FOR(K) LPAREN range(R) RPAREN block(B).      { S = ast_count(p, K, R, B); }
statement(S) ::= arms(A).                                     { S = ast_if(p, A); }
statement(S) ::= arms(A) ELSE(K) block(B). { S = ast_if(p, arms_add(A, ast_arm(p, K, NULL, B))); }

%type arms { Arms }
arms(L) ::= IF(K) LPAREN expr(C) RPAREN block(B). { L = arms_add(NO_ARMS, ast_arm(p, K, C, B)); }
arms(L) ::= arms(L) ELSE(K) IF(I) LPAREN expr(C) RPAREN block(B).
    { L = arms_add(L, ast_split_else_if(p, K, I, C, B)); }

// PY8
%type range { Counting * }
range(R) ::= counter(I) COMMA expr(A) COMMA expr(Z).               { R = ast_range(I, A, Z, NULL); }
range(R) ::= counter(I) COMMA expr(A) COMMA expr(Z) COMMA expr(D). { R = ast_range(I, A, Z, D); }
range(R) ::= counter(I) ASSIGN(O) expr(A) COMMA expr(D) COMMA expr(Z).
    { R = ast_nonstandard_range(p, I, O, A, D, Z); }

%type counter { Counting * }
counter(I) ::= NAME(N).         { I = ast_counter(p, N); }
counter(I) ::= type(T) NAME(N). { I = ast_declared_counter(p, ast_typed(ast_declarator(p, N), T)); }

// Expressions

%type target { Expr * }
target(T) ::= NAME(N).                              { T = ast_name(p, N); }
target(T) ::= NAME(N) LBRACKET expr(I) RBRACKET(C). { T = ast_index(p, ast_name(p, N), I, C); }

%type call { Expr * }
call(E) ::= NAME(N) LPAREN exprs(A) RPAREN(C).  { E = ast_call(p, N, A, C); }
call(E) ::= ENTRY(N) LPAREN exprs(A) RPAREN(C). { E = ast_call(p, N, A, C); }

%type expr { Expr * }
expr(E) ::= target(E).
expr(E) ::= call(E).
expr(E) ::= INT_LITERAL|FLOAT_LITERAL|CHAR_LITERAL|STRING_LITERAL|TRUE|FALSE|NOTHING(L).
    { E = ast_literal(p, L); }
expr(E) ::= LBRACKET(O) exprs(L) RBRACKET(C).   { E = ast_array(p, O, L, C); }
expr(E) ::= LPAREN(O) expr(I) RPAREN(C).        { E = ast_group(O, I, C); }
expr(E) ::= MINUS(O) expr(V). [SIGN]            { E = ast_unary(p, O, V); }
expr(E) ::= expr(L) TIMES|DIVIDE(O) expr(R).    { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) REMAINDER|POWER(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) PLUS|MINUS(O) expr(R).      { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) CONCAT(O) expr(R).          { E = ast_binary(p, L, O, R); }
expr(E) ::= NOT(O) expr(V).                     { E = ast_unary(p, O, V); }
expr(E) ::= expr(L) LESS|LESS_EQUAL|GREATER|GREATER_EQUAL(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) EQUAL|NOT_EQUAL(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) AND|OR(O) expr(R).          { E = ast_binary(p, L, O, R); }
