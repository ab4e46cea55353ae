#include "tools/lsp/doubts.h"

#include "tools/lsp/patching.h"

#include <ctype.h>

static bool is_name_character(char character) {
    return isalnum((unsigned char)character) || character == '_';
}

static bool is_spelt_at(const LspDraft *draft, const char *text, const Name *name) {
    bool any_case = draft->language->syntax.ignores_case;
    for (uint32_t i = 0; i < name->length; i++)
        if (text[i] != name->text[i] &&
            !(any_case && tolower((unsigned char)text[i]) == tolower((unsigned char)name->text[i])))
            return false;
    return !is_name_character(text[name->length]);
}

// A quote that is not closed takes in the rest of its line, and `2x` is one malformed number.
static bool swallows(const LspDraft *draft, const Token *token, const Name *name) {
    const char *text = draft->source->text;
    if (!token_is_literal(token->kind) || token->literal)
        return false;
    for (uint32_t at = token->span.start + 1; at + name->length <= token->span.end; at++)
        if (!isalpha((unsigned char)text[at - 1]) && is_spelt_at(draft, text + at, name))
            return true;
    return false;
}

// The same name may be a use after all where it means nothing, or where a patched line seems to
// declare it anew. Null if there is no such place.
static const Token *unread_use(const LspDraft *draft, const ScopeEntry *symbol) {
    Source *source = draft->source;
    bool *is_patched = NEW_ARRAY(draft->arena, bool, source_line_count(source) + 2);
    VEC_EACH (Span, patch, draft->patches)
        is_patched[source_line_of(source, patch.start)] = true;
    for (const Token *token = draft->tokens.items; token->kind != TOKEN_EOF; token++) {
        const Meaning *meaning = draft_meaning(draft, token);
        if (swallows(draft, token, symbol_name(symbol)))
            return token;
        if (token->kind != TOKEN_NAME || token->name != symbol_name(symbol) ||
            meaning->symbol == symbol)
            continue;
        if (meaning->symbol ? meaning->access == ACCESS_DECLARE &&
                                  is_patched[source_line_of(source, token->span.start)]
                            : !meaning->is_letter)
            return token;
    }
    return NULL;
}

static bool is_spelt_as(const Token *token, const ScopeEntry *symbol) {
    return token->kind == TOKEN_NAME && token->name == symbol_name(symbol);
}

// A phrase is a statement or a heading, with the token that ends it.
static bool ends_phrase(TokenKind kind) {
    return kind == TOKEN_SEMICOLON || kind == TOKEN_BEGIN || kind == TOKEN_END || kind == TOKEN_EOF;
}

static bool comes_before_value(TokenKind kind) {
    return kind == TOKEN_LPAREN || kind == TOKEN_LBRACKET ||
           (kind >= TOKEN_ASSIGN && kind <= TOKEN_DIVIDE_ASSIGN);
}

// A use in a broken phrase that may have been meant to declare the name anew. Null if none.
static const Token *lost_declaration(const LspDraft *draft, const ScopeEntry *symbol,
                                     const Token *first, const Token *last, bool is_heading) {
    bool declares = first < last && first[1].kind == TOKEN_COMMA;  // A list that lost its type.
    for (const Token *token = first; token < last; token++) {
        TokenKind next = token[1].kind;
        bool stands_alone = token == first && (next == TOKEN_SEMICOLON || next == TOKEN_COMMA ||
                                               next == TOKEN_LBRACKET);
        if (is_spelt_as(token, symbol) && token->span.start != symbol_span(symbol).start &&
            (is_heading || stands_alone || next == TOKEN_COLON ||
             (declares && !comes_before_value(token[-1].kind))))
            return token;
        // Of two names side by side, the first may be a misspelt type.
        declares |=
            token_starts_declaration(token->kind) || token->kind == TOKEN_INVALID ||
            token->kind == TOKEN_RESERVED ||
            (token->kind == TOKEN_NAME && next == TOKEN_NAME &&
             !source_has_line_end(draft->source, (Span){token->span.end, token[1].span.start}));
        is_heading |= token->kind == TOKEN_FUNCTION;
    }
    return NULL;
}

const Token *doubtful_use(const LspDraft *draft, const ScopeEntry *symbol) {
    const Token *tokens = draft->tokens.items, *doubt = unread_use(draft, symbol);
    bool *is_patched = NEW_ARRAY(draft->arena, bool, draft->tokens.count);
    VEC_EACH (Span, patch, draft->patches)
        is_patched[draft_tokens_before(draft, patch.start)] = true;
    bool has_functions = language_spelling(draft->language, TOKEN_FUNCTION), is_broken = false;
    int depth = 0;
    for (uint32_t first = 0, i = 0; !doubt && i < draft->tokens.count; i++) {
        is_broken |= is_patched[i];
        if (!ends_phrase(tokens[i].kind))
            continue;
        if (is_broken)
            doubt = lost_declaration(draft, symbol, &tokens[first], &tokens[i],
                                     has_functions && depth <= 0);
        depth += (tokens[i].kind == TOKEN_BEGIN) - (tokens[i].kind == TOKEN_END);
        first = i + 1;
        is_broken = false;
    }
    return doubt;
}

const Span *doubtful_scope(const LspDraft *draft, const ScopeEntry *symbol) {
    bool has_namesake = false;
    for (const Token *token = draft->tokens.items; token->kind != TOKEN_EOF; token++) {
        if (!is_spelt_as(token, symbol))
            continue;
        const ScopeEntry *other = draft_meaning(draft, token)->symbol;
        if (!other || other == symbol)
            continue;
        has_namesake = true;
        // No variable is void: this is a use, below a heading that was only begun.
        if (other->variable && token > draft->tokens.items && token[-1].kind == TOKEN_VOID)
            return &token[-1].span;
    }
    return has_namesake && draft->guessed_blocks.count > 0 ? draft->guessed_blocks.items : NULL;
}
