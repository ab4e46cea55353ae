#include "tools/views/view_tokens.h"

#include "core/syntax/grammar.h"
#include "tools/views/show.h"

const char *token_kind_name(const Language *language, TokenKind kind) {
    static const char *const shared[] = {
        "EOF",
#define TOKEN(name) #name,
#include "core/syntax/tokens.def"
#undef TOKEN
    };
    return kind < TOKEN_SHARED_COUNT ? shared[kind] : language->syntax.grammar->symbol_names[kind];
}

Tokens tokens_read_quietly(Compilation *compilation, Program *program) {
    Diagnostics unseen = {.arena = &compilation->arena, .source = compilation->source};
    return list_tokens(compilation->options.language, &unseen, program);
}

void view_tokens_text(Compilation *compilation, Text *out) {
    enum { KIND_COLUMN = 8, TEXT_COLUMN = 24 };
    Tokens tokens = tokens_read_quietly(compilation, &(Program){0});
    VEC_EACH (Token, token, tokens) {
        size_t line_start = out->length;
        show_position(out, compilation->source, token.span.start);
        show_column(out, line_start, KIND_COLUMN);
        text_add(out, token_kind_name(compilation->options.language, token.kind));
        if (token.span.end > token.span.start) {
            show_column(out, line_start, TEXT_COLUMN);
            show_source(out, compilation->source, token.span);
        }
        text_char(out, '\n');
    }
}

ASSERT_ENUM_ORDER(TOKEN_VOID, TOKEN_BOOL, TOKEN_CHAR, TOKEN_INT, TOKEN_FLOAT, TOKEN_STRING);
ASSERT_ENUM_ORDER(TOKEN_LPAREN, TOKEN_RPAREN, TOKEN_LBRACKET, TOKEN_RBRACKET, TOKEN_BEGIN,
                  TOKEN_END, TOKEN_COMMA, TOKEN_SEMICOLON, TOKEN_COLON);

const char *token_class(const Source *source, Token token) {
    TokenKind kind = token.kind;
    switch (kind) {
    case TOKEN_EOF: return "end";
    case TOKEN_INVALID: return "invalid";
    case TOKEN_NAME: return "name";
    case TOKEN_INT_LITERAL:
    case TOKEN_FLOAT_LITERAL: return "number";
    case TOKEN_CHAR_LITERAL:
    case TOKEN_STRING_LITERAL: return "string";
    default: break;
    }
    if (token_is_literal(kind))
        return "constant";
    if (kind >= TOKEN_VOID && kind <= TOKEN_STRING)
        return "type";
    char first = (char)(source->text[token.span.start] | 0x20);
    if (first >= 'a' && first <= 'z')
        return "keyword";
    return kind >= TOKEN_LPAREN && kind <= TOKEN_COLON ? "punctuation" : "operator";
}

static void add_excerpt(Source *source, cJSON *object, Span span) {
    json_bytes(source->arena, object, "text", source->text + span.start, span.end - span.start);
    json_span(source, object, "span", span);
}

void tokens_add_comments(Source *source, cJSON *document, const Program *program) {
    cJSON *comments = json_array(source->arena, document, "comments");
    VEC_EACH (Span, span, program->comments)
        add_excerpt(source, json_object(source->arena, comments, NULL), span);
}

cJSON *view_tokens_json(Compilation *compilation) {
    Arena *arena = &compilation->arena;
    Program program = {0};
    Tokens tokens = tokens_read_quietly(compilation, &program);
    cJSON *document = json_document(compilation, "tokens");
    cJSON *list = json_array(arena, document, "tokens");
    VEC_EACH (Token, token, tokens) {
        cJSON *item = json_object(arena, list, NULL);
        json_string(arena, item, "kind",
                    token_kind_name(compilation->options.language, token.kind));
        add_excerpt(compilation->source, item, token.span);
        json_string(arena, item, "class", token_class(compilation->source, token));
    }
    tokens_add_comments(compilation->source, document, &program);
    return document;
}
