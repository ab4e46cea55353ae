#include "core/syntax/recovery/foreign_words.h"

#include "core/base/spelling.h"
#include "core/syntax/lexer.h"

#include <ctype.h>
#include <strings.h>

// From C, Python, Pascal and Portugol, which students meet before or beside these languages.
static const struct {
    TokenKind kind;
    const char *spellings;
    const char *names;  // Too likely to be the program's own, until they prove undeclared.
} well_known[] = {
    {TOKEN_AND, "&& & and e", ""},
    {TOKEN_OR, "|| | or ou", ""},
    {TOKEN_NOT, "! not", "nao"},
    {TOKEN_NOT_EQUAL, "!= <> !== ~= =!", ""},
    {TOKEN_EQUAL, "===", ""},
    {TOKEN_LESS_EQUAL, "=< \u2264", ""},
    {TOKEN_GREATER_EQUAL, "=> \u2265", ""},
    {TOKEN_ASSIGN, ":= <-", ""},
    {TOKEN_REMAINDER, "% mod", ""},
    {TOKEN_TIMES, "\u00D7", ""},
    {TOKEN_DIVIDE, "\u00F7", ""},
    {TOKEN_QUOTIENT, "div", ""},
    {TOKEN_POWER, "** ^", "pow power potencia"},
    {TOKEN_TRUE, "true", "verdade verdadeiro"},
    {TOKEN_FALSE, "false", "falso"},
    {TOKEN_BEGIN, "begin inicio", ""},
    {TOKEN_END, "end fim", ""},
    {TOKEN_VOID, "void", ""},
    {TOKEN_BOOL, "bool boolean logico", ""},
    {TOKEN_CHAR, "char", ""},
    {TOKEN_INT, "int integer long", ""},
    {TOKEN_FLOAT, "float double", ""},
    {TOKEN_STRING, "string cadeia", ""},
    {TOKEN_FUNCTION, "function def fn", ""},
    {TOKEN_VAR, "var let", ""},
    {TOKEN_IF, "if", ""},
    {TOKEN_ELSE_IF, "elif elsif elseif", ""},
    {TOKEN_ELSE, "else", ""},
    {TOKEN_WHILE, "while", ""},
    {TOKEN_DO, "do faca", ""},
    {TOKEN_FOR, "for para", ""},
    {TOKEN_BREAK, "break", ""},
    {TOKEN_RETURN, "return", "retorna retorne retornar"},
    {TOKEN_PRINT, "print printf write escreva", "prt echo escrever imprima imprimir mostrar"},
    {TOKEN_PRINT_LINE, "println puts writeln escreval", "print escrevaln escreverpl"},
    {TOKEN_READ, "scanf input readln leia", "read scan scn gets ler"},
    {TOKEN_NOTHING, "", "null none nil nulo"},
    {TOKEN_TO_STRING, "", "str"},
    {FOREIGN_LENGTH, "", "len length size sizeof tamanho"},
};

static TokenKind well_known_meaning(const char *text, bool among_names) {
    for (size_t i = 0; i < COUNT_OF(well_known); i++) {
        const char *words = among_names ? well_known[i].names : well_known[i].spellings;
        if (word_is_listed(text, words, " "))
            return well_known[i].kind;
    }
    return TOKEN_INVALID;
}

// The names come first: `print(x)` is Python's, which ends the line.
TokenKind foreign_name_meaning(const char *name) {
    TokenKind meant = well_known_meaning(name, true);
    return meant != TOKEN_INVALID ? meant : well_known_meaning(name, false);
}

TokenKind foreign_meaning(const Language *const *languages, const char *text) {
    TokenKind meant = well_known_meaning(text, false);
    if (meant != TOKEN_INVALID)
        return meant;
    for (; languages && *languages; languages++) {
        for (TokenKind kind = TOKEN_NAME; kind < TOKEN_SHARED_COUNT; kind++) {
            const char *spelling = language_spelling(*languages, kind);
            // A lone letter is far more likely to be a name, unless it is spelt exactly so.
            if (spelling && (text[0] && text[1] ? strcasecmp : strcmp)(spelling, text) == 0)
                return kind;
        }
    }
    return TOKEN_INVALID;
}

TokenKind foreign_local_kind(const Language *language, TokenKind meant) {
    static const TokenKind nearest[][2] = {{TOKEN_PRINT_LINE, TOKEN_PRINT},
                                           {TOKEN_QUOTIENT, TOKEN_DIVIDE},
                                           {TOKEN_CONCAT, TOKEN_PLUS}};
    if (language_spelling(language, meant))
        return meant;
    for (size_t i = 0; i < COUNT_OF(nearest); i++)
        if (nearest[i][0] == meant)
            return nearest[i][1];
    return TOKEN_INVALID;
}

static bool is_in_word(char character) {
    return isalnum((unsigned char)character) || character == '_';
}

const char *foreign_spaced(const Diagnostics *list, Span span, const char *text) {
    const char *source = list->source->text;
    bool word_before = span.start > 0 && is_in_word(source[span.start - 1]);
    bool word_after = is_in_word(source[span.end]);
    if (!*text)
        return word_before && word_after ? " " : "";
    return string_format(list->arena, "%s%s%s", word_before && is_in_word(*text) ? " " : "", text,
                         word_after && is_in_word(text[strlen(text) - 1]) ? " " : "");
}

