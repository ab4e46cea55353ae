// Literals, which are written alike in every language (specs/common.md, G3).
#include "core/syntax/lexer.h"

#include "core/syntax/recovery/misquoted.h"
#include "runtime/arith.h"
#include "runtime/number.h"
#include "runtime/unicode.h"

Expr *lexer_literal(Lexer *lexer, ExprKind kind, Type type) {
    lexer->literal = ast_new_expr(lexer->parser->arena, kind, lexer_span(lexer));
    lexer->literal->type = type;
    return lexer->literal;
}

// Whether it fits is for the checker to say, since a minus may be yet to join it.
TokenKind lexer_int(Lexer *lexer) {
    RtBits magnitude = 0;
    for (const unsigned char *digit = lexer->start; digit < lexer->cursor; digit++)
        magnitude = magnitude > (RtBits)RT_MAX(64) / 10 ? ~0ULL : magnitude * 10 + (*digit - '0');
    if (lexer->parser)
        lexer_literal(lexer, EXPR_INT, TYPE_INT)->magnitude = magnitude;
    return TOKEN_INT_LITERAL;
}

TokenKind lexer_float(Lexer *lexer) {
    Parser *p = lexer->parser;
    if (!p)
        return TOKEN_FLOAT_LITERAL;
    const char *text = (const char *)lexer->start;
    size_t length = rt_number_length(text, (size_t)(lexer->cursor - lexer->start), RT_WITH_POINT);
    Expr *literal = lexer_literal(lexer, EXPR_FLOAT, TYPE_FLOAT);
    literal->real.digits = arena_copy(p->arena, text, length);
    rt_parse_float(text, length, p->language->rules.float_bits, &literal->real.value);
    return TOKEN_FLOAT_LITERAL;
}

TokenKind lexer_decimals(Lexer *lexer) {
    const char *text = (const char *)lexer->start;
    if (lexer->parser)
        lexer_literal(lexer, EXPR_INT, TYPE_INT)->magnitude =
            (RtBits)(text[strcspn(text, "0123456789")] - '0');
    return TOKEN_DECIMALS;
}

static Text unescape(Lexer *lexer, const unsigned char *at, const unsigned char *end, bool *valid) {
    static const char letters[] = "ntr\\\"'", meanings[] = "\n\t\r\\\"'";
    Diagnostics *diagnostics = lexer->parser->diagnostics;
    Text text = {diagnostics->arena, arena_take(diagnostics->arena, (size_t)(end - at) + 1), 0,
                 (size_t)(end - at) + 1};
    for (; at < end; at++) {
        const char *letter = *at == '\\' && at + 1 < end && at[1] ? strchr(letters, at[1]) : NULL;
        if (*at == '\\' && !letter && at + 1 < end && !diag_is_full(diagnostics)) {
            unsigned character;
            size_t size = rt_utf8_decode((const char *)at + 1, (size_t)(end - at - 1), &character);
            Span span = lexer_span_of(lexer, at, at + 1 + size);
            Diagnostic *error = diag_error(diagnostics, span,
                                           SAY(MSG_UNKNOWN_ESCAPE, diag_quote(diagnostics, span)));
            diag_guess(diag_help(error, SAY(MSG_KNOWN_ESCAPES)), span_at(span.start), "\\");
            *valid = false;
        }
        text.bytes[text.length++] = letter ? meanings[letter - letters] : (char)*at;
        at += letter != NULL;
    }
    return text;
}

// The same text between other quotes.
static const char *requote(Arena *arena, const unsigned char *at, const unsigned char *end,
                           char quote) {
    Text text = {.arena = arena};
    text_char(&text, quote);
    for (; at < end; at++) {
        if (*at == '\\' && at + 1 < end)
            text_char(&text, (char)*at++);
        else if (*at == (unsigned char)quote)
            text_char(&text, '\\');
        text_char(&text, (char)*at);
    }
    text_char(&text, quote);
    return text_string(&text);
}

static TokenKind make_string(Lexer *lexer, Text *text) {
    Expr *literal = lexer_literal(lexer, EXPR_STRING, TYPE_STRING);
    literal->string.bytes = text_string(text);
    literal->string.length = (uint32_t)text->length;
    return TOKEN_STRING_LITERAL;
}

// Text in single quotes that is not one ASCII character.
static TokenKind misquoted(Lexer *lexer, Text *text, const char *as_string) {
    Diagnostics *diagnostics = lexer->parser->diagnostics;
    Span span = lexer_span(lexer);
    const char *quoted = diag_quote(diagnostics, span);
    if (rt_utf8_count(text->bytes, text->length) == 1) {
        diag_guess(diag_error(diagnostics, span, SAY(MSG_CHAR_NOT_ASCII, quoted)), span, as_string);
    } else if (lexer->parser->language->syntax.quotes == QUOTES_LENIENT) {
        diag_fix(diag_nonstandard(diagnostics, span, SAY(MSG_SINGLE_QUOTED_STRING)), span,
                 as_string);
        return make_string(lexer, text);
    } else {
        diag_fix(diag_error(diagnostics, span, SAY(MSG_NOT_ONE_CHARACTER, quoted)), span,
                 as_string);
    }
    return TOKEN_STRING_LITERAL;
}

TokenKind lexer_quoted(Lexer *lexer) {
    Parser *p = lexer->parser;
    if (!p)
        return TOKEN_INVALID;
    char quote = 0, closer = 0;
    bool typographic = quote_at(lexer->start, &quote) > 1, valid = true;
    const unsigned char *first = lexer->cursor, *end = closing_quote(lexer->start, lexer->limit);
    size_t closer_size = quote_at(end, &closer);
    if (closer_size == 0) {
        report_unclosed_text(lexer, end, quote);
        return TOKEN_STRING_LITERAL;
    }
    if (end == first && quote == '\'' && starts_false_quote(lexer) && read_falsely_quoted(lexer))
        return TOKEN_STRING_LITERAL;
    lexer->cursor = end + closer_size;
    Text text = unescape(lexer, first, end, &valid);
    if (!valid)
        return TOKEN_STRING_LITERAL;
    if (typographic)
        diag_fix(diag_nonstandard(p->diagnostics, lexer_span(lexer), SAY(MSG_TYPOGRAPHIC_QUOTES)),
                 lexer_span(lexer), requote(p->arena, first, end, quote));

    bool alike = p->language->syntax.quotes == QUOTES_ALIKE;
    if (text.length == 1 && (alike || quote == '\'')) {
        Expr *literal = lexer_literal(lexer, EXPR_CHAR, TYPE_CHAR);
        literal->magnitude = (unsigned char)text.bytes[0];
        literal->flags = alike ? EXPR_FLEXIBLE : 0;
        return TOKEN_CHAR_LITERAL;
    }
    if (alike || quote == '"')
        return make_string(lexer, &text);
    return misquoted(lexer, &text, requote(p->arena, first, end, '"'));
}
