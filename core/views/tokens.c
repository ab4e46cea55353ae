#include "core/views/tokens.h"

#include "core/syntax/grammar.h"
#include "runtime/excerpt.h"

const char *token_kind_name(const Language *language, TokenKind kind) {
    static const char *const shared[] = {
        "EOF",
#define TOKEN(name) #name,
#include "core/syntax/tokens.def"
#undef TOKEN
    };
    return kind < TOKEN_SHARED_COUNT ? shared[kind] : language->syntax.grammar->symbol_names[kind];
}

void tokens_write_text(const Language *language, Source *source, Tokens tokens, Text *out) {
    enum { KIND_COLUMN = 8, TEXT_COLUMN = 24 };
    VEC_EACH (Token, token, tokens) {
        size_t line_start = out->length;
        Position position = source_position(source, token.span.start);
        text_format(out, "%u:%u ", position.line, position.column);
        text_pad(out, line_start, KIND_COLUMN);
        text_add(out, token_kind_name(language, token.kind));
        if (token.span.end > token.span.start) {
            text_char(out, ' ');
            text_pad(out, line_start, TEXT_COLUMN);
            rt_sink_visibly(text_sink(out), source->text + token.span.start,
                            token.span.end - token.span.start);
        }
        text_char(out, '\n');
    }
}
