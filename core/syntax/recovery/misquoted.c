#include "core/syntax/recovery/misquoted.h"

#include "core/syntax/recovery/foreign_words.h"

#include <ctype.h>

typedef const unsigned char *TextPlace;

// Moves `end` back over blanks and `mark`, if that is what stands before it.
static bool give_back(const Lexer *lexer, TextPlace *end, const char *mark) {
    TextPlace at = *end;
    while (at > lexer->cursor && (at[-1] == ' ' || at[-1] == '\t'))
        at--;
    size_t length = mark ? strlen(mark) : 0;
    if (!mark || (size_t)(at - lexer->cursor) < length || memcmp(at - length, mark, length) != 0)
        return false;
    *end = at - length;
    return true;
}

// Gives back what closes the statement, and returns whether all of that was there.
static bool give_back_closers(const Lexer *lexer, TextPlace *end) {
    const Language *language = lexer->parser->language;
    give_back(lexer, end, "");
    bool is_closed = give_back(lexer, end, ";") || lexer->open_brackets > 0;
    if (lexer->open_brackets > 0)
        give_back(lexer, end, language_spelling(language, TOKEN_BEGIN));
    for (uint32_t open = lexer->open_brackets; open > 0; open--)
        is_closed &= give_back(lexer, end, ")") || give_back(lexer, end, "]");
    return is_closed;
}

// The first join or comma that one of the program's names follows. Null if there is none.
static TextPlace find_next_value(const Lexer *lexer, TextPlace end) {
    const Language *language = lexer->parser->language;
    const char *join = language_spelling(language, foreign_join(language));
    for (TextPlace at = lexer->cursor; at < end; at++) {
        const char *text = (const char *)at;
        size_t size = *text == ',';
        if (join && strncmp(text, join, strlen(join)) == 0)
            size = strlen(join);
        if (size > 0 &&
            foreign_starts_with_name(lexer->parser, text + size + strspn(text + size, " (")))
            return at;
    }
    return NULL;
}

// In `"a\"`, the last of an odd number of escaped quotes was meant to close the text.
static TextPlace find_escaped_closer(const Lexer *lexer, TextPlace end, char quote) {
    TextPlace last = NULL;
    for (TextPlace at = lexer->cursor; at + 1 < end; at += 1 + (*at == '\\'))
        if (*at == '\\' && at[1] == (unsigned char)quote)
            last = last ? NULL : at;
    return last;
}

static bool follows_quote(const Lexer *lexer) {
    for (TextPlace at = lexer->start; at > lexer->text && at[-1] != '\n'; at--)
        if (at[-1] == *lexer->start)
            return true;
    return false;
}

static bool has_code_marks(const Lexer *lexer, TextPlace end) {
    int open = 0;
    for (TextPlace at = lexer->cursor; at < end && open >= 0; at++) {
        open += (*at == '(') - (*at == ')');
        if (*at == ';' || *at == '"' || (*at == '\'' && at + 1 == end) ||
            (strchr("+&@,", *at) && strchr("0123456789(-", at[1 + (at[1] == ' ')])))
            return true;
    }
    return open != 0;
}

// `"Total: total`, where a label is followed by one of the program's names.
static bool has_labelled_name(const Lexer *lexer, TextPlace start, TextPlace end) {
    for (const char *at = (const char *)start; at < (const char *)end; at++)
        if (strchr(":=", *at) &&
            foreign_starts_with_name(lexer->parser, at + 1 + strspn(at + 1, " (")))
            return true;
    return false;
}

static bool ends_with_name(const Lexer *lexer, TextPlace start, TextPlace end) {
    TextPlace word = end;
    while (word > start && (isalnum(word[-1]) || word[-1] == '_'))
        word--;
    return word < end && foreign_starts_with_name(lexer->parser, (const char *)word);
}

