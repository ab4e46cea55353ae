// Front ends that are loaded when educ starts.
#ifndef TOOLS_EDUC_PLUGINS_H
#define TOOLS_EDUC_PLUGINS_H

#include "tools/educ/call.h"

// Adds the languages of --plugin and of EDUC_PLUGINS to the call's.
Status plugins_load(Call *call);

// Whether a text has the form of a language's id.
bool is_language_id(const char *text);

// What already has this id, or this extension. Null if it is free.
const char *owner_of_id(const Call *call, const char *id);
const char *owner_of_extension(const Call *call, const char *extension);

#endif
