// Several values, or a format and its values, rewritten as one text for a language that prints one.
#include "core/sema/checker.h"
#include "core/sema/format_string.h"
#include "core/sema/hints/chain.h"

typedef struct Joining {
    Checker *c;
    Text text;
    Text words;    // Literal text that is still to be written, with its escapes.
    bool is_text;  // What has been written so far.
} Joining;

static void add_part(Joining *joining, const char *part) {
    if (joining->text.length > 0)
        text_format(&joining->text, " %s ", text_joiner(joining->c));
    text_add(&joining->text, part);
}

static void add_words(Joining *joining) {
    add_part(joining, string_format(joining->c->arena, "\"%s\"", text_string(&joining->words)));
    joining->words.length = 0;
    joining->is_text = true;
}

static void add_value(Joining *joining, const char *value, bool is_text) {
    bool would_add = joining->text.length > 0 && !joining->is_text && !is_text;
    if (joining->words.length > 0 || (would_add && !spelling(joining->c, TOKEN_CONCAT)))
        add_words(joining);
    add_part(joining, value);
    joining->is_text |= is_text;
}

static void add_expression(Joining *joining, const Expr *value) {
    const char *written = source_slice(joining->c->diagnostics->source, value->span);
    bool is_loose = is_bare_binary(value) ? value->type != TYPE_STRING : value->kind == EXPR_UNARY;
    add_value(joining, is_loose ? string_format(joining->c->arena, "(%s)", written) : written,
              type_in(value->type, TEXTS));
}

// What stands between a literal's double quotes, or null if it is no such literal.
static const char *inside_quotes(const Checker *c, const Expr *value) {
    const Source *source = c->diagnostics->source;
    return value->kind == EXPR_STRING && source->text[value->focus.start] == '"' &&
                   value->focus.end > value->focus.start + 1
               ? source_slice(source, (Span){value->focus.start + 1, value->focus.end - 1})
               : NULL;
}

// False if the language cannot print the values as the format asks.
static bool add_format(Joining *joining, const Expr *literal) {
    const Checker *c = joining->c;
    const char *at = inside_quotes(c, literal);
    const Expr *value = literal->next;
    while (at && *at) {
        if (*at != '%' || at[1] == '%') {
            text_char(&joining->words, *at);
            at += *at == '%' ? 2 : 1;
            continue;
        }
        RtFormat format;
        at = conversion_read(at + 1, at + strlen(at), &format);
        if (!at || !value || format.width > 0)
            return false;
        if (format.conversion != 'f' && format.precision < 0)
            add_expression(joining, value);
        else if (format.conversion == 'f' && spelling(c, TOKEN_DECIMALS))
            add_value(joining,
                      string_format(c->arena, "%%.%df(%s)",
                                    format.precision < 0 ? 6 : format.precision,
                                    source_slice(c->diagnostics->source, value->span)),
                      true);
        else
            return false;
        value = value->next;
    }
    return at && !value;
}

static bool ends_in_line_end(Text *words) {
    size_t slashes = 0;
    while (slashes + 2 <= words->length && words->bytes[words->length - 2 - slashes] == '\\')
        slashes++;
    return slashes % 2 == 1 && words->bytes[words->length - 1] == 'n';
}

bool starts_with_format(const Checker *c, const Expr *values) {
    return values && values->next && values->kind == EXPR_STRING &&
           format_parse(c->arena, values->string.bytes, values->string.length).conversions > 0;
}

const char *joined_values(Checker *c, const Expr *values, const char *between, LineEnd line_end) {
    Joining joining = {c, {.arena = c->arena}, {.arena = c->arena}, false};
    bool is_format = starts_with_format(c, values);
    if (!language_has_type(c->language, TYPE_STRING) ||
        (is_format && !add_format(&joining, values)))
        return NULL;
    for (const Expr *value = values; value && !is_format; value = value->next) {
        if (type_is_array(value->type))
            return NULL;
        if (inside_quotes(c, value))
            text_add(&joining.words, inside_quotes(c, value));
        else
            add_expression(&joining, value);
        text_add(&joining.words, value->next ? between : "");
    }
    if (line_end == LINE_END_ADDED)
        text_add(&joining.words, "\\n");
    else if (line_end == LINE_END_DROPPED && ends_in_line_end(&joining.words))
        joining.words.length -= 2;
    if (joining.words.length > 0 || joining.text.length == 0)
        add_words(&joining);
    return text_string(&joining.text);
}
