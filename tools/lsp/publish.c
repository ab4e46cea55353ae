// The compiler's diagnostics, as the protocol has them.
#include "core/base/limits.h"
#include "tools/lsp/methods.h"
#include "tools/lsp/ranges.h"

static cJSON *add_entry(const LspRequest *request, cJSON *list, LspTone tone, Span span) {
    cJSON *entry = json_object(request->arena, list, NULL);
    lsp_add_range(request, entry, "range", span);
    json_number(request->arena, entry, "severity", tone);
    json_string(request->arena, entry, "source", "educ");
    return entry;
}

// A line of help has no place of its own, so it joins the message.
static const char *text_with_help(Arena *arena, const Diagnostic *diagnostic) {
    Text text = {.arena = arena};
    text_add(&text, diagnostic->text);
    VEC_EACH (Note, note, diagnostic->notes)
        if (!note.has_span)
            text_format(&text, "\n%s", note.text);
    return text_string(&text);
}

// An editor fades such code.
static bool is_about_needless_code(const char *code) {
    return string_equal(code, "unused-variable") || string_equal(code, "unused-function") ||
           string_equal(code, "unreachable-code");
}

void lsp_add_diagnostic(const LspRequest *request, cJSON *list, const Diagnostic *diagnostic) {
    enum { TAG_UNNECESSARY = 1 };
    Arena *arena = request->arena;
    LspTone tone = diagnostic->severity == SEVERITY_ERROR ? LSP_TONE_ERROR : LSP_TONE_WARNING;
    const char *code = message_code(diagnostic->message);
    cJSON *entry = add_entry(request, list, tone, diagnostic->span), *places = NULL;
    json_string(arena, entry, "code", code);
    json_string(arena, entry, "message", text_with_help(arena, diagnostic));
    if (is_about_needless_code(code))
        json_number(arena, json_array(arena, entry, "tags"), NULL, TAG_UNNECESSARY);
    VEC_EACH (Note, note, diagnostic->notes) {
        if (!note.has_span)
            continue;
        places = places ? places : json_array(arena, entry, "relatedInformation");
        cJSON *place = json_object(arena, places, NULL);
        lsp_add_location(request, place, "location", note.span);
        json_string(arena, place, "message", note.text);
    }
}

static void add_too_large(const LspRequest *request, cJSON *list) {
    Arena *arena = request->arena;
    Say say = SAY(MSG_SOURCE_TOO_LARGE, request->document->uri,
                  string_format(arena, "%d", MAX_SOURCE_BYTES >> 20));
    cJSON *entry = add_entry(request, list, LSP_TONE_ERROR, span_at(0));
    json_string(arena, entry, "message", lsp_phrase(request, say));
}

static cJSON *empty_report(const LspRequest *request, cJSON **list) {
    cJSON *params = json_object(request->arena, NULL, NULL);
    json_string(request->arena, params, "uri", request->document->uri);
    *list = json_array(request->arena, params, "diagnostics");
    return params;
}

void lsp_publish_diagnostics(const LspRequest *request) {
    cJSON *list, *params = empty_report(request, &list);
    json_number(request->arena, params, "version", request->document->version);
    if (request->compilation) {
        VEC_EACH (const Diagnostic *, diagnostic, request->compilation->diagnostics.all)
            lsp_add_diagnostic(request, list, diagnostic);
    } else if (request->document->options.language) {
        add_too_large(request, list);
    }
    lsp_notify(request->server, "textDocument/publishDiagnostics", params);
}

void lsp_clear_diagnostics(const LspRequest *request) {
    cJSON *list;
    lsp_notify(request->server, "textDocument/publishDiagnostics", empty_report(request, &list));
}
