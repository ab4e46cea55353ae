// PYragua's tokens (specs/pyragua.md).
#include "core/syntax/lexer.h"

/*!include:re2c "core/syntax/common.re" */

// PY10: `E` is a name, except where only an operator could stand.
static bool is_at_operator(const Lexer *lexer) {
    return token_ends_operand(lexer->previous.kind) &&
           (lexer->open_brackets > 0 || !lexer_starts_line(lexer));
}

TokenKind pyragua_scan(Lexer *lexer) {
    for (;;) {
        lexer->start = lexer->cursor;
        /*!re2c
            "Initiate"    { return TOKEN_BEGIN; }
            "Halt"        { return TOKEN_END; }
            "Central"     { return TOKEN_ENTRY; }
            "Funcao"      { return TOKEN_FUNCTION; }
            "Retorna"     { return TOKEN_RETURN; }
            "Se"          { return TOKEN_IF; }
            "SeNao"       { return TOKEN_ELSE; }
            "Enquanto"    { return TOKEN_WHILE; }
            "Loop"        { return TOKEN_FOR; }
            "Pare"        { return TOKEN_BREAK; }
            "Escrever"    { return TOKEN_PRINT; }
            "Escreverpl"  { return TOKEN_PRINT_LINE; }
            "Ler"         { return TOKEN_READ; }
            "Vazio"       { return TOKEN_VOID; }
            "Bool"        { return TOKEN_BOOL; }
            "Char"        { return TOKEN_CHAR; }
            "Int"         { return TOKEN_INT; }
            "Float"       { return TOKEN_FLOAT; }
            "Str"         { return TOKEN_STRING; }
            "Verdade" | "Verdadeiro" { return TOKEN_TRUE; }
            "Falso"       { return TOKEN_FALSE; }
            "Nulo"        { return TOKEN_NOTHING; }
            "Array"       { return TOKEN_RESERVED; }
            "E" { return is_at_operator(lexer) ? lexer_nonstandard(lexer, TOKEN_AND) : TOKEN_NAME; }

            "%"   { return TOKEN_REMAINDER; }
            "^"   { return TOKEN_POWER; }
            "@"   { return TOKEN_CONCAT; }
            "!="  { return TOKEN_NOT_EQUAL; }
            "&"   { return TOKEN_AND; }
            "|"   { return TOKEN_OR; }
            "!"   { return TOKEN_NOT; }

            letter (letter | digit | "_")*  { return TOKEN_NAME; }
            "#" rest_of_line                { lexer_comment(lexer); continue; }

            !use:common;
        */
    }
}
