#include "tools/lsp/methods.h"

// clang-format off
const LspMethod lsp_methods[] = {
    {"initialize", lsp_initialize, .subject = LSP_OF_SERVER},
    {"shutdown", lsp_shutdown, .subject = LSP_OF_SERVER},
    {"exit", lsp_exit, LSP_OF_SERVER, .is_notification = true},

    {"textDocument/didOpen", lsp_did_open, LSP_OF_SERVER, .is_notification = true},
    {"textDocument/didChange", lsp_did_change, LSP_OF_DOCUMENT, "textDocumentSync",
     "{\"openClose\":true,\"change\":2}", .is_notification = true},
    {"textDocument/didClose", lsp_did_close, LSP_OF_DOCUMENT, .is_notification = true},

    {0},
};
// clang-format on
