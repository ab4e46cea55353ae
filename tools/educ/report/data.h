// All that the page shows, as the JSON that page/types.d.ts calls PageData.
#ifndef TOOLS_EDUC_REPORT_DATA_H
#define TOOLS_EDUC_REPORT_DATA_H

#include "backends/trace/trace.h"
#include "core/os/file.h"

// The compilation was made from `bytes`, and this uses up its module. It needs a deep stack.
const char *report_data(Compilation *compilation, Bytes bytes, TraceOptions options);

#endif
