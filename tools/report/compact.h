// The views' documents, cut down to what the page reads. page/types.d.ts gives the results.
#ifndef TOOLS_REPORT_COMPACT_H
#define TOOLS_REPORT_COMPACT_H

#include "tools/views/json.h"

// Each changes the document, and returns it.
cJSON *compact_parse(Arena *arena, cJSON *document);
cJSON *compact_ir(cJSON *document);

#endif
