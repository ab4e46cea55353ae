// From the offsets of a document's Source to the protocol's positions, and back.
#ifndef TOOLS_LSP_RANGES_H
#define TOOLS_LSP_RANGES_H

#include "tools/lsp/request.h"

LspPosition lsp_position_of(const LspDocument *document, uint32_t offset);

// The document must have a compilation. A position past the end of its line, or of the text, means
// that end.
uint32_t lsp_offset_of(const LspDocument *document, LspPosition position);

// Each returns whether the JSON has the right form.
bool lsp_read_position(const cJSON *json, LspPosition *position);
bool lsp_read_range(const cJSON *json, LspRange *range);

// These add to `parent` as those of tools/views/json.h do, for the request's document.
void lsp_add_position(const LspRequest *request, cJSON *parent, const char *key, uint32_t offset);
void lsp_add_range(const LspRequest *request, cJSON *parent, const char *key, Span span);
void lsp_add_location(const LspRequest *request, cJSON *parent, const char *key, Span span);

// A TextEdit, with the document's own line ends.
void lsp_add_edit(const LspRequest *request, cJSON *parent, const char *key, Edit edit);
void lsp_add_workspace_edit(const LspRequest *request, cJSON *parent, const char *key,
                            const Edit *edits, size_t count);

#endif
