// The document's symbols: its globals, and its functions with their variables.
#include "tools/lsp/declared.h"
#include "tools/lsp/methods.h"
#include "tools/lsp/ranges.h"

enum { SYMBOL_FUNCTION = 12, SYMBOL_VARIABLE = 13, SYMBOL_ARRAY = 18 };

// From each function's first token to its last, by its index.
static const Span *function_extents(const LspDraft *draft) {
    Span *extents = NEW_ARRAY(draft->arena, Span, draft->program->functions.count + 1);
    VEC_EACH (const Scope *, scope, draft->scopes)
        if (scope->function)
            extents[scope->function->index] = scope->span;
    return extents;
}

static cJSON *add_symbol(const LspDraft *draft, cJSON *list, const ScopeEntry *symbol) {
    cJSON *item = json_object(draft->arena, list, NULL);
    json_string(draft->arena, item, "name", source_slice(draft->source, symbol_span(symbol)));
    json_number(draft->arena, item, "kind",
                symbol->function                        ? SYMBOL_FUNCTION
                : type_is_array(symbol->variable->type) ? SYMBOL_ARRAY
                                                        : SYMBOL_VARIABLE);
    return item;
}

void lsp_document_symbols(LspRequest *request) {
    Arena *arena = request->arena;
    const LspDraft *draft = lsp_draft(request);
    bool nests =
        lsp_client_can(request, "textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
    const Span *extents = function_extents(draft);
    cJSON *top = json_array(arena, request->reply, "result"), *children = top;
    const Function *latest = NULL;
    for (uint32_t i = 0; i < draft->tokens.count; i++) {
        const ScopeEntry *symbol = draft->meanings[i].symbol;
        Span name = draft->tokens.items[i].span;
        if (!symbol || symbol_span(symbol).start != name.start)
            continue;
        bool is_inner = latest && symbol->variable && symbol->variable->owner == latest;
        Span extent = symbol->function ? extents[symbol->function->index] : name;
        cJSON *item = add_symbol(draft, is_inner ? children : top, symbol);
        if (nests) {
            json_string(arena, item, "detail", declared_symbol(draft, symbol));
            lsp_add_range(request, item, "range", extent);
            lsp_add_range(request, item, "selectionRange", name);
        } else {
            lsp_add_location(request, item, "location", extent);
            if (is_inner)
                json_string(arena, item, "containerName",
                            source_slice(draft->source, latest->span));
        }
        if (symbol->function) {
            latest = symbol->function;
            children = nests ? json_array(arena, item, "children") : top;
        }
    }
}
