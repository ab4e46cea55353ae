// One message from the client, as the function that handles its method sees it.
#ifndef TOOLS_LSP_REQUEST_H
#define TOOLS_LSP_REQUEST_H

#include "tools/lsp/open_document.h"
#include "tools/lsp/server.h"

struct LspServer {
    CompileOptions options;
    LspState state;
    bool counts_bytes;    // Positions are in UTF-8, and not in UTF-16.
    cJSON *capabilities;  // The client's. May be null.
    LspDocument *documents;
    Arena scratch;  // For one message and its answers.
    LspMessages outbox;
};

typedef enum LspError {
    LSP_PARSE_ERROR = -32700,
    LSP_INVALID_REQUEST = -32600,
    LSP_METHOD_NOT_FOUND = -32601,
    LSP_INVALID_PARAMS = -32602,
    LSP_NOT_INITIALIZED = -32002,
    LSP_REQUEST_FAILED = -32803,
} LspError;

typedef struct LspRequest {
    LspServer *server;
    Arena *arena;  // It lasts until the next message.
    const cJSON *params;
    cJSON *reply;  // A handler adds "result" to it. If it adds none, the result is null.
    // These are set as far as the method's row asks for them (methods.h).
    LspDocument *document;
    Compilation *compilation;  // The document's, checked. Its `program` may be null.
    Span span;                 // The range. For a position, it is empty.
} LspRequest;

// Answers with an error, in place of any result. For a notification, the client logs it.
void lsp_fail(LspRequest *request, LspError error, Say why);
void lsp_fail_for_lack_of(LspRequest *request, const char *parameter);

const char *lsp_phrase(const LspRequest *request, Say say);  // In the client's language.

// What a path such as "textDocument.uri" leads to. Null if there is nothing, or no string.
const cJSON *lsp_get(const cJSON *object, const char *path);
const char *lsp_get_string(const cJSON *object, const char *path);

// Whether the client's capability at this path is true.
bool lsp_client_can(const LspRequest *request, const char *path);

// Each frees the JSON that it is given.
void lsp_send(LspServer *server, cJSON *message);
void lsp_notify(LspServer *server, const char *method, cJSON *params);

typedef enum LspTone { LSP_TONE_ERROR = 1, LSP_TONE_WARNING = 2 } LspTone;

// `method` is window/showMessage or window/logMessage.
void lsp_tell(LspServer *server, const char *method, LspTone tone, const char *text);

#endif
