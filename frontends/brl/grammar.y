// BRLanguage's grammar (specs/brl.md). The tokens are those of core/syntax/tokens.def, and
// core/syntax/prelude.y adds the rules for blocks and lists.

// Loosest first (BR7).
%left OR.
%left AND.
%left EQUAL NOT_EQUAL.
%left LESS LESS_EQUAL GREATER GREATER_EQUAL.
%left CONCAT.
%left PLUS MINUS.
%left TIMES DIVIDE.
%right NOT.

// The program

program ::= items(L). { ast_program(p, L); }

%type items { Stmts }
items(L) ::= .                 { L = NO_STMTS; }
items(L) ::= items(L) item(I). { L = stmts_add(L, I); }

%type item { Stmt * }
item(S) ::= declaration(S) SEMICOLON.
item(S) ::= type(T) FUNCTION NAME|ENTRY(N) parameters(P) block(B) optional_semicolon.
    { S = ast_function(p, T, ast_result(p, T), N, P, B); }

// BR5
optional_semicolon ::= .
optional_semicolon ::= SEMICOLON.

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
statement(S) ::= assignment(S) SEMICOLON.
statement(S) ::= compound(S) optional_semicolon.
statement(S) ::= call(C) SEMICOLON.                            { S = ast_call_statement(p, C); }
statement(S) ::= PRINT(K) LPAREN exprs(A) RPAREN(C) SEMICOLON. { S = ast_print(p, K, A, C); }
statement(S) ::= READ(K) LPAREN type(T) COMMA expr(E) RPAREN(C) SEMICOLON.
    { S = ast_typed_read(p, K, T, E, C); }
statement(S) ::= RETURN(K) optional_expr(E) SEMICOLON.         { S = ast_return(p, K, E); }
statement(S) ::= DO(K) block(B) WHILE LPAREN expr(E) RPAREN(C) SEMICOLON.
    { S = ast_do_while(p, K, B, E, C); }

%type compound { Stmt * }
compound(S) ::= WHILE(K) LPAREN expr(C) RPAREN block(B). { S = ast_while(p, K, C, B); }
compound(S) ::= FOR(K) LPAREN start(A) COMMA optional_expr(C) COMMA update(U) RPAREN block(B).
    { S = ast_for(p, K, A, C, U, B); }
compound(S) ::= arms(A).                  { S = ast_if(p, A); }
compound(S) ::= arms(A) ELSE(K) block(B). { S = ast_if(p, arms_add(A, ast_arm(p, K, NULL, B))); }

// BR6
%type arms { Arms }
arms(L) ::= IF(K) LPAREN expr(C) RPAREN block(B). { L = arms_add(NO_ARMS, ast_arm(p, K, C, B)); }
arms(L) ::= arms(L) ELSE_IF(K) LPAREN expr(C) RPAREN block(B). { L = arms_add(L, ast_arm(p, K, C, B)); }
arms(L) ::= arms(L) ELSE(K) LPAREN expr(C) RPAREN block(B).    { L = arms_add(L, ast_arm(p, K, C, B)); }
arms(L) ::= arms(L) ELSE(K) IF(I) LPAREN expr(C) RPAREN block(B).
    { L = arms_add(L, ast_split_else_if(p, K, I, C, B)); }

// BR8
%type assignment { Stmt * }
assignment(S) ::= targets(T) expr(E). { S = ast_assign_chain(p, T, E); }

%type targets { Exprs }
targets(L) ::= target(T) ASSIGN.            { L = exprs_add(NO_EXPRS, T); }
targets(L) ::= targets(L) target(T) ASSIGN. { L = exprs_add(L, T); }

// BR10
%type start { Stmt * }
start(S) ::= declaration(S).
start(S) ::= update(S).

%type update { Stmt * }
update(S) ::= . { S = NULL; }
update(S) ::= assignment(S).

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
expr(E) ::= INT_LITERAL|FLOAT_LITERAL|CHAR_LITERAL|STRING_LITERAL|TRUE|FALSE(L).
    { E = ast_literal(p, L); }
expr(E) ::= LBRACKET(O) exprs(L) RBRACKET(C).   { E = ast_array(p, O, L, C); }
expr(E) ::= LPAREN(O) expr(I) RPAREN(C).        { E = ast_group(O, I, C); }
expr(E) ::= NOT|MINUS(O) expr(V). [NOT]         { E = ast_unary(p, O, V); }
expr(E) ::= expr(L) TIMES|DIVIDE(O) expr(R).    { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) PLUS|MINUS(O) expr(R).      { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) CONCAT(O) expr(R).          { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) LESS|LESS_EQUAL|GREATER|GREATER_EQUAL(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) EQUAL|NOT_EQUAL(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) AND(O) expr(R).             { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) OR(O) expr(R).              { E = ast_binary(p, L, O, R); }
