// The report: every stage and a stepper, on one self-contained page.
#ifndef TOOLS_REPORT_PAGE_H
#define TOOLS_REPORT_PAGE_H

#include "core/os/file.h"
#include "tools/trace/trace.h"

// Beyond these, a browser takes seconds to show a stage.
enum { MAX_PAGE_LINES = 3000, MAX_PAGE_KIB = 128 };

bool page_can_hold(Source *source);

// The compilation was made from `bytes`. It may have errors.
void page_write(Compilation *compilation, Bytes bytes, TraceOptions options, Text *html);

#endif
