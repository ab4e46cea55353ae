// The listing of tokens that a compiler course asks of its students' lexers (specs/views.md).
#include "tools/views/show.h"
#include "tools/views/view_tokens.h"

#include <strings.h>

static bool belongs_to(const TokenCategory *category, const Source *source, Token token,
                       bool follows_operand) {
    bool has_kind = false;
    for (size_t i = 0; i < COUNT_OF(category->kinds); i++)
        has_kind |= category->kinds[i] == token.kind;
    if (!has_kind || (category->is_prefix && follows_operand))
        return false;
    size_t length = token.span.end - token.span.start;
    return !category->word ||
           (strlen(category->word) == length &&
            strncasecmp(category->word, source->text + token.span.start, length) == 0);
}

static void write_token(Compilation *compilation, Token token, bool follows_operand, Text *out) {
    const Language *language = compilation->options.language;
    const TokenCategory *categories = language->syntax.categories;
    Source *source = compilation->source;
    unsigned number = 0;
    while (categories && categories[number].name &&
           !belongs_to(&categories[number], source, token, follows_operand))
        number++;
    const char *name = categories ? categories[number].name : NULL;
    Position position = source_position(source, token.span.start);
    text_format(out, "          [%04u, %04u] (%04u, %20s) {", position.line, position.column,
                name ? number : number + token.kind,
                name ? name : token_kind_name(language, token.kind));
    show_source(out, source, token.span);
    text_add(out, "}\n");
}

// Tabs stay as they are, so that the listing can be compared with another lexer's.
static void write_line(Source *source, uint32_t number, Text *out) {
    text_format(out, "%4u  ", number);
    for (Span rest = source_line(source, number); rest.start < rest.end;) {
        const char *tab = memchr(source->text + rest.start, '\t', rest.end - rest.start);
        uint32_t end = tab ? (uint32_t)(tab - source->text) : rest.end;
        show_source(out, source, (Span){rest.start, end});
        text_add(out, tab ? "\t" : "");
        rest.start = end + 1;
    }
    text_char(out, '\n');
}

void view_tokens_course(Compilation *compilation, Text *out) {
    Source *source = compilation->source;
    const Token *token = tokens_read_quietly(compilation, &(Program){0}).items;
    bool follows_operand = false;
    for (uint32_t line = 1; line <= source_line_count(source); line++) {
        write_line(source, line, out);
        uint32_t end = source_line(source, line).end;
        for (; token->kind != TOKEN_EOF && token->span.start <= end; token++) {
            write_token(compilation, *token, follows_operand, out);
            follows_operand = token_ends_operand(token->kind);
        }
    }
}
