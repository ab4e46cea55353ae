// BRLanguage's tokens (specs/brl.md).
#include "core/syntax/lexer.h"

/*!include:re2c "core/syntax/common.re" */

TokenKind brl_scan(Lexer *lexer) {
    for (;;) {
        lexer->start = lexer->cursor;
        /*!re2c
            "PRINCIPAL"   { return TOKEN_ENTRY; }
            "FUNCAO"      { return TOKEN_FUNCTION; }
            "RETORNE"     { return TOKEN_RETURN; }
            "SE"          { return TOKEN_IF; }
            "MAS_SE" | "OU_SE" { return TOKEN_ELSE_IF; }
            "SENAO"       { return TOKEN_ELSE; }
            "ENQUANTO"    { return TOKEN_WHILE; }
            "FAZER" | "FAZ" { return TOKEN_DO; }
            "ITERADOR"    { return TOKEN_FOR; }
            "IMPRIMIR"    { return TOKEN_PRINT; }
            "LER"         { return TOKEN_READ; }
            "VAZIO"       { return TOKEN_VOID; }
            "BOOLEANO"    { return TOKEN_BOOL; }
            "CARACTERE"   { return TOKEN_CHAR; }
            "INTEIRO"     { return TOKEN_INT; }
            "FLUTUANTE"   { return TOKEN_FLOAT; }
            "CARACTERES"  { return TOKEN_STRING; }
            "VERDADE" | "VERDADEIRO" { return TOKEN_TRUE; }
            "FALSO"       { return TOKEN_FALSE; }
            "E"           { return TOKEN_AND; }
            "OU"          { return TOKEN_OR; }
            "NAO"         { return TOKEN_NOT; }

            "{"   { return TOKEN_BEGIN; }
            "}"   { return TOKEN_END; }
            "&"   { return TOKEN_CONCAT; }
            "!="  { return TOKEN_NOT_EQUAL; }

            // BR2: a hyphen is part of a name if more of the name follows.
            letter ("-"? (letter | digit | "_"))*  { return TOKEN_NAME; }
            "#" rest_of_line                       { lexer_comment(lexer); continue; }

            !use:common;
        */
    }
}
