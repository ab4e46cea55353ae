// Keywords, operators and literals. re2c gives no warning when one rule hides another.
#include "core/syntax/token_list.h"
#include "frontends/builtin.h"
#include "tests/unit/unit.h"

#include <ctype.h>

static Tokens tokens_of(const Language *language, Diagnostics *diagnostics) {
    return list_tokens(language, diagnostics, NEW(test_arena, Program));
}

// The first token of a text that has no mistake.
static Token first_token(const char *id, const char *text) {
    Diagnostics *diagnostics = test_diagnostics(text);
    Token token = tokens_of(test_language(id), diagnostics).items[0];
    ck_assert_msg(diagnostics->all.count == 0, "%s: %s has a mistake", id, text);
    return token;
}

// A name follows, since a word may be a keyword only where it starts a declaration.
static TokenKind kind_of(const char *id, const char *word) {
    Token token = first_token(id, string_format(test_arena, "%s x", word));
    ck_assert_msg(token.span.end == strlen(word), "%s: %s is not one token", id, word);
    return token.kind;
}

TEST(every_spelling_is_read_as_its_token_and_a_longer_word_as_a_name) {
    for (const Language *const *language = builtin_languages; *language; language++) {
        const char *id = (*language)->id;
        for (TokenKind kind = TOKEN_TRUE; kind < TOKEN_LIMIT; kind++) {
            const char *word = language_spelling(*language, kind);
            if (!word)
                continue;
            ck_assert_msg(kind_of(id, word) == kind, "%s: %s", id, word);
            if (isalpha((unsigned char)word[0]) && !strchr(word, '_'))
                ck_assert_int_eq(kind_of(id, string_format(test_arena, "%s2", word)), TOKEN_NAME);
        }
    }
}

static const struct {
    const char *language, *words;
} keywords[] = {
    {"dl",
     "pgm end_pgm main func return if else switch case default while repeat from to step "
     "break continue print read void bool char int real string true false and or not div mod"},
    {"pyragua", "Initiate Halt Central Funcao Retorna Se SeNao Enquanto Loop Pare Escrever "
                "Escreverpl Ler Vazio Bool Char Int Float Str Verdade Verdadeiro Falso Nulo"},
    {"brl", "PRINCIPAL FUNCAO RETORNE SE MAS_SE OU_SE SENAO ENQUANTO FAZER FAZ ITERADOR IMPRIMIR "
            "LER VAZIO BOOLEANO CARACTERE INTEIRO FLUTUANTE CARACTERES VERDADE VERDADEIRO FALSO E "
            "OU NAO"},
    {"meer", "begin end init def var return if elseif else while for print input void boolean "
             "char int float string Boolean Char Int Float String true false and or not"},
    {"nome", "iff els whl for brk prt scn chr int flt bln"},
};

TEST_EACH(every_keyword_is_a_token_that_messages_can_spell, keywords) {
    const char *id = keywords[row].language;
    for (const char *at = keywords[row].words; *at; at += strspn(at, " ")) {
        const char *word = arena_copy(test_arena, at, strcspn(at, " "));
        TokenKind kind = kind_of(id, word);
        ck_assert_msg(kind != TOKEN_NAME && language_spelling(test_language(id), kind), "%s: %s",
                      id, word);
        at += strlen(word);
    }
}

static const struct {
    const char *language, *word;
    TokenKind kind;
} words[] = {
    {"dl", "WhIlE", TOKEN_WHILE},
    {"dl", "array", TOKEN_RESERVED},
    {"dl", "null", TOKEN_RESERVED},
    {"dl", "%.2f", TOKEN_DECIMALS},
    {"dl", "2f", TOKEN_FLOAT_LITERAL},
    {"pyragua", "Verdade", TOKEN_TRUE},
    {"pyragua", "Verdadeiro", TOKEN_TRUE},
    {"pyragua", "Array", TOKEN_RESERVED},
    {"pyragua", "E", TOKEN_NAME},
    {"pyragua", "se", TOKEN_NAME},
    {"brl", "MAS_SE", TOKEN_ELSE_IF},
    {"brl", "OU_SE", TOKEN_ELSE_IF},
    {"brl", "FAZ", TOKEN_DO},
    {"brl", "FAZER", TOKEN_DO},
    {"brl", "VERDADE", TOKEN_TRUE},
    {"brl", "VERDADEIRO", TOKEN_TRUE},
    {"brl", "a-b", TOKEN_NAME},
    {"meer", "While", TOKEN_NAME},
    {"nome", "if", TOKEN_NAME},
};

