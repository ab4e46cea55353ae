// From the text of a message to its JSON.
#ifndef TOOLS_LSP_PARSE_MESSAGE_H
#define TOOLS_LSP_PARSE_MESSAGE_H

#include "core/os/file.h"

#include <cjson/cJSON.h>

// Every string in the result is well-formed UTF-8 and as long as the client takes it to be.
// Returns null if the text is not JSON, or has too many values.
cJSON *lsp_parse_message(Arena *arena, Bytes message);

#endif
