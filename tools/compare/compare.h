// The two things that educ compare sets side by side.
#ifndef TOOLS_COMPARE_COMPARE_H
#define TOOLS_COMPARE_COMPARE_H

#include "tools/compare/sheet.h"
#include "tools/educ/call.h"

enum { COMPARE_FORMAT_VERSION = 1 };

// Starts the JSON document of a comparison of "languages" or of "programs".
cJSON *compare_document(const Call *call, const char *subject);

// Writes the sheets in the call's format, which is any but JSON.
Status compare_write_sheets(const Call *call, const Sheaf *sheaf);
Status compare_write_json(const Call *call, cJSON *document);  // It frees the document.

Status compare_languages(const Call *call);
Status compare_programs(const Call *call);

#endif
