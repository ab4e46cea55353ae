// The server's messages on a stream of bytes, each after a Content-Length header.
#ifndef TOOLS_LSP_FRAMING_H
#define TOOLS_LSP_FRAMING_H

#include "tools/lsp/server.h"

// Start one as (LspStream){server, .held.arena = arena}.
typedef struct LspStream {
    LspServer *server;
    Text held;  // The line of a header, or the body, so far.
    size_t length;
    bool has_header, has_length, is_in_body;
    bool is_lost;  // A message was rejected, and all is skipped up to the next Content-Length.
} LspStream;

// Takes the next bytes, cut anywhere, and adds to `out` the answers to the messages that they end.
// Returns false once the client has said `exit`.
bool lsp_stream_feed(LspStream *stream, Bytes bytes, Text *out);

#endif
