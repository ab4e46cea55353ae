// What the views of tokens and of the parser share.
#ifndef TOOLS_VIEWS_VIEW_TOKENS_H
#define TOOLS_VIEWS_VIEW_TOKENS_H

#include "core/syntax/token_list.h"
#include "tools/views/views.h"

const char *token_kind_name(const Language *language, TokenKind kind);

// Reads the source again, and reports nothing. `program` gets the comments.
Tokens tokens_read_quietly(Compilation *compilation, Program *program);

void tokens_add_comments(Source *source, cJSON *document, const Program *program);

// Such as "keyword" or "number" (specs/views.md).
const char *token_class(const Source *source, Token token);

#endif
