// The words and symbols of elder. re2c turns this into C.
#include "core/syntax/lexer.h"

/*!include:re2c "core/syntax/common.re" */

// A token is named for what it means: core/syntax/tokens.def lists them. A new word also needs
// its spelling in language.c, which messages and `educ fmt` use.
TokenKind elder_scan(Lexer *lexer) {
    for (;;) {
        lexer->start = lexer->cursor;
        /*!re2c
            "fun"     { return TOKEN_FUNCTION; }
            "main"    { return TOKEN_ENTRY; }
            "var"     { return TOKEN_VAR; }
            "return"  { return TOKEN_RETURN; }
            "if"      { return TOKEN_IF; }
            "else"    { return TOKEN_ELSE; }
            "while"   { return TOKEN_WHILE; }
            "break"   { return TOKEN_BREAK; }
            "print"   { return TOKEN_PRINT; }
            "println" { return TOKEN_PRINT_LINE; }
            "read"    { return TOKEN_READ; }
            "void"    { return TOKEN_VOID; }
            "bool"    { return TOKEN_BOOL; }
            "char"    { return TOKEN_CHAR; }
            "int"     { return TOKEN_INT; }
            "float"   { return TOKEN_FLOAT; }
            "string"  { return TOKEN_STRING; }
            "true"    { return TOKEN_TRUE; }
            "false"   { return TOKEN_FALSE; }
            "and"     { return TOKEN_AND; }
            "or"      { return TOKEN_OR; }
            "not"     { return TOKEN_NOT; }
            "{"       { return TOKEN_BEGIN; }
            "}"       { return TOKEN_END; }
            "!="      { return TOKEN_NOT_EQUAL; }
            "%"       { return TOKEN_REMAINDER; }

            // Of two matches of one length the first wins, so keywords go above this.
            letter (letter | digit | "_")*  { return TOKEN_NAME; }
            "//" rest_of_line               { lexer_comment(lexer); continue; }

            // Numbers, strings, the usual punctuation, and the usual mistakes.
            !use:common;
        */
    }
}
