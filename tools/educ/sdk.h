// Where this educ is, and what it has for making a plug-in.
#ifndef TOOLS_EDUC_SDK_H
#define TOOLS_EDUC_SDK_H

#include "tools/educ/call.h"

// The files of tools/template, each after a form feed and a line with its name.
extern const char language_template[];

const char *own_executable(const Call *call);  // An absolute path, or null.

#endif
