// The re2c settings and rules that every lexer shares. A lexer ends its own rules with
// `!use:common;`, so that those rank first.

/*!re2c
    re2c:api:style = free-form;
    re2c:define:YYCTYPE = "unsigned char";
    re2c:define:YYCURSOR = lexer->cursor;
    re2c:define:YYMARKER = lexer->marker;
    re2c:define:YYCTXMARKER = lexer->context;
    re2c:define:YYLIMIT = lexer->limit;
    re2c:yyfill:enable = 0;
    re2c:eof = 0;

    letter = [A-Za-z];
    digit = [0-9];
    blank = [ \t\n\v\f];
    rest_of_line = [^\n]*;
    float = digit+ "." digit+;

    // In UTF-8: the accented Latin letters, the ordinals, and the accents that combine.
    accented = [\xC3] [\x80-\x96\x98-\xB6\xB8-\xBF] | [\xC4-\xC9\xCC] [\x80-\xBF] | [\xC2] [\xAA\xBA];
    typographic_quote = [\xE2] [\x80] [\x98\x99\x9C\x9D];
*/

/*!rules:re2c:common
    blank+  { continue; }
    $       { return TOKEN_EOF; }

    "("     { return TOKEN_LPAREN; }
    ")"     { return TOKEN_RPAREN; }
    "["     { return TOKEN_LBRACKET; }
    "]"     { return TOKEN_RBRACKET; }
    ","     { return TOKEN_COMMA; }
    ";"     { return TOKEN_SEMICOLON; }
    ":"     { return TOKEN_COLON; }
    "="     { return TOKEN_ASSIGN; }
    "+"     { return TOKEN_PLUS; }
    "-"     { return TOKEN_MINUS; }
    "*"     { return TOKEN_TIMES; }
    "/"     { return TOKEN_DIVIDE; }
    "=="    { return TOKEN_EQUAL; }
    "<"     { return TOKEN_LESS; }
    "<="    { return TOKEN_LESS_EQUAL; }
    ">"     { return TOKEN_GREATER; }
    ">="    { return TOKEN_GREATER_EQUAL; }

    digit+                    { return lexer_int(lexer); }
    float                     { return lexer_float(lexer); }
    ["'] | typographic_quote  { return lexer_quoted(lexer); }

    // Mistakes. These match only where they are longer than all that the language accepts.
    (letter | accented | "_") (letter | accented | digit | "_")*
        { return lexer_malformed_name(lexer); }
    (digit+ ("." digit*)? | "." digit+) (letter (letter | digit | "_")* | [eE] [+-] digit+)?
        { return lexer_malformed_number(lexer); }
    digit{1,3} ("." digit{3}){2,} ("," digit+)?  { return lexer_malformed_number(lexer); }
    "\x1B[" [0-9;]* [mK]  { lexer_colour_code(lexer); continue; }
    // One rule, since re2c warns of one that a language's own comments leave no text for.
    "//" | "#"  { if (lexer_foreign_comment(lexer)) continue;
                  return *lexer->start == '/' ? TOKEN_DIVIDE : TOKEN_INVALID; }
    "/*"        { lexer_block_comment(lexer); continue; }
    *   { return lexer_stray_character(lexer); }
*/
