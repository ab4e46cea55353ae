#include "tools/lsp/markup.h"

// The client lists the best first.
static bool prefers_markdown(const LspRequest *request, const char *formats) {
    const cJSON *best = cJSON_GetArrayItem(lsp_get(request->server->capabilities, formats), 0);
    return cJSON_IsString(best) && string_equal(best->valuestring, "markdown");
}

// The fence is longer than any run of backquotes in the code, which so cannot close it.
static void add_fenced(Text *text, const char *language, const char *code) {
    const char *fence = "```";
    for (const char *at = code; (at = strstr(at, fence));)
        fence = string_format(text->arena, "`%.*s", (int)strspn(at, "`"), at);
    text_format(text, "%s%s\n%s\n%s", fence, language, code, fence);
}

void lsp_add_markup(const LspRequest *request, cJSON *parent, const char *key, const char *formats,
                    Markup markup) {
    bool is_markdown = prefers_markdown(request, formats);
    Text text = {.arena = request->arena};
    if (markup.code && is_markdown)
        add_fenced(&text, request->document->options.language->id, markup.code);
    else if (markup.code)
        text_add(&text, markup.code);
    if (markup.code && markup.prose)
        text_add(&text, "\n\n");
    for (const char *at = markup.prose; at && *at; at++)
        if (is_markdown || *at != '`')
            text_char(&text, *at);
    cJSON *object = json_object(request->arena, parent, key);
    json_string(request->arena, object, "kind", is_markdown ? "markdown" : "plaintext");
    json_string(request->arena, object, "value", text_string(&text));
}
