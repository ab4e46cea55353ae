// DL's tokens (specs/dl.md). Words in single quotes match in either letter case.
#include "core/syntax/lexer.h"

/*!include:re2c "core/syntax/common.re" */

TokenKind dl_scan(Lexer *lexer) {
    for (;;) {
        lexer->start = lexer->cursor;
        /*!re2c
            'pgm'       { return TOKEN_PROGRAM; }
            'end_pgm'   { return lexer_last_token(lexer, TOKEN_END_PROGRAM); }
            'main'      { return TOKEN_ENTRY; }
            'func'      { return TOKEN_FUNCTION; }
            'return'    { return TOKEN_RETURN; }
            'if'        { return TOKEN_IF; }
            'else'      { return TOKEN_ELSE; }
            'switch'    { return TOKEN_SWITCH; }
            'case'      { return TOKEN_CASE; }
            'default'   { return TOKEN_DEFAULT; }
            'while'     { return TOKEN_WHILE; }
            'repeat'    { return TOKEN_FOR; }
            'from'      { return TOKEN_FROM; }
            'to'        { return TOKEN_TO; }
            'step'      { return TOKEN_STEP; }
            'break'     { return TOKEN_BREAK; }
            'continue'  { return TOKEN_CONTINUE; }
            'print'     { return TOKEN_PRINT; }
            'read'      { return TOKEN_READ; }
            'void'      { return TOKEN_VOID; }
            'bool'      { return TOKEN_BOOL; }
            'char'      { return TOKEN_CHAR; }
            'int'       { return TOKEN_INT; }
            'real'      { return TOKEN_FLOAT; }
            'string'    { return TOKEN_STRING; }
            'true'      { return TOKEN_TRUE; }
            'false'     { return TOKEN_FALSE; }
            'and'       { return TOKEN_AND; }
            'or'        { return TOKEN_OR; }
            'not'       { return TOKEN_NOT; }
            'div'       { return TOKEN_QUOTIENT; }
            'mod'       { return TOKEN_REMAINDER; }
            'array' | 'null' { return TOKEN_RESERVED; }

            "{"   { return TOKEN_BEGIN; }
            "}"   { return TOKEN_END; }
            "**"  { return TOKEN_POWER; }
            "<>"  { return TOKEN_NOT_EQUAL; }
            "+="  { return TOKEN_PLUS_ASSIGN; }
            "-="  { return TOKEN_MINUS_ASSIGN; }
            "*="  { return TOKEN_TIMES_ASSIGN; }
            "/="  { return TOKEN_DIVIDE_ASSIGN; }

            letter (letter | digit)*  { return TOKEN_NAME; }
            (digit+ | float) 'f'      { return lexer_float(lexer); }
            "%." digit 'f'            { return lexer_decimals(lexer); }
            "//" rest_of_line         { lexer_comment(lexer); continue; }

            !use:common;
        */
    }
}
