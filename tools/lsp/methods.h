// What the server answers. A method is a row in methods.c and a function.
#ifndef TOOLS_LSP_METHODS_H
#define TOOLS_LSP_METHODS_H

#include "tools/lsp/request.h"

// What the server finds for a handler, before it calls it. From LSP_OF_PROGRAM on, a document that
// has no compilation gets a null result.
typedef enum LspSubject {
    LSP_OF_SERVER,
    LSP_OF_DOCUMENT,
    LSP_OF_PROGRAM,
    LSP_OF_POSITION,
    LSP_OF_RANGE,
} LspSubject;

typedef struct LspMethod {
    const char *name;
    void (*handle)(LspRequest *request);
    LspSubject subject;
    const char *capability;    // The key that announces it, if one does.
    const char *options;       // That key's value as JSON, if it is not just `true`.
    const char *options_need;  // The client's capability without which it is just `true`.
    bool is_notification;
} LspMethod;

extern const LspMethod lsp_methods[];  // Ended by one without a name.

// lifecycle.c
void lsp_initialize(LspRequest *request);
void lsp_shutdown(LspRequest *request);
void lsp_exit(LspRequest *request);

// synchronise.c
void lsp_did_open(LspRequest *request);
void lsp_did_change(LspRequest *request);
void lsp_did_close(LspRequest *request);
LspDocument *lsp_find_document(const LspServer *server, const char *uri);  // Null if not open.

// quick_fixes.c
void lsp_code_actions(LspRequest *request);

// formatting.c
void lsp_format(LspRequest *request);
void lsp_format_range(LspRequest *request);

// folding.c
void lsp_folding_ranges(LspRequest *request);

// semantic_tokens.c
extern const char lsp_semantic_options[];
void lsp_semantic_tokens(LspRequest *request);
void lsp_semantic_tokens_in_range(LspRequest *request);

// publish.c
void lsp_publish_diagnostics(const LspRequest *request);
void lsp_clear_diagnostics(const LspRequest *request);
void lsp_add_diagnostic(const LspRequest *request, cJSON *list, const Diagnostic *diagnostic);

// mentions.c
void lsp_definition(LspRequest *request);
void lsp_references(LspRequest *request);
void lsp_highlights(LspRequest *request);
void lsp_prepare_rename(LspRequest *request);
void lsp_rename(LspRequest *request);

// hover.c, suggestions.c, signature_help.c, outline.c and inlay_hints.c
void lsp_hover(LspRequest *request);
void lsp_completion(LspRequest *request);
void lsp_signature_help(LspRequest *request);
void lsp_document_symbols(LspRequest *request);
void lsp_inlay_hints(LspRequest *request);

#endif
