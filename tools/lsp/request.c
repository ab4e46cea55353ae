#include "tools/lsp/request.h"

void lsp_fail(LspRequest *request, LspError error, Say why) {
    cJSON_DeleteItemFromObjectCaseSensitive(request->reply, "result");
    cJSON *object = json_object(request->arena, request->reply, "error");
    json_number(request->arena, object, "code", error);
    json_string(request->arena, object, "message", lsp_phrase(request, why));
}

void lsp_fail_for_lack_of(LspRequest *request, const char *parameter) {
    lsp_fail(request, LSP_INVALID_PARAMS, SAY(MSG_LSP_BAD_PARAMETER, parameter));
}

const char *lsp_phrase(const LspRequest *request, Say say) {
    return message_text(request->arena, request->server->options.locale, say);
}

const cJSON *lsp_get(const cJSON *object, const char *path) {
    if (!cJSON_IsObject(object))
        return NULL;
    size_t length = strcspn(path, ".");
    for (const cJSON *member = object->child; member; member = member->next)
        if (strncmp(member->string, path, length) == 0 && !member->string[length])
            return path[length] ? lsp_get(member, path + length + 1) : member;
    return NULL;
}

const char *lsp_get_string(const cJSON *object, const char *path) {
    return cJSON_GetStringValue(lsp_get(object, path));
}

bool lsp_client_can(const LspRequest *request, const char *path) {
    return cJSON_IsTrue(lsp_get(request->server->capabilities, path));
}

void lsp_send(LspServer *server, cJSON *message) {
    Text text = {.arena = &server->scratch};
    json_string(text.arena, message, "jsonrpc", "2.0");
    json_write(message, false, &text);
    text.length--;  // Its line end.
    VEC_PUSH(text.arena, server->outbox, bytes_of_text(&text));
}

void lsp_notify(LspServer *server, const char *method, cJSON *params) {
    cJSON *message = json_object(&server->scratch, NULL, NULL);
    json_string(&server->scratch, message, "method", method);
    cJSON_AddItemToObjectCS(message, "params", params);
    lsp_send(server, message);
}

void lsp_tell(LspServer *server, const char *method, LspTone tone, const char *text) {
    cJSON *params = json_object(&server->scratch, NULL, NULL);
    json_number(&server->scratch, params, "type", tone);
    json_string(&server->scratch, params, "message", text);
    lsp_notify(server, method, params);
}
