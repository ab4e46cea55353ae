// How the languages spell their types, values and operators.
#include "tools/compare/languages.h"

static const struct {
    const char *key;
    Message label;
    TokenKind tokens[5];
} word_rows[] = {
    {"int", MSG_LINEUP_INT, {TOKEN_INT}},
    {"float", MSG_LINEUP_FLOAT, {TOKEN_FLOAT}},
    {"bool", MSG_LINEUP_BOOL, {TOKEN_BOOL}},
    {"char", MSG_LINEUP_CHAR, {TOKEN_CHAR}},
    {"string", MSG_LINEUP_STRING, {TOKEN_STRING}},
    {"void", MSG_LINEUP_VOID, {TOKEN_VOID}},
    {"true", MSG_LINEUP_TRUE, {TOKEN_TRUE}},
    {"false", MSG_LINEUP_FALSE, {TOKEN_FALSE}},
    {"logic", MSG_LINEUP_LOGIC, {TOKEN_AND, TOKEN_OR, TOKEN_NOT}},
    {"equality", MSG_LINEUP_EQUALITY, {EQUALITY}},
    {"division", MSG_LINEUP_DIVISION, {TOKEN_DIVIDE, TOKEN_QUOTIENT}},
    {"remainder", MSG_LINEUP_REMAINDER, {TOKEN_REMAINDER}},
    {"power", MSG_LINEUP_POWER, {TOKEN_POWER}},
    {"bits",
     MSG_LINEUP_BITS,
     {TOKEN_BIT_AND, TOKEN_BIT_OR, TOKEN_BIT_XOR, TOKEN_SHIFT_LEFT, TOKEN_SHIFT_RIGHT}},
    {"break", MSG_LINEUP_BREAK, {TOKEN_BREAK}},
    {"continue", MSG_LINEUP_CONTINUE, {TOKEN_CONTINUE}},
};

// Null if the language has none of them.
static const char *spelt(Arena *arena, const Language *language, const TokenKind *tokens) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(word_rows->tokens) && tokens[i]; i++)
        if (language_spelling(language, tokens[i]))
            text_format(&text, "%s%s", text.length ? " " : "",
                        language_spelling(language, tokens[i]));
    return text.length ? text_string(&text) : NULL;
}

static const char *joiner(const Language *language) {
    for (const OperatorRule *rule = language->rules.operators; rule->operators[0]; rule++)
        if (rule->operands == AS_TEXT)
            return language_spelling(language, rule->operators[0]);
    return NULL;
}

void lineup_add_words(const Lineup *lineup) {
    Sheet *sheet = lineup_sheet(lineup, "words", MSG_LINEUP_WORDS);
    for (size_t row = 0; row < COUNT_OF(word_rows); row++) {
        lineup_row(sheet, word_rows[row].key, lineup_say(lineup, word_rows[row].label));
        for (uint32_t i = 0; i < lineup->count; i++)
            sheet_cell(sheet, CELL_CODE,
                       spelt(sheet->arena, lineup->languages[i], word_rows[row].tokens));
    }
    lineup_row(sheet, "join", lineup_say(lineup, MSG_LINEUP_JOIN));
    for (uint32_t i = 0; i < lineup->count; i++)
        sheet_cell(sheet, CELL_CODE, joiner(lineup->languages[i]));
    lineup_row(sheet, "comment", lineup_say(lineup, MSG_LINEUP_COMMENT));
    for (uint32_t i = 0; i < lineup->count; i++)
        sheet_cell(sheet, CELL_CODE, lineup->languages[i]->syntax.comment);
}
