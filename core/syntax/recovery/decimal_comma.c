#include "core/syntax/recovery/decimal_comma.h"

#include "core/syntax/recovery/foreign_words.h"

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static bool joins_digits(char character) {
    return character == '.' || character == '_' ||
           ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
}

static bool is_thousands_point(const char *text, uint32_t at) {
    return text[at] == '.' && at > 0 && is_digit(text[at - 1]) &&
           strspn(text + at + 1, "0123456789") == 3;
}

// The whole number round a comma, or an empty span if it has anything but digits.
static Span number_round(const Source *source, uint32_t comma) {
    const char *text = source->text;
    Span span = {comma, comma + 1};
    while (span.start > 0 &&
           (is_digit(text[span.start - 1]) || is_thousands_point(text, span.start - 1)))
        span.start--;
    while (is_digit(text[span.end]))
        span.end++;
    bool is_number = span.start < comma && span.end > comma + 1 && text[span.end] != '.' &&
                     !(span.start > 0 && joins_digits(text[span.start - 1]));
    return is_number ? span : span_at(comma);
}

bool ends_at_decimal_comma(const Source *source, const Expr *value) {
    uint32_t comma = value->span.end;
    return value->next && source->text[comma] == ',' && number_round(source, comma).end > comma;
}

bool report_decimal_commas(Diagnostics *diagnostics, const Expr *values, uint32_t wanted) {
    const Source *source = diagnostics->source;
    const Expr *first = NULL;
    uint32_t count = 0, last_end = 0;
    for (const Expr *value = values; value; value = value->next) {
        if (!ends_at_decimal_comma(source, value)) {
            count++;
            continue;
        }
        Span number = number_round(source, value->span.end);
        if (number.start < last_end)
            return false;  // 1,2,3
        last_end = number.end;
        first = first ? first : value;
    }
    if (!first || count != wanted)
        return false;
    Span number = number_round(source, first->span.end);
    Diagnostic *error = diag_error(diagnostics, number,
                                   SAY(MSG_COMMA_SPLITS_NUMBER, diag_quote(diagnostics, number)));
    for (const Expr *value = first; value; value = value->next) {
        if (!ends_at_decimal_comma(source, value))
            continue;
        number = number_round(source, value->span.end);
        const char *written = source_slice(source, number);
        // `1,500` may be one and a half, or fifteen hundred.
        bool is_sure = number.end - value->span.end != 4 || *written == '0';
        if (strchr(written, '.'))
            diag_guess(error, number, foreign_plain_number(diagnostics->arena, written));
        else
            (is_sure ? diag_fix : diag_guess)(error, (Span){value->span.end, value->span.end + 1},
                                              ".");
    }
    return true;
}
