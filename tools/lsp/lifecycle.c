// How a client and the server meet and part.
#include "core/version.h"
#include "tools/lsp/methods.h"

#include <strings.h>

static bool offers_utf8(const cJSON *capabilities) {
    const cJSON *offers = lsp_get(capabilities, "general.positionEncodings"), *offer;
    cJSON_ArrayForEach (offer, offers) {
        if (cJSON_IsString(offer) && string_equal(offer->valuestring, "utf-8"))
            return true;
    }
    return false;
}

static const char *options_of(const LspRequest *request, const LspMethod *method) {
    bool is_understood = !method->options_need || lsp_client_can(request, method->options_need);
    return method->options && is_understood ? method->options : "true";
}

static void announce(const LspRequest *request, cJSON *capabilities) {
    Arena *arena = request->arena;
    json_string(arena, capabilities, "positionEncoding",
                request->server->counts_bytes ? "utf-8" : "utf-16");
    for (const LspMethod *method = lsp_methods; method->name; method++)
        if (method->capability)
            arena_require(arena, cJSON_AddRawToObject(capabilities, method->capability,
                                                      options_of(request, method)));
}

void lsp_initialize(LspRequest *request) {
    LspServer *server = request->server;
    Arena *arena = request->arena;
    const char *locale = lsp_get_string(request->params, "locale");
    if (locale && *locale)
        server->options.locale = strncasecmp(locale, "pt", 2) == 0 ? RT_LOCALE_PT : RT_LOCALE_EN;
    const cJSON *capabilities = lsp_get(request->params, "capabilities");
    if (capabilities)
        server->capabilities = arena_require(arena, cJSON_Duplicate(capabilities, true));
    server->counts_bytes = offers_utf8(capabilities);
    server->state = LSP_SERVING;

    cJSON *result = json_object(arena, request->reply, "result");
    announce(request, json_object(arena, result, "capabilities"));
    cJSON *about = json_object(arena, result, "serverInfo");
    json_string(arena, about, "name", "educ");
    json_string(arena, about, "version", educ_version);
}

void lsp_shutdown(LspRequest *request) {
    request->server->state = LSP_SHUT_DOWN;
}

void lsp_exit(LspRequest *request) {
    LspServer *server = request->server;
    server->state = server->state == LSP_SHUT_DOWN ? LSP_ENDED : LSP_ABANDONED;
}
