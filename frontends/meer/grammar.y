// Meer's grammar (specs/meer.md). The tokens are those of core/syntax/tokens.def, and
// core/syntax/prelude.y adds the rules for blocks and lists.

// Loosest first (ME5).
%left OR.
%left AND.
%right NOT.
%left EQUAL NOT_EQUAL.
%left LESS LESS_EQUAL GREATER GREATER_EQUAL.
%left PLUS MINUS.
%left TIMES DIVIDE.
%right SIGN.
%left LBRACKET.

// The program

program ::= functions(L). { ast_program(p, L); }

%type functions { Stmts }
functions(L) ::= . { L = NO_STMTS; }
functions(L) ::= functions(L) FUNCTION(K) NAME|ENTRY(N) parameters(P) COLON full_type(T) block(B).
    { L = stmts_add(L, ast_function(p, K, T, N, P, B)); }

%type parameters { Declarators }
parameters(L) ::= LPAREN RPAREN.                   { L = NO_DECLARATORS; }
parameters(L) ::= LPAREN parameter_list(P) RPAREN. { L = P; }

%type parameter_list { Declarators }
parameter_list(L) ::= VAR typed_name(V). { L = declarators_add(NO_DECLARATORS, V); }
parameter_list(L) ::= parameter_list(L) COMMA VAR typed_name(V). { L = declarators_add(L, V); }

// Declarations

type(T) ::= VOID|BOOL|CHAR|INT|FLOAT|STRING(K). { T = K; }

%type full_type { Declarator * }
full_type(D) ::= type(T). { D = ast_result(p, T); }
full_type(D) ::= type(T) LBRACKET(O) optional_expr(E) RBRACKET(C).
    { D = ast_with_brackets(ast_result(p, T), O, E, C); }

%type typed_name { Declarator * }
typed_name(V) ::= NAME(N) COLON full_type(T). { V = ast_named(p, T, N); }

%type variable { Declarator * }
variable(V) ::= typed_name(V).
variable(V) ::= NAME(N). { V = ast_declarator(p, N); }

%type variables { Declarators }
variables(L) ::= variable(V).                    { L = declarators_add(NO_DECLARATORS, V); }
variables(L) ::= variables(L) COMMA variable(V). { L = declarators_add(L, V); }

// Statements

%type statement { Stmt * }
statement(S) ::= VAR(K) variables(V) SEMICOLON. { S = ast_declare_together(p, K, V, NO_EXPRS); }
statement(S) ::= VAR(K) variables(V) ASSIGN some_exprs(E) SEMICOLON.
    { S = ast_declare_together(p, K, V, E); }
statement(S) ::= targets(T) ASSIGN some_exprs(E) SEMICOLON.    { S = ast_assign_together(p, T, E); }
statement(S) ::= call(C) SEMICOLON.                            { S = ast_call_statement(p, C); }
statement(S) ::= PRINT(K) LPAREN exprs(A) RPAREN(C) SEMICOLON. { S = ast_print(p, K, A, C); }
statement(S) ::= READ(K) LPAREN exprs(A) RPAREN(C) SEMICOLON.  { S = ast_read(p, K, A, C); }
statement(S) ::= RETURN(K) optional_expr(E) SEMICOLON.         { S = ast_return(p, K, E); }
statement(S) ::= WHILE(K) LPAREN expr(C) RPAREN block(B).      { S = ast_while(p, K, C, B); }
statement(S) ::= FOR(K) LPAREN range(R) RPAREN block(B).       { S = ast_count(p, K, R, B); }
statement(S) ::= arms(A).                                      { S = ast_if(p, A); }
statement(S) ::= arms(A) ELSE(K) block(B). { S = ast_if(p, arms_add(A, ast_arm(p, K, NULL, B))); }

%type arms { Arms }
arms(L) ::= IF(K) LPAREN expr(C) RPAREN block(B). { L = arms_add(NO_ARMS, ast_arm(p, K, C, B)); }
arms(L) ::= arms(L) ELSE_IF(K) LPAREN expr(C) RPAREN block(B). { L = arms_add(L, ast_arm(p, K, C, B)); }
arms(L) ::= arms(L) ELSE(K) IF(I) LPAREN expr(C) RPAREN block(B).
    { L = arms_add(L, ast_split_else_if(p, K, I, C, B)); }

// ME8
%type range { Counting * }
range(R) ::= VAR variable(V) ASSIGN expr(A) COMMA expr(Z) step(D).
    { R = ast_range(ast_declared_counter(p, V), A, Z, D); }
range(R) ::= NAME(N) ASSIGN expr(A) COMMA expr(Z) step(D). { R = ast_range(ast_counter(p, N), A, Z, D); }
range(R) ::= NAME(N) COMMA expr(Z) step(D).             { R = ast_range(ast_counter(p, N), NULL, Z, D); }

%type step { Expr * }
step(S) ::= .              { S = NULL; }
step(S) ::= COMMA expr(E). { S = E; }

%type targets { Exprs }
targets(L) ::= target(T).                  { L = exprs_add(NO_EXPRS, T); }
targets(L) ::= targets(L) COMMA target(T). { L = exprs_add(L, T); }

%type target { Expr * }
target(T) ::= NAME(N).                              { T = ast_name(p, N); }
target(T) ::= NAME(N) LBRACKET expr(I) RBRACKET(C). { T = ast_index(p, ast_name(p, N), I, C); }

// Expressions

%type call { Expr * }
call(E) ::= NAME(N) LPAREN exprs(A) RPAREN(C).  { E = ast_call(p, N, A, C); }
call(E) ::= ENTRY(N) LPAREN exprs(A) RPAREN(C). { E = ast_call(p, N, A, C); }

%type expr { Expr * }
expr(E) ::= call(E).
expr(E) ::= NAME(N).                                { E = ast_name(p, N); }
expr(E) ::= INT_LITERAL|FLOAT_LITERAL|CHAR_LITERAL|STRING_LITERAL|TRUE|FALSE(L).
    { E = ast_literal(p, L); }
expr(E) ::= LBRACKET(O) exprs(L) RBRACKET(C).       { E = ast_array(p, O, L, C); }
expr(E) ::= LPAREN(O) expr(I) RPAREN(C).            { E = ast_group(O, I, C); }
expr(E) ::= TO_BOOL|TO_CHAR|TO_INT|TO_FLOAT|TO_STRING(F) LPAREN expr(V) RPAREN(C).
    { E = ast_conversion(p, F, V, C); }
expr(E) ::= expr(V) LBRACKET expr(I) RBRACKET(C).   { E = ast_index(p, V, I, C); }
expr(E) ::= PLUS|MINUS(O) expr(V). [SIGN]           { E = ast_unary(p, O, V); }
expr(E) ::= expr(L) TIMES|DIVIDE(O) expr(R).        { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) PLUS|MINUS(O) expr(R).          { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) LESS|LESS_EQUAL|GREATER|GREATER_EQUAL(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) EQUAL|NOT_EQUAL(O) expr(R).     { E = ast_binary(p, L, O, R); }
expr(E) ::= NOT(O) expr(V).                         { E = ast_unary(p, O, V); }
expr(E) ::= expr(L) AND(O) expr(R).                 { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) OR(O) expr(R).                  { E = ast_binary(p, L, O, R); }
