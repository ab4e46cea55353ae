// A language server (LSP 3.17) for every language. It takes a message and returns messages;
// framing.h carries them over a stream of bytes.
#ifndef TOOLS_LSP_SERVER_H
#define TOOLS_LSP_SERVER_H

#include "core/compilation.h"
#include "core/os/file.h"

typedef struct LspServer LspServer;
typedef VEC(Bytes) LspMessages;  // Each is a JSON text. They last until the server's next call.

typedef enum LspState {
    LSP_NEW,
    LSP_SERVING,
    LSP_SHUT_DOWN,
    LSP_ENDED,      // By `exit`, after `shutdown`.
    LSP_ABANDONED,  // By `exit` alone.
} LspState;

// `options.languages` are those served. `options.language` may be null: it is for a document whose
// own is not known. The locale is for a client that names none. Returns null if there is no memory.
LspServer *lsp_new(CompileOptions options);
void lsp_free(LspServer *server);

LspMessages lsp_receive(LspServer *server, Bytes message);

// The answer to a message that could not be delivered.
LspMessages lsp_reject(LspServer *server, Say why);

LspState lsp_state(const LspServer *server);

#endif
