// Building the views' JSON documents with cJSON.
//
// Each function adds a value to `parent`: under `key`, which must outlive the document, or at the
// end of an array if `key` is null. None fails: a lack of memory is the arena's to deal with.
#ifndef TOOLS_VIEWS_JSON_H
#define TOOLS_VIEWS_JSON_H

#include "core/compilation.h"

#include <cjson/cJSON.h>

enum { VIEW_FORMAT_VERSION = 1 };

// An object with the keys that all documents begin with.
cJSON *json_document(Compilation *compilation, const char *stage);

// `parent` may be null here.
cJSON *json_object(Arena *arena, cJSON *parent, const char *key);
cJSON *json_array(Arena *arena, cJSON *parent, const char *key);

void json_null(Arena *arena, cJSON *parent, const char *key);
void json_bool(Arena *arena, cJSON *parent, const char *key, bool value);
void json_number(Arena *arena, cJSON *parent, const char *key, double value);

// As a string of digits, since most readers round a number to 53 bits.
void json_exact(Arena *arena, cJSON *parent, const char *key, RtInt value);

// A NUL, or a byte that is not UTF-8, becomes U+FFFD. A null `text` becomes null.
void json_string(Arena *arena, cJSON *parent, const char *key, const char *text);
void json_bytes(Arena *arena, cJSON *parent, const char *key, const char *bytes, size_t size);

// [line, column, end line, end column]. It can be printed, but not read back from the tree.
void json_span(Source *source, cJSON *parent, const char *key, Span span);

// Adds the document and a line end to `out`, and frees the document.
void json_write(cJSON *document, bool is_indented, Text *out);

#endif
