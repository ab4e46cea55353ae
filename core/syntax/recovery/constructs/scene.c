// Cuts a file into words, and answers simple questions about them.
#include "core/syntax/recovery/constructs/scene.h"

#include "core/syntax/lexer.h"

#include <ctype.h>

enum { TAB_WIDTH = 4, LONGEST_DECLARATION = 100 };

static bool starts_with(const char *text, const char *start) {
    return start && *text == *start && strncmp(text, start, strlen(start)) == 0;
}

static size_t comment_length(const Language *language, const char *text) {
    if (*text == '#' || starts_with(text, "//") || starts_with(text, language->syntax.comment))
        return strcspn(text, "\n");
    if (!starts_with(text, "/*"))
        return 0;
    const char *close = strstr(text + 2, "*/");
    return close ? (size_t)(close + 2 - text) : strlen(text);
}

static size_t word_length(const char *text) {
    static const char *const pairs[] = {"<=", ">=", "==", "!=", "<>", ":=", "<-", "++", "--", "+=",
                                        "-=", "*=", "/=", "<<", ">>", "&&", "||", "**", "::", ".."};
    const unsigned char *at = (const unsigned char *)text;
    size_t length = 0;
    if (*at == '"' || *at == '\'') {
        for (length = 1; at[length] && at[length] != *at && at[length] != '\n'; length++)
            length += at[length] == '\\' && at[length + 1];
        return length + (at[length] == *at);
    }
    while (isalnum(at[length]) || at[length] == '_' || at[length] >= 0x80 ||
           (isdigit(*at) && at[length] == '.' && isdigit(at[length + 1])))
        length++;
    for (size_t i = 0; length == 0 && i < COUNT_OF(pairs); i++)
        length = starts_with(text, pairs[i]) ? 2 : 0;
    return length ? length : 1;
}

static TokenKind word_kind(const Language *language, const char *text) {
    if (*text == '"' || *text == '\'')
        return TOKEN_STRING_LITERAL;
    if (isdigit((unsigned char)*text))
        return text[strspn(text, "0123456789")] ? TOKEN_FLOAT_LITERAL : TOKEN_INT_LITERAL;
    if (*text == '{' || *text == '}')
        return *text == '{' ? TOKEN_BEGIN : TOKEN_END;
    return lexer_classify(language, text);
}

Scene scene_read(Parser *p) {
    Arena *arena = p->diagnostics->arena;
    const char *text = p->diagnostics->source->text;
    VEC(SceneWord) words = {0};
    SceneWord word = {.starts_line = true};
    uint32_t at = 0;
    while (text[at] && word.kind != TOKEN_END_PROGRAM) {
        size_t comment = comment_length(p->language, text + at);
        if (text[at] == '\n')
            word = (SceneWord){.depth = word.depth, .starts_line = true};
        else if (word.starts_line && (text[at] == ' ' || text[at] == '\t'))
            word.indent += text[at] == '\t' ? TAB_WIDTH : 1;
        if (comment || isspace((unsigned char)text[at])) {
            at += comment ? (uint32_t)comment : 1;
            continue;
        }
        word.span = (Span){at, at + (uint32_t)word_length(text + at)};
        word.text = arena_copy(arena, text + at, word.span.end - at);
        word.kind = word_kind(p->language, word.text);
        VEC_PUSH(arena, words, word);
        word.depth += (word.kind == TOKEN_BEGIN) - (word.kind == TOKEN_END);
        word.starts_line = false;
        at = word.span.end;
    }
    VEC_PUSH(arena, words, (SceneWord){"", span_at(at), TOKEN_EOF, 0, word.depth, true});
    return (Scene){.list = p->diagnostics,
                   .arena = arena,
                   .language = p->language,
                   .title = p->language->title,
                   .words = words.items,
                   .count = words.count - 1};
}

Span passage_span(const Scene *s, Passage passage) {
    Span first = s->words[passage.from].span;
    return passage_length(passage) ? span_join(first, s->words[passage.to - 1].span)
                                   : span_at(first.start);
}

const char *passage_text(const Scene *s, Passage passage) {
    return source_slice(s->list->source, passage_span(s, passage));
}

const char *part_text(const Scene *s, char letter) {
    return passage_text(s, part(s, letter));
}

