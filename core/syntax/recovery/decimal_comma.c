#include "core/syntax/recovery/decimal_comma.h"

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static bool joins_digits(char character) {
    return character == '.' || character == '_' ||
           ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
}

// The whole number round a comma, or an empty span if it has anything but digits.
static Span number_round(const Source *source, uint32_t comma) {
    const char *text = source->text;
    Span span = {comma, comma + 1};
    while (span.start > 0 && is_digit(text[span.start - 1]))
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
    for (const Expr *value = first; value; value = value->next)
        if (ends_at_decimal_comma(source, value))
            diag_fix(error, (Span){value->span.end, value->span.end + 1}, ".");
    return true;
}
