// Sets languages, or programs in them, side by side. specs/compare.md describes the result.
#ifndef TOOLS_COMPARE_COMPARE_H
#define TOOLS_COMPARE_COMPARE_H

#include "tools/compare/sheet.h"
#include "tools/compare/side.h"
#include "tools/views/output_format.h"

enum {
    COMPARE_FORMAT_VERSION = 1,
    COMPARE_FORMATS =
        1U << FORMAT_TEXT | 1U << FORMAT_JSON | 1U << FORMAT_MARKDOWN | 1U << FORMAT_HTML,
};

typedef struct CompareStyle {
    RtLocale locale;
    Format format;
    size_t width;  // Of text, in characters.
} CompareStyle;

void compare_write_languages(const Language *const *languages, uint32_t count, CompareStyle style,
                             Text *out);

// The sides have been run, and `finding` is what judge_sides made of them.
void compare_write_programs(const Side *sides, uint32_t count, Finding finding, CompareStyle style,
                            Text *out);

// For those two. The first starts the JSON of a comparison of "languages" or of "programs".
cJSON *compare_document(Arena *arena, const char *subject);
void compare_write_sheets(const Sheaf *sheaf, CompareStyle style, Text *out);

#endif