TokenKind foreign_join(const Language *language) {
    for (const OperatorRule *rule = language->rules.operators; rule->operators[0]; rule++)
        if (rule->operands == AS_TEXT)
            return rule->operators[0];
    return TOKEN_INVALID;
}

bool foreign_can_end_line(const Language *language) {
    const char *after = language->rules.print.after;
    return language_spelling(language, TOKEN_PRINT_LINE) || (after && strchr(after, '\n'));
}

void foreign_end_line(Diagnostic *error, const Language *language, Span call) {
    const char *closer = error->list->source->text + call.end - 1;
    if (closer[-1] == '"')
        diag_fix(error, span_at(call.end - 2), "\\n");
    else if (closer[-1] == '(')
        diag_fix(error, span_at(call.end - 1), "\"\\n\"");
    else
        diag_fix(error, span_at(call.end),
                 string_format(error->list->arena, "; %s(\"\\n\")",
                               language_spelling(language, TOKEN_PRINT)));
}

static uint32_t word_length(const char *text) {
    uint32_t length = 0;
    while (is_in_word(text[length]))
        length++;
    return length;
}

TokenKind foreign_first_word(Parser *p, const char *text) {
    uint32_t length = word_length(text);
    return length ? lexer_classify(p->language, arena_copy(p->arena, text, length)) : TOKEN_INVALID;
}

bool foreign_starts_with_name(Parser *p, const char *text) {
    uint32_t length = word_length(text);
    return length > 0 && parser_name(p, text, length)->mentions > 0;
}

bool foreign_is_divisor(Parser *p, const char *rest) {
    rest += strspn(rest, " \t(-");
    if (!isdigit((unsigned char)*rest) && !foreign_starts_with_name(p, rest))
        return false;
    rest += word_length(rest);
    rest += strspn(rest, " \t");
    return (unsigned char)*rest < 0x80 && foreign_first_word(p, rest) != TOKEN_NAME;
}

const char *foreign_plain_number(Arena *arena, const char *written) {
    const char *first = strpbrk(written, ".,");
    Text plain = {.arena = arena};
    for (const char *at = written; *at; at++) {
        if (isdigit((unsigned char)*at)) {
            text_char(&plain, *at);
            continue;
        }
        size_t digits = strspn(at + 1, "0123456789");
        if (!at[1 + digits] && (at == first || *at != *first))
            text_char(&plain, '.');
        else if (digits != 3 || *at != *first)
            return NULL;
    }
    return text_string(&plain);
}

static Diagnostic *report_absent(Diagnostics *list, const Language *language, Span span,
                                 TokenKind meant) {
    Diagnostic *error =
        diag_error(list, span, SAY(MSG_FOREIGN_ABSENT, language->title, diag_quote(list, span)));
    TokenKind bitwise = meant == TOKEN_AND ? TOKEN_BIT_AND : TOKEN_BIT_OR;
    if (meant == TOKEN_REMAINDER)
        diag_help(error, SAY(MSG_REMAINDER_BY_HAND));
    else if (meant == TOKEN_POWER)
        diag_help(error, SAY(MSG_POWER_BY_HAND));
    else if (meant == TOKEN_BREAK || meant == TOKEN_CONTINUE)
        diag_help(error, SAY(MSG_JUMP_BY_HAND));
    else if ((meant == TOKEN_AND || meant == TOKEN_OR) && language_spelling(language, bitwise))
        diag_help(error, SAY(MSG_LOGIC_BY_BITS, language_spelling(language, bitwise)));
    return error;
}

Diagnostic *foreign_report(Diagnostics *list, const Language *language, Span span,
                           TokenKind meant) {
    const char *const *spellings = language->syntax.spellings;
    TokenKind kind = foreign_local_kind(language, meant);
    const char *local = spellings[kind], *written = diag_quote(list, span);
    if (local && strcasecmp(local, written) == 0)
        return foreign_report_misspelt(list, language, span, kind);
    if (!local && meant == TOKEN_ELSE_IF)
        local = string_format(list->arena, "%s %s", spellings[TOKEN_ELSE], spellings[TOKEN_IF]);
    if (!local && (meant == TOKEN_TRUE || meant == TOKEN_FALSE))
        local = meant == TOKEN_TRUE ? "1" : "0";
    if (!local)
        return report_absent(list, language, span, meant);
    Diagnostic *error =
        diag_error(list, span, SAY(MSG_FOREIGN_SPELLING, language->title, local, written));
    if (meant == TOKEN_QUOTIENT && kind != meant)  // Only the checker knows if it would do.
        return diag_help(error, SAY(MSG_QUOTIENT_BY_DIVISION));
    bool is_sure = kind == meant || kind == TOKEN_INVALID;  // A near relative may behave otherwise.
    return (is_sure ? diag_fix : diag_guess)(error, span, foreign_spaced(list, span, local));
}

Diagnostic *foreign_report_misspelt(Diagnostics *list, const Language *language, Span span,
                                    TokenKind keyword) {
    const char *written = diag_quote(list, span), *right = language_spelling(language, keyword);
    Say say = strcasecmp(written, right) == 0 ? SAY(MSG_WRONG_CASE, written, right, language->title)
                                              : SAY(MSG_MISSPELT_KEYWORD, written, right);
    return diag_fix(diag_error(list, span, say), span, right);
}
