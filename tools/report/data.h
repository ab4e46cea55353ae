// All that the page shows, as the JSON that page/types.d.ts calls PageData.
#ifndef TOOLS_REPORT_DATA_H
#define TOOLS_REPORT_DATA_H

#include "core/os/file.h"
#include "tools/trace/trace.h"

// The compilation was made from `bytes`. It needs a deep stack.
const char *report_data(Compilation *compilation, Bytes bytes, TraceOptions options);

#endif