bool passage_reads(const Scene *s, Passage passage, const char *text) {
    for (uint32_t at = passage.from; at < passage.to; at++) {
        text += strspn(text, " \t\n");
        if (!starts_with(text, s->words[at].text))
            return false;
        text += strlen(s->words[at].text);
    }
    return !*text;
}

bool starts_statement(const Scene *s, uint32_t at) {
    if (at == 0 || s->words[at].starts_line)
        return true;
    TokenKind before = s->words[at - 1].kind;
    return before == TOKEN_SEMICOLON || before == TOKEN_BEGIN || before == TOKEN_END ||
           before == TOKEN_PROGRAM;
}

uint32_t after_group(const Scene *s, uint32_t at) {
    int open = 0;
    do {
        TokenKind kind = s->words[at++].kind;
        open += (kind == TOKEN_LPAREN || kind == TOKEN_LBRACKET || kind == TOKEN_BEGIN) -
                (kind == TOKEN_RPAREN || kind == TOKEN_RBRACKET || kind == TOKEN_END);
    } while (open > 0 && at < s->count);
    return at;
}

Passage next_item(const Scene *s, Passage *list) {
    Passage item = {list->from, list->from};
    while (item.to < list->to && s->words[item.to].kind != TOKEN_COMMA)
        item.to = after_group(s, item.to);
    list->from = item.to < list->to ? item.to + 1 : list->to;
    return item;
}

Passage unbracketed(const Scene *s, Passage passage) {
    bool is_bracketed = word_is(s, passage.from, "(") && after_group(s, passage.from) == passage.to;
    return (Passage){passage.from + is_bracketed, passage.to - is_bracketed};
}

uint32_t find_word(const Scene *s, Passage within, const char *choices) {
    while (within.from < within.to && !word_is(s, within.from, choices))
        within.from++;
    return within.from;
}

bool has_word(const Scene *s, Passage within, const char *choices) {
    return find_word(s, within, choices) < within.to;
}

Type literal_type(const Scene *s, Passage value) {
    value.from += passage_length(value) == 2 && s->words[value.from].kind == TOKEN_MINUS;
    const SceneWord *word = &s->words[value.from];
    switch (passage_length(value) == 1 ? word->kind : TOKEN_EOF) {
    case TOKEN_INT_LITERAL: return TYPE_INT;
    case TOKEN_FLOAT_LITERAL: return TYPE_FLOAT;
    case TOKEN_STRING_LITERAL:
        return *word->text == '\'' && strlen(word->text) == 3 ? TYPE_CHAR : TYPE_STRING;
    case TOKEN_TRUE:
    case TOKEN_FALSE: return TYPE_BOOL;
    default: return TYPE_UNKNOWN;
    }
}

// The type that the name at `at` is given there, if that is its declaration.
static Type type_given(const Scene *s, uint32_t at) {
    if (at > 0 && type_named(s, at - 1))
        return type_named(s, at - 1);
    if (word_is(s, at + 1, ":") && type_named(s, at + 2))
        return type_named(s, at + 2);
    if (at > 0 && s->words[at - 1].kind == TOKEN_VAR) {
        bool is_int = at + 3 < s->count && s->words[at + 2].kind == TOKEN_INT_LITERAL &&
                      s->words[at + 3].kind == TOKEN_SEMICOLON;
        return is_int ? TYPE_INT : TYPE_VOID;
    }
    uint32_t first = at;
    while (!starts_statement(s, first) && at - first < LONGEST_DECLARATION)
        first--;
    for (Passage list = {first + 1, at + 1}; list.from <= at;)
        if (next_item(s, &list).from == at)
            return s->words[first].kind == TOKEN_VAR ? TYPE_VOID : type_named(s, first);
    return TYPE_UNKNOWN;
}

Type declared_type(const Scene *s, uint32_t at) {
    const SceneWord *use = &s->words[at];
    int depth = use->depth;
    bool is_hidden = false;  // In a block that has ended, or in its heading.
    while (at-- > 0) {
        const SceneWord *word = &s->words[at];
        depth = word->depth < depth ? word->depth : depth;
        is_hidden |= word->depth > depth;
        if (!is_hidden && string_equal(word->text, use->text) && type_given(s, at))
            return type_given(s, at);
        if (word->depth == depth && word->kind != TOKEN_BEGIN && starts_statement(s, at))
            is_hidden = false;
    }
    return TYPE_UNKNOWN;
}
