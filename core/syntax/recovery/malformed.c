// Text that is no token. Each mistake is reported once and read as what was probably meant, so
// that the parser has nothing to add.
#include "core/syntax/lexer.h"

#include "core/base/spelling.h"
#include "core/syntax/recovery/foreign_words.h"
#include "core/syntax/recovery/misquoted.h"
#include "runtime/number.h"
#include "runtime/unicode.h"

static const char *matched_text(const Lexer *lexer) {
    return arena_copy(lexer->parser->arena, (const char *)lexer->start,
                      (size_t)(lexer->cursor - lexer->start));
}

static const char *without_accents(Arena *arena, const char *word) {
    static const char from_0xc0[] =
        "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty";
    Text plain = {.arena = arena};
    for (size_t size; *word; word += size) {
        unsigned character;
        size = rt_utf8_decode(word, 4, &character);
        if (character < 0x80)
            text_char(&plain, (char)character);
        else if (character >= 0xC0 && character <= 0xFF)
            text_char(&plain, from_0xc0[character - 0xC0]);
    }
    return text_string(&plain);
}

static bool is_keyword(TokenKind kind) {
    return kind != TOKEN_NAME && kind != TOKEN_INVALID && kind != TOKEN_EOF &&
           kind != TOKEN_INT_LITERAL;
}

// Names side by side in brackets are a text without its quotes, which the parser reports.
static bool is_in_sentence(const Lexer *lexer) {
    const char *next = (const char *)lexer->cursor + (*lexer->cursor == ' ');
    return lexer->open_brackets > 0 && (lexer->previous.kind == TOKEN_NAME ||
                                        foreign_first_word(lexer->parser, next) == TOKEN_NAME);
}

TokenKind lexer_malformed_name(Lexer *lexer) {
    Parser *p = lexer->parser;
    if (!p)
        return TOKEN_INVALID;
    Diagnostics *diagnostics = p->diagnostics;
    Span span = lexer_span(lexer);
    const char *word = matched_text(lexer), *plain = without_accents(p->arena, word);
    TokenKind kind = lexer_classify(p->language, plain);
    if (is_keyword(kind)) {
        diag_fix(diag_error(diagnostics, span, SAY(MSG_ACCENTED_KEYWORD, plain)), span, plain);
        return kind;
    }
    for (TokenKind near = TOKEN_NAME; near < TOKEN_LIMIT && !diag_is_full(diagnostics); near++) {
        const char *keyword = language_spelling(p->language, near);
        if (keyword && spelling_distance(plain, keyword) <= LETTERS_SWAPPED) {
            foreign_report_misspelt(diagnostics, p->language, span, near);
            return near;
        }
    }
    Name *name = parser_name(p, word, (uint32_t)strlen(word));
    if (name->reported || is_in_sentence(lexer))
        return TOKEN_NAME;
    name->reported = true;
    const char *quoted = diag_quote(diagnostics, span);
    if (!string_equal(word, plain)) {
        Diagnostic *error = diag_error(diagnostics, span, SAY(MSG_ACCENTED_NAME, quoted));
        if (kind == TOKEN_NAME)
            diag_guess(diag_help(error, SAY(MSG_RENAME_EVERYWHERE, plain)), span, plain);
    } else if (word[0] == '_') {
        diag_error(diagnostics, span, SAY(MSG_NAME_START, quoted));
    } else {
        diag_error(diagnostics, span, SAY(MSG_UNDERSCORE_IN_NAME, quoted, p->language->title));
    }
    return TOKEN_NAME;
}

TokenKind lexer_malformed_number(Lexer *lexer) {
    Parser *p = lexer->parser;
    if (!p)
        return TOKEN_INVALID;
    const char *text = matched_text(lexer);
    size_t size = strlen(text), number = rt_number_length(text, size, RT_WITH_POINT);
    if (number > 0 && is_keyword(lexer_classify(p->language, text + number))) {
        lexer->cursor = lexer->start + number;  // As in `7mod 2`: two tokens, and no mistake.
        return memchr(text, '.', number) ? lexer_float(lexer) : lexer_int(lexer);
    }
    Diagnostics *diagnostics = p->diagnostics;
    Span span = lexer_span(lexer);
    const char *quoted = diag_quote(diagnostics, span);
    bool touches_point = *lexer->cursor == '.' || (span.start > 0 && lexer->start[-1] == '.');
    if (strchr(text, '.') != strrchr(text, '.'))
        diag_fix(diag_error(diagnostics, span, SAY(MSG_THOUSANDS_MARK)), span,
                 foreign_plain_number(diagnostics->arena, text));
    else if (touches_point || (text[0] == '.' && lexer->previous.span.end == span.start &&
                               token_ends_operand(lexer->previous.kind)))
        diag_error(diagnostics, span, SAY(MSG_MALFORMED_NUMBER, quoted));
    else if (text[0] == '.' || text[size - 1] == '.')
        diag_fix(diag_error(diagnostics, span, SAY(MSG_BARE_POINT, quoted)),
                 span_at(text[0] == '.' ? span.start : span.end), "0");
    else if (rt_number_length(text, size, RT_WITH_POINT | RT_WITH_EXPONENT) == size)
        diag_error(diagnostics, span, SAY(MSG_EXPONENT, quoted));
    else
        diag_help(diag_error(diagnostics, span, SAY(MSG_MALFORMED_NUMBER, quoted)),
                  SAY(MSG_NAMES_AND_NUMBERS));
    return TOKEN_FLOAT_LITERAL;
}

void lexer_colour_code(Lexer *lexer) {
    Parser *p = lexer->parser;
    if (!p || p->has_colour_codes)
        return;
    p->has_colour_codes = true;
    diag_help(diag_error(p->diagnostics, lexer_span(lexer), SAY(MSG_COLOUR_CODE)),
              SAY(MSG_COPY_WITHOUT_COLOUR));
}

// The parser reports it, since it can say what was expected there.
TokenKind lexer_stray_character(Lexer *lexer) {
    if (*lexer->start == '{' || *lexer->start == '}')
        return lexer_foreign_brace(lexer);
    if (read_falsely_quoted(lexer))
        return TOKEN_STRING_LITERAL;
    while (lexer->cursor < lexer->limit && rt_utf8_continues((char)*lexer->cursor))
        lexer->cursor++;
    return TOKEN_INVALID;
}
