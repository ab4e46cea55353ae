// NOME's grammar (specs/nome.md). The tokens are those of core/syntax/tokens.def, and
// core/syntax/prelude.y adds the rules for blocks and lists.

// Loosest first (NO3).
%left EQUAL NOT_EQUAL.
%left LESS LESS_EQUAL GREATER GREATER_EQUAL.
%left BIT_OR.
%left BIT_XOR.
%left BIT_AND.
%left SHIFT_LEFT SHIFT_RIGHT.
%left PLUS MINUS.
%left TIMES DIVIDE REMAINDER.
%right NOT.

program ::= statements(S). { ast_script(p, S); }

// Statements

%type statement { Stmt * }
statement(S) ::= assignment(S) SEMICOLON.
statement(S) ::= BOOL|CHAR|INT|FLOAT(T) declarators(D) SEMICOLON.
    { S = ast_nonstandard_declare(p, T, D); }
statement(S) ::= PRINT(K) LPAREN exprs(A) RPAREN(C) SEMICOLON. { S = ast_print(p, K, A, C); }
statement(S) ::= READ(K) LPAREN optional_expr(T) RPAREN(C) SEMICOLON.
    { S = ast_read(p, K, exprs_add(NO_EXPRS, T), C); }
statement(S) ::= BREAK(K) SEMICOLON.                           { S = ast_jump(p, K); }
statement(S) ::= WHILE(K) LPAREN expr(C) RPAREN block(B).      { S = ast_while(p, K, C, B); }
statement(S) ::= FOR(K) LPAREN assignment(A) SEMICOLON expr(C) SEMICOLON assignment(U) RPAREN block(B).
    { S = ast_for(p, K, A, C, U, B); }
statement(S) ::= arms(A).                                      { S = ast_if(p, A); }
statement(S) ::= arms(A) ELSE(K) block(B). { S = ast_if(p, arms_add(A, ast_arm(p, K, NULL, B))); }

%type assignment { Stmt * }
assignment(S) ::= NAME(N) ASSIGN(O) expr(E). { S = ast_assign(p, ast_name(p, N), O, E); }

%type arms { Arms }
arms(L) ::= IF(K) LPAREN expr(C) RPAREN block(B). { L = arms_add(NO_ARMS, ast_arm(p, K, C, B)); }
arms(L) ::= arms(L) ELSE(K) IF(I) LPAREN expr(C) RPAREN block(B).
    { L = arms_add(L, ast_split_else_if(p, K, I, C, B)); }

// NO2: only one name, with no value, is standard.
%type declarators { Declarators }
declarators(L) ::= declarator(D).                      { L = declarators_add(NO_DECLARATORS, D); }
declarators(L) ::= declarators(L) COMMA declarator(D). { L = declarators_add(L, D); }

%type declarator { Declarator * }
declarator(D) ::= NAME(N).                { D = ast_declarator(p, N); }
declarator(D) ::= NAME(N) ASSIGN expr(E). { D = ast_with_value(ast_declarator(p, N), E); }

// Expressions. No operator takes a string and no variable holds one, so it can only be printed.

%type expr { Expr * }
expr(E) ::= NAME(N).                                   { E = ast_name(p, N); }
expr(E) ::= INT_LITERAL|FLOAT_LITERAL|CHAR_LITERAL|STRING_LITERAL(L). { E = ast_literal(p, L); }
expr(E) ::= LPAREN(O) expr(I) RPAREN(C).               { E = ast_group(O, I, C); }
expr(E) ::= NOT|MINUS(O) expr(V). [NOT]                { E = ast_unary(p, O, V); }
expr(E) ::= expr(L) TIMES|DIVIDE|REMAINDER(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) PLUS|MINUS(O) expr(R).             { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) SHIFT_LEFT|SHIFT_RIGHT(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) BIT_AND(O) expr(R).                { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) BIT_XOR(O) expr(R).                { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) BIT_OR(O) expr(R).                 { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) LESS|LESS_EQUAL|GREATER|GREATER_EQUAL(O) expr(R). { E = ast_binary(p, L, O, R); }
expr(E) ::= expr(L) EQUAL|NOT_EQUAL(O) expr(R).        { E = ast_binary(p, L, O, R); }
