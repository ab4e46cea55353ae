// What is under the pointer: a name, a keyword, or part of a constant.
#include "tools/lsp/constant_value.h"
#include "tools/lsp/declared.h"
#include "tools/lsp/keyword_help.h"
#include "tools/lsp/markup.h"
#include "tools/lsp/methods.h"
#include "tools/lsp/ranges.h"

static const char *type_text(const LspDraft *draft, Type type) {
    return language_type_name(draft->arena, draft->language, type);
}

// Either may be null.
static const char *then(const LspDraft *draft, const char *first, const char *second) {
    return !first ? second : !second ? first : string_format(draft->arena, "%s %s", first, second);
}

static const char *about_variable(const LspDraft *draft, const Variable *variable) {
    const char *line = draft_line_number(draft, variable->span);
    if (type_element(variable->type) == TYPE_UNKNOWN)
        return draft_say(draft, SAY(MSG_HOVER_UNTYPED, line));
    const char *type = type_text(draft, variable->type);
    if (variable->storage != STORAGE_PARAMETER)
        return draft_say(draft,
                         SAY(variable->owner ? MSG_HOVER_LOCAL : MSG_HOVER_GLOBAL, type, line));
    const char *about = draft_say(draft, SAY(MSG_HOVER_PARAMETER, type, line));
    bool is_copy = draft->language->rules.arrays == ARRAYS_BY_VALUE;
    const char *passing =
        draft_say(draft, SAY(is_copy ? MSG_HOVER_BY_VALUE : MSG_HOVER_BY_REFERENCE));
    return then(draft, about, type_is_array(variable->type) ? passing : NULL);
}

static Markup about_symbol(const LspDraft *draft, const ScopeEntry *symbol) {
    const char *line = draft_line_number(draft, symbol_span(symbol));
    return (Markup){declared_symbol(draft, symbol),
                    symbol->variable ? about_variable(draft, symbol->variable)
                                     : draft_say(draft, SAY(MSG_HOVER_DEFINED, line))};
}

void lsp_hover(LspRequest *request) {
    const LspDraft *draft = lsp_draft(request);
    const Token *token = draft_token_at(draft, request->span.start);
    if (!token)
        return;
    Span span = token->span;
    Markup markup = {.prose =
                         keyword_help(draft->arena, draft->language, draft->locale, token->kind)};
    const ScopeEntry *symbol = draft_meaning(draft, token)->symbol;
    Expr *constant = constant_at(draft, token);
    if (symbol && token->kind == TOKEN_NAME) {
        markup = about_symbol(draft, symbol);
    } else if (constant && (markup.code = constant_value(draft, constant))) {
        span = constant->span;
        const char *type = type_text(draft, constant->type);
        markup.prose = then(draft, draft_say(draft, SAY(MSG_HOVER_CONSTANT, type)), markup.prose);
    }
    if (!markup.prose)
        return;
    cJSON *result = json_object(request->arena, request->reply, "result");
    lsp_add_markup(request, result, "contents", "textDocument.hover.contentFormat", markup);
    lsp_add_range(request, result, "range", span);
}
