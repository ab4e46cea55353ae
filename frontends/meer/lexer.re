// Meer's tokens (specs/meer.md).
#include "core/syntax/lexer.h"

/*!include:re2c "core/syntax/common.re" */

TokenKind meer_scan(Lexer *lexer) {
    for (;;) {
        lexer->start = lexer->cursor;
        /*!re2c
            "begin"    { return TOKEN_BEGIN; }
            "end"      { return TOKEN_END; }
            "init"     { return TOKEN_ENTRY; }
            "def"      { return TOKEN_FUNCTION; }
            "var"      { return TOKEN_VAR; }
            "return"   { return TOKEN_RETURN; }
            "if"       { return TOKEN_IF; }
            "elseif"   { return TOKEN_ELSE_IF; }
            "else"     { return TOKEN_ELSE; }
            "while"    { return TOKEN_WHILE; }
            "for"      { return TOKEN_FOR; }
            "print"    { return TOKEN_PRINT; }
            "input"    { return TOKEN_READ; }
            "void"     { return TOKEN_VOID; }
            "boolean"  { return TOKEN_BOOL; }
            "char"     { return TOKEN_CHAR; }
            "int"      { return TOKEN_INT; }
            "float"    { return TOKEN_FLOAT; }
            "string"   { return TOKEN_STRING; }
            "Boolean"  { return TOKEN_TO_BOOL; }
            "Char"     { return TOKEN_TO_CHAR; }
            "Int"      { return TOKEN_TO_INT; }
            "Float"    { return TOKEN_TO_FLOAT; }
            "String"   { return TOKEN_TO_STRING; }
            "true"     { return TOKEN_TRUE; }
            "false"    { return TOKEN_FALSE; }
            "and"      { return TOKEN_AND; }
            "or"       { return TOKEN_OR; }
            "not"      { return TOKEN_NOT; }
            "!="       { return TOKEN_NOT_EQUAL; }

            letter (letter | digit | "_")*  { return TOKEN_NAME; }
            "//" rest_of_line               { lexer_comment(lexer); continue; }

            !use:common;
        */
    }
}
