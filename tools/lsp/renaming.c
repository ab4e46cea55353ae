#include "tools/lsp/renaming.h"

#include "core/base/limits.h"
#include "core/syntax/lexer.h"
#include "tools/lsp/doubts.h"

#include <ctype.h>

static bool refuse(Say *why, Say reason) {
    *why = reason;
    return false;
}

bool can_rename(const LspDraft *draft, const Token *token, Say *why) {
    if (!token || (token->kind != TOKEN_NAME && token->kind != TOKEN_ENTRY))
        return refuse(why, SAY(MSG_RENAME_NO_NAME));
    if (!draft->has_tree)
        return refuse(why, SAY(MSG_RENAME_NO_TREE));
    const char *name = source_slice(draft->source, token->span);
    const ScopeEntry *symbol = draft_meaning(draft, token)->symbol;
    if (token->kind == TOKEN_ENTRY || !symbol)
        return refuse(
            why, SAY(token->kind == TOKEN_ENTRY ? MSG_RENAME_ENTRY : MSG_RENAME_UNDECLARED, name));
    const Token *doubt = doubtful_use(draft, symbol);
    if (doubt)
        return refuse(why, SAY(MSG_RENAME_UNREAD, name, draft_line_number(draft, doubt->span)));
    const Span *mistake = doubtful_scope(draft, symbol);
    return !mistake ||
           refuse(why, SAY(MSG_RENAME_UNSURE, name, draft_line_number(draft, *mistake)));
}

static bool is_well_formed(const LspDraft *draft, const char *name, Say *why) {
    const Language *language = draft->language;
    TokenKind kind = lexer_classify(language, name);
    uint32_t longest = language->syntax.longest_name;
    if (kind == TOKEN_NAME && (longest == 0 || strlen(name) <= longest))
        return true;
    bool is_keyword = kind != TOKEN_NAME && kind != TOKEN_INVALID && isalpha((unsigned char)*name);
    return refuse(
        why, SAY(is_keyword ? MSG_RENAME_KEYWORD : MSG_RENAME_ILL_FORMED, name, language->title));
}

static const LspDraft *renamed_draft(const LspDraft *draft, const ScopeEntry *symbol,
                                     const char *name) {
    Text text = {.arena = draft->arena};
    uint32_t copied = 0;
    for (const Token *token = draft->tokens.items; token->kind != TOKEN_EOF; token++) {
        if (draft_meaning(draft, token)->symbol != symbol)
            continue;
        text_bytes(&text, draft->source->text + copied, token->span.start - copied);
        text_add(&text, name);
        copied = token->span.end;
    }
    text_bytes(&text, draft->source->text + copied, draft->source->length - copied);
    const char *bytes = text_string(&text);
    return draft_read(draft->arena, draft->language,
                      source_decode(draft->arena, draft->source->name, bytes, text.length),
                      draft->locale);
}

// The index of the token that declares what this one means. All ones if it means nothing.
static uint32_t declaring_token(const LspDraft *draft, uint32_t index) {
    const ScopeEntry *symbol = draft->meanings[index].symbol;
    return symbol ? draft_tokens_before(draft, symbol_span(symbol).start) : UINT32_MAX;
}

// The first token that is another in the renamed text, or means another thing. Null if none.
static const Token *first_changed(const LspDraft *before, const LspDraft *after) {
    for (uint32_t i = 0; i < before->tokens.count; i++)
        if (before->tokens.items[i].kind != after->tokens.items[i].kind ||
            declaring_token(before, i) != declaring_token(after, i))
            return &before->tokens.items[i];
    return NULL;
}

// Another of the same name and kind in the symbol's own scope. Null if there is none.
static const ScopeEntry *namesake(const LspDraft *draft, const ScopeEntry *symbol) {
    VEC_EACH (const Scope *, scope, draft->scopes) {
        const ScopeEntry *found = NULL;
        bool is_own = false;
        VEC_EACH (const ScopeEntry *, other, scope->symbols) {
            is_own |= other == symbol;
            if (other != symbol && symbol_name(other) == symbol_name(symbol) &&
                !other->function == !symbol->function)
                found = other;
        }
        if (is_own)
            return found;
    }
    return NULL;
}

static uint32_t count_errors(const LspDraft *draft) {
    CompileOptions options = {.language = draft->language, .exhausted = draft->arena->exhausted};
    const Source *source = draft->source;
    Compilation *compilation = arena_require(
        draft->arena, compilation_new(options, source->name, source->text, source->length));
    compilation_advance(compilation, STAGE_CHECKED);
    uint32_t errors = compilation->diagnostics.errors;
    compilation_free(compilation);
    return errors;
}

// No rule of scope is repeated here: the renamed text is checked, and the two are compared.
bool can_rename_to(const LspDraft *draft, const Token *token, const char *name, Say *why) {
    if (!can_rename(draft, token, why) || !is_well_formed(draft, name, why))
        return false;
    uint32_t index = (uint32_t)(token - draft->tokens.items);
    const LspDraft *after = renamed_draft(draft, draft->meanings[index].symbol, name);
    if (after->tokens.count != draft->tokens.count || after->source->length > MAX_SOURCE_BYTES)
        return refuse(why, SAY(MSG_RENAME_BREAKS, name));
    const ScopeEntry *renamed = after->meanings[index].symbol;
    const ScopeEntry *other = renamed ? namesake(after, renamed) : NULL;
    const Token *changed = first_changed(draft, after);
    if (other) {
        // After a clash the name may mean either of the two.
        bool is_own = declaring_token(after, index) == declaring_token(draft, index);
        Span span = symbol_span(is_own ? other : renamed);
        return refuse(why, SAY(MSG_RENAME_TAKEN, name, draft_line_number(after, span)));
    }
    if (changed)
        return refuse(why, SAY(MSG_RENAME_CAPTURES, source_slice(draft->source, changed->span),
                               draft_line_number(draft, changed->span)));
    return count_errors(after) <= count_errors(draft) || refuse(why, SAY(MSG_RENAME_BREAKS, name));
}
