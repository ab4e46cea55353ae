// Text for people, in Markdown if the client shows it and otherwise plain.
#ifndef TOOLS_LSP_MARKUP_H
#define TOOLS_LSP_MARKUP_H

#include "tools/lsp/request.h"

// Either part may be null.
typedef struct Markup {
    const char *code;   // In the document's language.
    const char *prose;  // With code between backquotes.
} Markup;

// `formats` is the path of the capability in which the client lists what it shows there.
void lsp_add_markup(const LspRequest *request, cJSON *parent, const char *key, const char *formats,
                    Markup markup);

#endif
