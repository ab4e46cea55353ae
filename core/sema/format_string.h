// Taking a format string apart (specs/common.md, G13).
#ifndef CORE_SEMA_FORMAT_STRING_H
#define CORE_SEMA_FORMAT_STRING_H

#include "core/base/conversion.h"
#include "core/syntax/ast.h"

typedef struct ParsedFormat {
    FormatPiece *pieces;  // The last one, and only it, has no conversion.
    uint32_t conversions;
    bool has_stray_percent, is_too_wide;
} ParsedFormat;

ParsedFormat format_parse(Arena *arena, const char *text, uint32_t length);

#endif
