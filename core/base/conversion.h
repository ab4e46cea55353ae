// One conversion of a format, such as "%-8.2f" (specs/common.md, G13), to and from its text.
#ifndef CORE_BASE_CONVERSION_H
#define CORE_BASE_CONVERSION_H

#include "core/base/text.h"
#include "runtime/program.h"

// Reads what follows a `%`. Returns where the conversion ends, or null if it is not one.
const char *conversion_read(const char *at, const char *end, RtFormat *format);
void conversion_write(Text *out, RtFormat format);

bool conversion_is_too_wide(RtFormat format);

static inline bool conversion_is_bare(RtFormat format) {
    return !format.left && !format.zeros && format.width == 0 && format.precision < 0;
}

#endif
