// NOME's tokens (specs/nome.md).
#include "core/syntax/lexer.h"

/*!include:re2c "core/syntax/common.re" */

static bool is_at_statement(const Lexer *lexer) {
    TokenKind previous = lexer->previous.kind;
    return previous == TOKEN_EOF || previous == TOKEN_SEMICOLON || previous == TOKEN_BEGIN ||
           previous == TOKEN_END;
}

TokenKind nome_scan(Lexer *lexer) {
    for (;;) {
        lexer->start = lexer->cursor;
        /*!re2c
            comment = "#" rest_of_line;

            "iff"  { return TOKEN_IF; }
            "els"  { return TOKEN_ELSE; }
            "whl"  { return TOKEN_WHILE; }
            "for"  { return TOKEN_FOR; }
            "brk"  { return TOKEN_BREAK; }
            "prt"  { return TOKEN_PRINT; }
            "scn"  { return TOKEN_READ; }
            "chr"  { return TOKEN_CHAR; }
            "int"  { return TOKEN_INT; }
            "flt"  { return TOKEN_FLOAT; }

            // NO2: `bln` is a keyword only where it starts a declaration.
            "bln" / (blank | comment "\n")+ letter
                { return is_at_statement(lexer) ? TOKEN_BOOL : TOKEN_NAME; }

            "{"   { return TOKEN_BEGIN; }
            "}"   { return TOKEN_END; }
            "%"   { return TOKEN_REMAINDER; }
            "&"   { return TOKEN_BIT_AND; }
            "|"   { return TOKEN_BIT_OR; }
            "^"   { return TOKEN_BIT_XOR; }
            "<<"  { return TOKEN_SHIFT_LEFT; }
            ">>"  { return TOKEN_SHIFT_RIGHT; }
            "!="  { return TOKEN_NOT_EQUAL; }
            "!"   { return TOKEN_NOT; }

            letter (letter | digit)*  { return TOKEN_NAME; }
            comment                   { lexer_comment(lexer); continue; }

            !use:common;
        */
    }
}
