// The places where one name is written: going to them, listing them and changing them.
#include "tools/lsp/methods.h"
#include "tools/lsp/ranges.h"
#include "tools/lsp/renaming.h"

enum { HIGHLIGHT_TEXT = 1, HIGHLIGHT_READ, HIGHLIGHT_WRITE };

typedef VEC(Mention) Mentions;

// Null unless the token is a name that is declared.
static const ScopeEntry *symbol_at(const LspDraft *draft, uint32_t offset) {
    const Token *token = draft_token_at(draft, offset);
    return token ? draft_meaning(draft, token)->symbol : NULL;
}

static Mentions mentions_at(const LspDraft *draft, uint32_t offset) {
    const ScopeEntry *symbol = symbol_at(draft, offset);
    Mentions mentions = {0};
    for (uint32_t i = 0; symbol && i < draft->tokens.count; i++)
        if (draft->meanings[i].symbol == symbol)
            VEC_PUSH(draft->arena, mentions,
                     (Mention){draft->meanings[i].access, draft->tokens.items[i].span});
    return mentions;
}

void lsp_definition(LspRequest *request) {
    const ScopeEntry *symbol = symbol_at(lsp_draft(request), request->span.start);
    if (symbol)
        lsp_add_location(request, request->reply, "result", symbol_span(symbol));
}

void lsp_references(LspRequest *request) {
    bool wants_all = !cJSON_IsFalse(lsp_get(request->params, "context.includeDeclaration"));
    Mentions mentions = mentions_at(lsp_draft(request), request->span.start);
    cJSON *list = json_array(request->arena, request->reply, "result");
    VEC_EACH (Mention, mention, mentions)
        if (wants_all || mention.access != ACCESS_DECLARE)
            lsp_add_location(request, list, NULL, mention.span);
}

void lsp_highlights(LspRequest *request) {
    static const int kinds[ACCESS_COUNT] = {[ACCESS_READ] = HIGHLIGHT_READ,
                                            [ACCESS_CALL] = HIGHLIGHT_READ,
                                            [ACCESS_WRITE] = HIGHLIGHT_WRITE,
                                            [ACCESS_UPDATE] = HIGHLIGHT_WRITE,
                                            [ACCESS_DECLARE] = HIGHLIGHT_TEXT};
    Mentions mentions = mentions_at(lsp_draft(request), request->span.start);
    cJSON *list = json_array(request->arena, request->reply, "result");
    VEC_EACH (Mention, mention, mentions) {
        cJSON *highlight = json_object(request->arena, list, NULL);
        lsp_add_range(request, highlight, "range", mention.span);
        json_number(request->arena, highlight, "kind", kinds[mention.access]);
    }
}

void lsp_prepare_rename(LspRequest *request) {
    const LspDraft *draft = lsp_draft(request);
    const Token *token = draft_token_at(draft, request->span.start);
    Say why;
    if (can_rename(draft, token, &why))
        lsp_add_range(request, request->reply, "result", token->span);
    else
        lsp_fail(request, LSP_REQUEST_FAILED, why);
}

void lsp_rename(LspRequest *request) {
    const char *name = lsp_get_string(request->params, "newName");
    if (!name) {
        lsp_fail_for_lack_of(request, "newName");
        return;
    }
    const LspDraft *draft = lsp_draft(request);
    Say why;
    if (!can_rename_to(draft, draft_token_at(draft, request->span.start), name, &why)) {
        lsp_fail(request, LSP_REQUEST_FAILED, why);
        return;
    }
    Mentions mentions = mentions_at(draft, request->span.start);
    Edit *edits = NEW_ARRAY(request->arena, Edit, mentions.count);
    for (uint32_t i = 0; i < mentions.count; i++)
        edits[i] = (Edit){mentions.items[i].span, name};
    lsp_add_workspace_edit(request, request->reply, "result", edits, mentions.count);
}
