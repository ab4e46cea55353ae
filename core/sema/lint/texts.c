// What is printed or listed otherwise than it looks: `%d`, `/n` and `0,5`.
#include "core/base/conversion.h"
#include "core/sema/lint/linter.h"
#include "core/syntax/recovery/decimal_comma.h"

#include <ctype.h>

static bool is_letter(char character) {
    return isalpha((unsigned char)character) || (unsigned char)character > 0x7F;
}

static void explain_formats(Lint *lint, Diagnostic *warning, RtFormat format, const char *written) {
    const char *title = lint->language->title, *decimals = lint_spelling(lint, TOKEN_DECIMALS);
    const char *join = lint_spelling(lint, TOKEN_CONCAT);
    if (lint->rules->formats.d)
        diag_help(warning, SAY(MSG_VALUE_AFTER_FORMAT, lint_spelling(lint, TOKEN_PRINT), written));
    else if (decimals && format.conversion == 'f' && format.precision >= 0)
        diag_help(warning, SAY(MSG_DECIMALS_LIKE_THIS, title, decimals));
    else
        diag_help(warning,
                  SAY(MSG_NO_FORMATS, title, join ? join : lint_spelling(lint, TOKEN_PLUS)));
}

// The `%` of "50%d" and "%de" is a percent sign.
static void warn_of_unfilled_format(Lint *lint, Span literal) {
    const char *text = lint->diagnostics->source->text, *end = text + literal.end;
    for (const char *at = text + literal.start; (at = memchr(at, '%', (size_t)(end - at))); at++) {
        RtFormat format;
        const char *after = conversion_read(at + 1, end, &format);
        if (!after || is_letter(*after) || isdigit((unsigned char)at[-1]) || at[-1] == '%')
            continue;
        Span span = {(uint32_t)(at - text), (uint32_t)(after - text)};
        const char *written = lint_quote(lint, span);
        explain_formats(lint, lint_warn(lint, span, SAY(MSG_FORMAT_UNFILLED, written)), format,
                        written);
        return;
    }
}

// Not in "s/n", in "/nome", or in a formula such as "mean = sum/n".
static bool is_meant_as_line_end(const char *start, const char *slash, const char *end) {
    const char *after = slash + 2;
    if (slash[1] != 'n' || (after < end && *after != '/' && !isupper((unsigned char)*after)))
        return false;
    if (!is_letter(slash[-1]))
        return slash[-1] != ')' && !isdigit((unsigned char)slash[-1]);
    return slash[-2] == '%' || slash[-2] == '/' || isdigit((unsigned char)slash[-2]) ||
           (is_letter(slash[-2]) && !memchr(start, '=', (size_t)(slash - start)));
}

static void warn_of_slash_n(Lint *lint, const Expr *literal) {
    const char *text = lint->diagnostics->source->text;
    const char *start = text + literal->focus.start + 1, *end = text + literal->focus.end - 1;
    if (start >= end || memchr(literal->string.bytes, '\n', literal->string.length))
        return;
    Diagnostic *warning = NULL;
    for (const char *at = start; (at = memchr(at, '/', (size_t)(end - at))); at++) {
        if (!is_meant_as_line_end(start, at, end))
            continue;
        Span span = {(uint32_t)(at - text), (uint32_t)(at - text) + 2};
        if (!warning)
            warning = diag_help(lint_warn(lint, span, SAY(MSG_SLASH_N)), SAY(MSG_TURN_THE_SLASH));
        diag_guess(warning, span, "\\n");
    }
}

void warn_of_printed_text(Lint *lint, const Expr *value, bool is_format) {
    for (; value->kind == EXPR_BINARY && value->type == TYPE_STRING; value = value->left)
        warn_of_printed_text(lint, value->right, false);
    if (value->kind != EXPR_STRING)
        return;
    if (!is_format)
        warn_of_unfilled_format(lint, value->focus);
    warn_of_slash_n(lint, value);
}

// `price * 0,5`
static bool ends_in_factor(Expr *value) {
    value = expr_unconverted(value);
    if (value->kind != EXPR_BINARY)
        return false;
    const Expr *last = expr_unconverted(value->right);
    return last->kind == EXPR_INT && (last->magnitude == 0 || value->type == TYPE_FLOAT);
}

// A comma between digits is suspect where the list's other commas have a space after them.
void warn_of_decimal_commas(Lint *lint, Expr *values) {
    const Source *source = lint->diagnostics->source;
    Expr *first = NULL;
    bool has_spaced = false, follows_tight = false;
    for (Expr *value = values; value && value->next; value = value->next) {
        bool is_tight = ends_at_decimal_comma(source, value);
        if (is_tight && follows_tight)
            return;  // 1,2,3
        follows_tight = is_tight;
        has_spaced |= value->next->span.start > value->span.end + 1;
        first = !first && is_tight ? value : first;
    }
    if (!first || !(has_spaced || ends_in_factor(first)))
        return;
    Span span = span_join(first->span, first->next->span);
    Diagnostic *warning = lint_warn(lint, span, SAY(MSG_COMMA_SPLITS_LIST, lint_quote(lint, span)));
    diag_help(warning, SAY(MSG_POINT_OR_SPACE));
    for (const Expr *value = first; value; value = value->next)
        if (ends_at_decimal_comma(source, value))
            diag_guess(warning, (Span){value->span.end, value->span.end + 1}, ".");
}
