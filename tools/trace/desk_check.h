// A recording as the table that beginners fill in by hand: a row for each step.
#ifndef TOOLS_TRACE_DESK_CHECK_H
#define TOOLS_TRACE_DESK_CHECK_H

#include "tools/trace/trace.h"

typedef enum DeskColumn {
    DESK_STEP,
    DESK_LINE,
    DESK_STATEMENT,
    DESK_OUTCOME,  // How a test came out, or the call that was made or left.
    DESK_VARIABLES,
    DESK_OUTPUT,
    DESK_COLUMNS,
} DeskColumn;

// The cells hold no control characters.
typedef struct DeskRow {
    const char *cells[DESK_COLUMNS];
    uint32_t depth;  // Calls in progress, not counting the entry point's.
} DeskRow;

typedef VEC(DeskRow) DeskCheck;  // The first row is the heading.

// `document` is what trace_program made of the source.
DeskCheck desk_check(Arena *arena, const cJSON *document, const Source *source, RtLocale locale);

void desk_check_write_text(DeskCheck table, size_t room, Text *out);  // Zero is any width.
void desk_check_write_csv(DeskCheck table, Text *out);
void desk_check_write_excel(DeskCheck table, RtLocale locale, Text *out);

#endif