TEST_EACH(other_spellings_and_near_misses, words) {
    ck_assert_int_eq(kind_of(words[row].language, words[row].word), words[row].kind);
}

TEST(context_decides_some_words) {
    ck_assert_int_eq(first_token("nome", "bln = 1;").kind, TOKEN_NAME);
    Tokens tokens = tokens_of(test_language("pyragua"), test_diagnostics("E E E"));
    ck_assert_int_eq(tokens.items[1].kind, TOKEN_AND);
    ck_assert_int_eq(tokens.items[2].kind, TOKEN_NAME);
}

TEST(a_name_is_made_once_in_either_case_where_case_is_ignored) {
    Tokens blind = tokens_of(test_language("dl"), test_diagnostics("sum SUM"));
    ck_assert_ptr_eq(blind.items[0].name, blind.items[1].name);
    Tokens exact = tokens_of(test_language("meer"), test_diagnostics("sum SUM sum"));
    ck_assert_ptr_ne(exact.items[0].name, exact.items[1].name);
    ck_assert_ptr_eq(exact.items[0].name, exact.items[2].name);
}

TEST(an_int_is_decimal_and_one_too_large_never_wraps) {
    ck_assert_uint_eq(first_token("meer", "010").literal->magnitude, 10);
    ck_assert_uint_eq(first_token("meer", "9223372036854775808").literal->magnitude, 1ULL << 63);
    ck_assert_uint_eq(first_token("meer", "18446744073709551617").literal->magnitude, ~0ULL);
}

TEST(a_float_has_the_width_of_its_language) {
    ck_assert_double_eq(first_token("meer", "0.1").literal->real.value, 0.1);
    ck_assert_double_eq(first_token("dl", "0.1").literal->real.value, (double)0.1F);
}

TEST(escapes_are_replaced_and_all_else_is_kept) {
    const Expr *literal = first_token("meer", "\"\\n\\t\\r\\\\\\\"\\' // é %n\"").literal;
    ck_assert_str_eq(literal->string.bytes, "\n\t\r\\\"' // é %n");
    ck_assert_uint_eq(first_token("dl", "'\\n'").literal->magnitude, '\n');
}

static const struct {
    const char *language, *text;
    Message message;
} mistakes[] = {
    {"meer", "\"open", MSG_UNCLOSED_TEXT}, {"meer", "\"a\\qb\"", MSG_UNKNOWN_ESCAPE},
    {"meer", "1.", MSG_BARE_POINT},        {"meer", ".5", MSG_BARE_POINT},
    {"meer", "1e5", MSG_EXPONENT},         {"meer", "média", MSG_ACCENTED_NAME},
    {"meer", "_x", MSG_NAME_START},        {"dl", "a_b", MSG_UNDERSCORE_IN_NAME},
    {"dl", "'é'", MSG_CHAR_NOT_ASCII},     {"dl", "“hi”", MSG_TYPOGRAPHIC_QUOTES},
};

TEST_EACH(a_malformed_token_gets_one_diagnostic, mistakes) {
    Diagnostics *diagnostics = test_diagnostics(mistakes[row].text);
    tokens_of(test_language(mistakes[row].language), diagnostics);
    ck_assert_uint_eq(diagnostics->all.count, 1);
    ck_assert_int_eq(diagnostics->all.items[0]->message, mistakes[row].message);
}