// The quote's place is sure only if the line ends as its statement should, and nothing in between
// reads as code.
void report_unclosed_text(Lexer *lexer, TextPlace line_end, char quote) {
    Diagnostics *diagnostics = lexer->parser->diagnostics;
    TextPlace end = line_end;
    bool is_closed = give_back_closers(lexer, &end);
    TextPlace backslash = find_escaped_closer(lexer, end, quote);
    if (backslash) {
        lexer->cursor = backslash + 2;
        Span span = lexer_span_of(lexer, backslash, lexer->cursor);
        Diagnostic *error = diag_error(diagnostics, span, SAY(MSG_ESCAPED_CLOSER));
        diag_guess(diag_help(error, SAY(MSG_DOUBLE_BACKSLASH)), span_at(span.start), "\\");
        return;
    }
    TextPlace value = find_next_value(lexer, end);
    bool is_plain = !has_code_marks(lexer, end), is_alone = !follows_quote(lexer);
    // With nothing in it, or straight after a value, this is more likely a closing quote.
    bool may_close = end == lexer->cursor || token_ends_operand(lexer->previous.kind);
    // The other kind of quote was meant to close it.
    bool is_mismatched = end > lexer->cursor && (end[-1] == '"' || end[-1] == '\'');
    bool has_label = has_labelled_name(lexer, lexer->cursor, end);
    bool is_sure = is_alone && !ends_with_name(lexer, lexer->cursor, end);
    lexer->cursor = end;
    const char *closer = quote == '"' ? "\"" : "'";
    Span span = lexer_span(lexer);
    Diagnostic *error = diag_error(diagnostics, span, SAY(MSG_UNCLOSED_TEXT, closer));
    if (may_close)
        diag_help(error, SAY(MSG_COUNT_QUOTES));
    else if (is_mismatched)
        diag_guess(error, lexer_span_of(lexer, end - 1, end), closer);
    else if (value)
        diag_guess(error, lexer_span_of(lexer, value, value),
                   string_format(diagnostics->arena, "%s%s", closer, *value == ',' ? "" : " "));
    else if (has_label)
        diag_help(error, SAY(MSG_VALUE_OUTSIDE_QUOTES));
    else if (is_closed && is_plain)
        (is_sure ? diag_fix : diag_guess)(error, span_at(span.end), closer);
}

// The size of a mark at `at` that keyboards and documents give in place of a quote, or zero.
static size_t false_quote_at(TextPlace at) {
    static const char *const marks[] = {"`",      "''",     "\u00A8", "\u00B4", "\u00AB",
                                        "\u00BB", "\u201E", "\u2033", "\uFF02"};
    size_t size = 0;
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        while (strncmp((const char *)at + size, marks[i], strlen(marks[i])) == 0)
            size += strlen(marks[i]);
    return size;
}

// No name can touch an empty text, though a lone letter may be an operator there.
bool starts_false_quote(const Lexer *lexer) {
    const char *word = (const char *)lexer->start + 2;
    return foreign_first_word(lexer->parser, word) == TOKEN_NAME &&
           (isalpha((unsigned char)word[1]) || word[1] == '\'');
}

bool read_falsely_quoted(Lexer *lexer) {
    TextPlace first = lexer->start + false_quote_at(lexer->start), end = first;
    if (!lexer->parser || first == lexer->start)
        return false;
    char plain;
    while (end < lexer->limit && *end != '\n' && !false_quote_at(end) &&
           !(quote_at(end, &plain) && plain == '"'))
        end++;
    size_t closer = false_quote_at(end) ? false_quote_at(end) : quote_at(end, &plain);
    if (closer == 0)
        return false;
    lexer->cursor = end + closer;
    Diagnostics *diagnostics = lexer->parser->diagnostics;
    Span opener = lexer_span_of(lexer, lexer->start, first);
    Diagnostic *error =
        diag_error(diagnostics, opener, SAY(MSG_FALSE_QUOTE, diag_quote(diagnostics, opener)));
    // Other languages put values into a text between braces.
    if (!memchr(first, '{', (size_t)(end - first)))
        diag_fix(diag_fix(error, opener, "\""), lexer_span_of(lexer, end, lexer->cursor), "\"");
    return true;
}
