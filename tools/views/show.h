// Small things that several views write.
#ifndef TOOLS_VIEWS_SHOW_H
#define TOOLS_VIEWS_SHOW_H

#include "core/compilation.h"

const char *show_word(const Compilation *compilation, Message message);
const char *show_type(Type type);  // As documents name it. Null if it is unknown.

void show_position(Text *out, Source *source, uint32_t offset);
// A space, and more until `column` characters follow `line_start`.
void show_column(Text *out, size_t line_start, size_t column);

// These put symbols in place of whatever could steer a terminal.
void show_source(Text *out, const Source *source, Span span);
void show_briefly(Text *out, const char *bytes, size_t size);  // Cut short if it is long.

// For the inside of a DOT string, where it is only ever text. It is cut short if it is long.
void show_in_dot(Text *out, const char *text);

#endif
