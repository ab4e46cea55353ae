// Showing a line of source with part of it underlined, for compile-time and run-time errors alike.
#ifndef RUNTIME_EXCERPT_H
#define RUNTIME_EXCERPT_H

#include "runtime/messages.h"

#include <stdbool.h>
#include <stddef.h>

#define RT_ANSI_BOLD "\033[1m"
#define RT_ANSI_RED "\033[1;31m"
#define RT_ANSI_GREEN "\033[1;32m"
#define RT_ANSI_YELLOW "\033[1;33m"
#define RT_ANSI_BLUE "\033[1;34m"
#define RT_ANSI_RESET "\033[0m"

typedef struct RtExcerpt {
    const char *line;  // Without its line end.
    size_t length;
    size_t start, end;  // The bytes of the line to underline.
    int number;
    char mark;            // NUL for no underline.
    const char *label;    // Follows the underline. May be null.
    const char *color;    // Null for plain text.
    bool underline_only;  // The line has just been shown. See rt_excerpts_align.
} RtExcerpt;

void rt_write_excerpt(RtSink sink, RtExcerpt excerpt);

// Whether both show the same part of the same line, so that the second needs only its underline.
bool rt_excerpts_align(const RtExcerpt *first, const RtExcerpt *second);

// Writes `FILE:LINE:COLUMN: severity: `, which the message then follows.
void rt_write_heading(RtSink sink, const char *file, int line, int column, const char *severity,
                      const char *color);

// Writes text that came from a user, with symbols in place of whatever could steer a terminal.
void rt_sink_visibly(RtSink sink, const char *bytes, size_t size);

// Writes the text as it is, but for U+FFFD in place of each byte that is not UTF-8.
void rt_sink_utf8(RtSink sink, const char *text);

#endif
