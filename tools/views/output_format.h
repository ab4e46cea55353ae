// The forms that a view, a trace or a comparison can be written in.
#ifndef TOOLS_VIEWS_OUTPUT_FORMAT_H
#define TOOLS_VIEWS_OUTPUT_FORMAT_H

// In the order of --format's choices.
typedef enum Format {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_DOT,
    FORMAT_CSV,
    FORMAT_COURSE,
    FORMAT_MARKDOWN,
    FORMAT_HTML,
    FORMAT_EXCEL,
    FORMAT_SHORT,
} Format;

#endif
