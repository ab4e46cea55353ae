// Keeping the documents as the client has them.
#include "tools/lsp/methods.h"
#include "tools/lsp/ranges.h"

#include <strings.h>

LspDocument *lsp_find_document(const LspServer *server, const char *uri) {
    LspDocument *document = server->documents;
    while (document && !string_equal(document->uri, uri))
        document = document->next;
    return document;
}

static void forget(LspServer *server, LspDocument *document) {
    LspDocument **link = &server->documents;
    while (*link != document)
        link = &(*link)->next;
    *link = document->next;
    document_free(document);
}

// That of the address's path, which a query or a fragment may follow.
static const char *extension_of(Arena *arena, const char *uri) {
    const char *extension = strrchr(arena_copy(arena, uri, strcspn(uri, "?#")), '.');
    return extension ? extension : "";
}

static const Language *choose_language(const LspRequest *request, const char *uri) {
    const CompileOptions *options = &request->server->options;
    const char *id = lsp_get_string(request->params, "textDocument.languageId");
    for (const Language *const *language = options->languages; id && *language; language++)
        if (strcasecmp((*language)->id, id) == 0)
            return *language;
    const char *extension = extension_of(request->arena, uri);
    for (const Language *const *language = options->languages; *language; language++) {
        const char *const *own = (*language)->extensions;
        for (size_t i = 0; i < COUNT_OF((*language)->extensions) && own[i]; i++)
            if (strcasecmp(own[i], extension) == 0)
                return *language;
    }
    return options->language;
}

static void finish_change(LspRequest *request) {
    LspDocument *document = request->document;
    const cJSON *version = lsp_get(request->params, "textDocument.version");
    if (version && cJSON_IsNumber(version))
        document->version = version->valuedouble;
    document_compile(document);
    request->compilation = document->compilation;
    lsp_publish_diagnostics(request);
}

void lsp_did_open(LspRequest *request) {
    LspServer *server = request->server;
    const char *uri = lsp_get_string(request->params, "textDocument.uri");
    const char *text = lsp_get_string(request->params, "textDocument.text");
    if (!uri || !text) {
        lsp_fail_for_lack_of(request, uri ? "textDocument.text" : "textDocument.uri");
        return;
    }
    LspDocument *earlier = lsp_find_document(server, uri);
    if (earlier)
        forget(server, earlier);
    CompileOptions options = server->options;
    options.language = choose_language(request, uri);
    if (!options.language)
        lsp_tell(server, "window/showMessage", LSP_TONE_WARNING,
                 lsp_phrase(request, SAY(MSG_LSP_NO_LANGUAGE, uri)));
    request->document = document_new(options, uri, server->counts_bytes);
    request->document->next = server->documents;
    server->documents = request->document;
    document_change(request->document, NULL, text);
    finish_change(request);
}

static bool apply_change(LspDocument *document, const cJSON *change) {
    const char *text = lsp_get_string(change, "text");
    const cJSON *place = lsp_get(change, "range");
    bool is_partial = place && !cJSON_IsNull(place);
    LspRange range;
    if (!text || (is_partial && !lsp_read_range(place, &range)))
        return false;
    document_change(document, is_partial ? &range : NULL, text);
    return true;
}

void lsp_did_change(LspRequest *request) {
    const cJSON *changes = lsp_get(request->params, "contentChanges"), *change;
    bool is_sound = cJSON_IsArray(changes);
    cJSON_ArrayForEach (change, changes) {
        is_sound = is_sound && apply_change(request->document, change);
    }
    if (!is_sound)
        lsp_fail_for_lack_of(request, "contentChanges");
    finish_change(request);
}

void lsp_did_close(LspRequest *request) {
    lsp_clear_diagnostics(request);
    forget(request->server, request->document);
}
