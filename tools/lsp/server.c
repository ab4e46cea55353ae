// From a message to the function that handles it, or to the protocol's error.
#include "core/os/stack.h"
#include "tools/lsp/methods.h"
#include "tools/lsp/parse_message.h"
#include "tools/lsp/ranges.h"

#include <stdlib.h>

LspServer *lsp_new(CompileOptions options) {
    LspServer *server = malloc(sizeof *server);
    if (server)
        *server = (LspServer){.options = options, .scratch.exhausted = options.exhausted};
    return server;
}

void lsp_free(LspServer *server) {
    if (!server)
        return;
    for (LspDocument *document = server->documents, *next; document; document = next) {
        next = document->next;
        document_free(document);
    }
    cJSON_Delete(server->capabilities);
    arena_free(&server->scratch);
    free(server);
}

LspState lsp_state(const LspServer *server) {
    return server->state;
}

// Each of these returns whether the handler can be called. If not, the reply is ready.
static bool find_document(LspRequest *request) {
    const char *uri = lsp_get_string(request->params, "textDocument.uri");
    request->document = uri ? lsp_find_document(request->server, uri) : NULL;
    if (request->document)
        request->compilation = request->document->compilation;
    else if (uri)
        lsp_fail(request, LSP_INVALID_PARAMS, SAY(MSG_LSP_NOT_OPEN, uri));
    else
        lsp_fail_for_lack_of(request, "textDocument.uri");
    return request->document != NULL;
}

static bool find_span(LspRequest *request, bool is_range) {
    const char *key = is_range ? "range" : "position";
    const cJSON *json = lsp_get(request->params, key);
    LspRange range;
    if (!(is_range ? lsp_read_range(json, &range) : lsp_read_position(json, &range.start))) {
        lsp_fail_for_lack_of(request, key);
        return false;
    }
    request->span = span_at(lsp_offset_of(request->document, range.start));
    if (is_range)
        request->span.end = lsp_offset_of(request->document, range.end);
    return true;
}

static bool find_subject(LspRequest *request, LspSubject subject) {
    switch (subject) {
    case LSP_OF_SERVER: return true;
    case LSP_OF_DOCUMENT: return find_document(request);
    default:
        return find_document(request) && request->compilation &&
               (subject == LSP_OF_PROGRAM || find_span(request, subject == LSP_OF_RANGE));
    }
}

typedef struct LspErrand {
    const LspMethod *method;
    LspRequest *request;
} LspErrand;

static void run_errand(void *context) {
    const LspErrand *errand = context;
    if (find_subject(errand->request, errand->method->subject))
        errand->method->handle(errand->request);
}

static const LspMethod *find_method(const char *name, bool is_notification) {
    for (const LspMethod *method = lsp_methods; method->name; method++)
        if (method->is_notification == is_notification && string_equal(method->name, name))
            return method;
    return NULL;
}

static void take_request(LspRequest *request, const char *name) {
    const LspMethod *method = find_method(name, false);
    LspState state = request->server->state;
    bool initializes = method && method->handle == lsp_initialize;
    if (state == LSP_NEW && !initializes)
        lsp_fail(request, LSP_NOT_INITIALIZED, SAY(MSG_LSP_TOO_EARLY, name));
    else if (state != (initializes ? LSP_NEW : LSP_SERVING))
        lsp_fail(request, LSP_INVALID_REQUEST, SAY(MSG_LSP_TOO_LATE, name));
    else if (!method)
        lsp_fail(request, LSP_METHOD_NOT_FOUND, SAY(MSG_LSP_UNKNOWN_METHOD, name));
    else  // Its handler may recurse as deep as the program nests.
        call_on_deep_stack(run_errand, &(LspErrand){method, request});
}

// One that is unknown or out of turn is dropped, and none may be answered.
static void take_notification(LspRequest *request, const char *name) {
    const LspMethod *method = find_method(name, true);
    if (method && (request->server->state == LSP_SERVING || method->handle == lsp_exit))
        run_errand(&(LspErrand){method, request});
    const char *problem = lsp_get_string(request->reply, "error.message");
    if (problem)
        lsp_tell(request->server, "window/logMessage", LSP_TONE_ERROR,
                 string_format(request->arena, "%s: %s", name, problem));
}

static bool is_id(const cJSON *id) {
    return cJSON_IsNumber(id) || cJSON_IsString(id);
}

// Returns whether the message is to be answered.
static bool take_message(LspRequest *request, const cJSON *message) {
    const char *name = lsp_get_string(message, "method");
    const char *version = lsp_get_string(message, "jsonrpc");
    const cJSON *id = lsp_get(message, "id");
    if (!name && (lsp_get(message, "result") || lsp_get(message, "error")))
        return false;  // A response, though the server asks nothing.
    if (!name || !version || !string_equal(version, "2.0") || (id && !is_id(id))) {
        lsp_fail(request, LSP_INVALID_REQUEST, SAY(MSG_LSP_NOT_A_REQUEST));
        return true;
    }
    request->params = lsp_get(message, "params");
    if (id)
        take_request(request, name);
    else
        take_notification(request, name);
    return id != NULL;
}

static LspRequest begin_request(LspServer *server) {
    arena_reset(&server->scratch);
    server->outbox = (LspMessages){0};
    return (LspRequest){server, &server->scratch,
                        .reply = json_object(&server->scratch, NULL, NULL)};
}

static void send_reply(LspRequest *request, const cJSON *id) {
    cJSON *echo = is_id(id) ? cJSON_Duplicate(id, false) : cJSON_CreateNull();
    cJSON_AddItemToObjectCS(request->reply, "id", arena_require(request->arena, echo));
    if (!lsp_get(request->reply, "result") && !lsp_get(request->reply, "error"))
        json_null(request->arena, request->reply, "result");
    lsp_send(request->server, request->reply);
}

LspMessages lsp_receive(LspServer *server, Bytes message) {
    LspRequest request = begin_request(server);
    cJSON *json = lsp_parse_message(request.arena, message);
    if (!json)
        lsp_fail(&request, LSP_PARSE_ERROR, SAY(MSG_LSP_NOT_JSON));
    if (!json || take_message(&request, json))
        send_reply(&request, lsp_get(json, "id"));
    else
        cJSON_Delete(request.reply);
    cJSON_Delete(json);
    return server->outbox;
}

LspMessages lsp_reject(LspServer *server, Say why) {
    LspRequest request = begin_request(server);
    lsp_fail(&request, LSP_PARSE_ERROR, why);
    send_reply(&request, NULL);
    return server->outbox;
}
