// Patterns of words. The elements of a pattern stand between spaces:
//
//     of|in     one word, in any letter case; a choice in capitals is a class, from the table below
//     ...       the fewest words that will do, within one statement and with their brackets paired
//     ^  $      no word: a statement may start here, or may end here
//     x=NAME    an element that is kept as part `x`
//     ;?        an element that may be left out
#include "core/base/spelling.h"
#include "core/syntax/recovery/constructs/scene.h"

#include <ctype.h>
#include <strings.h>

enum { LONGEST_RUN = 100 };

// A class holds the language's own token, and the words that mean the same elsewhere.
static const struct {
    const char *name;
    TokenKind kind;
    const char *elsewhere;
} classes[] = {
    {"NAME", TOKEN_NAME, ""},
    {"TEXT", TOKEN_STRING_LITERAL, ""},
    {"BEGIN", TOKEN_BEGIN, ""},
    {"END", TOKEN_END, ""},
    {"PROGRAM", TOKEN_PROGRAM, ""},
    {"ASSIGN", TOKEN_ASSIGN, ":=|<-"},
    {"ENTRY", TOKEN_ENTRY, "main|principal"},
    {"FUNCTION", TOKEN_FUNCTION, "def|function|func|fun|fn|funcao|função|procedure|procedimento"},
    {"VAR", TOKEN_VAR, "var|let"},
    {"IF", TOKEN_IF, "if|se"},
    {"ELSE_IF", TOKEN_ELSE_IF, "elif|elsif|elseif|senaose"},
    {"ELSE", TOKEN_ELSE, "else|senao|senão"},
    {"CASE", TOKEN_CASE, ""},
    {"WHILE", TOKEN_WHILE, "while|enquanto"},
    {"DO", TOKEN_DO, "do|faca|faça"},
    {"FOR", TOKEN_FOR, "for|para|foreach"},
    {"FROM", TOKEN_FROM, "from|de"},
    {"TO", TOKEN_TO, "to|ate|até|downto"},
    {"STEP", TOKEN_STEP, "step|passo|by"},
    {"PRINT", TOKEN_PRINT, "print|printf|escreva|write"},
    {"PRINT_LINE", TOKEN_PRINT_LINE, "println|escreval|writeln"},
    {"READ", TOKEN_READ, "input|read|readln|scanf|leia|ler"},
};

static const char *const type_words[TYPE_SCALAR_COUNT] = {
    [TYPE_VOID] = "void|vazio",         [TYPE_BOOL] = "bool|boolean|logico|lógico|booleano",
    [TYPE_CHAR] = "char|caracter",      [TYPE_INT] = "int|integer|long|inteiro",
    [TYPE_FLOAT] = "float|double|real", [TYPE_STRING] = "string|str|cadeia|texto|literal",
};

Type type_named(const Scene *s, uint32_t at) {
    const SceneWord *word = &s->words[at];
    if (word->kind >= TOKEN_VOID && word->kind <= TOKEN_STRING)
        return (Type)(TYPE_VOID + word->kind - TOKEN_VOID);
    for (int type = TYPE_VOID; type < TYPE_SCALAR_COUNT; type++)
        if (word_is_listed(word->text, type_words[type], "|"))
            return (Type)type;
    return TYPE_UNKNOWN;
}

static bool is_choice(const Scene *s, uint32_t at, const char *choice, size_t length) {
    const SceneWord *word = &s->words[at];
    if (!isupper((unsigned char)*choice))
        return (*choice | 0x20) == (*word->text | 0x20) &&
               strncasecmp(choice, word->text, length) == 0 && !word->text[length];
    for (size_t i = 0; i < COUNT_OF(classes); i++)
        if (*classes[i].name == *choice && strncmp(classes[i].name, choice, length) == 0 &&
            !classes[i].name[length])
            return word->kind == classes[i].kind ||
                   word_is_listed(word->text, classes[i].elsewhere, "|");
    return type_named(s, at) != TYPE_UNKNOWN;  // The class TYPE.
}

static bool is_one_of(const Scene *s, uint32_t at, const char *choices, const char *end) {
    for (size_t length; at < s->count && choices < end; choices += length + 1) {
        length = strcspn(choices, "| ");
        if (is_choice(s, at, choices, choices + length < end ? length : (size_t)(end - choices)))
            return true;
    }
    return false;
}

bool word_is(const Scene *s, uint32_t at, const char *choices) {
    return is_one_of(s, at, choices, choices + strlen(choices));
}

static bool ends_statement(const Scene *s, uint32_t at) {
    return s->words[at].starts_line || s->words[at].kind == TOKEN_END ||
           (at > 0 && s->words[at - 1].kind == TOKEN_SEMICOLON);
}

// Whether the run that began at `from` may take the word at `at`. Braces after `=` hold values.
static bool can_extend(const Scene *s, uint32_t from, uint32_t at, bool is_first) {
    TokenKind kind = s->words[at].kind;
    if (at - from > LONGEST_RUN || at == s->count || (s->words[at].starts_line && !is_first))
        return false;
    if (kind == TOKEN_BEGIN)
        return !is_first && s->words[at - 1].kind == TOKEN_ASSIGN;
    return kind != TOKEN_SEMICOLON && kind != TOKEN_END && kind != TOKEN_RPAREN &&
           kind != TOKEN_RBRACKET;
}

typedef struct Matching {
    Scene *scene;
    uint32_t start, limit;
    bool must_reach_limit;
    uint32_t end;
} Matching;

static bool match_rest(Matching *m, uint32_t at, const char *pattern) {
    Scene *s = m->scene;
    if (at > m->limit)
        return false;
    if (!*pattern) {
        m->end = at;
        return !m->must_reach_limit || at == m->limit;
    }
    const char *end = pattern + strcspn(pattern, " "), *rest = end + (*end == ' ');
    if (*pattern == '^' || *pattern == '$')
        return (*pattern == '^' ? starts_statement : ends_statement)(s, at) &&
               match_rest(m, at, rest);

    Passage unnamed, *taken = &unnamed;
    if (islower((unsigned char)pattern[0]) && pattern[1] == '=') {
        taken = &s->parts[pattern[0] - 'a'];
        pattern += 2;
    }
    bool is_optional = end - pattern > 1 && end[-1] == '?';
    if (strncmp(pattern, "...", 3) == 0) {
        for (uint32_t to = at; to < m->limit && can_extend(s, at, to, to == m->start);) {
            to = after_group(s, to);
            *taken = (Passage){at, to};
            if (match_rest(m, to, rest))
                return true;
        }
    } else if (is_one_of(s, at, pattern, end - is_optional)) {
        *taken = (Passage){at, at + 1};
        if (match_rest(m, at + 1, rest))
            return true;
    }
    *taken = (Passage){at, at};
    return is_optional && match_rest(m, at, rest);
}

bool match_at(Scene *s, uint32_t at, const char *pattern, uint32_t *end) {
    Matching matching = {s, at, s->count, false, at};
    bool matches = match_rest(&matching, at, pattern);
    *end = matching.end;
    return matches;
}

bool match_all(Scene *s, Passage passage, const char *pattern) {
    return match_rest(&(Matching){s, passage.from, passage.to, true, 0}, passage.from, pattern);
}

bool match_anywhere(Scene *s, const char *pattern) {
    for (uint32_t at = 0, end; at < s->count; at++)
        if (match_at(s, at, pattern, &end))
            return true;
    return false;
}
