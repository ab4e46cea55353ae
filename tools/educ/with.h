// --with RULE=VALUE.
#ifndef TOOLS_EDUC_WITH_H
#define TOOLS_EDUC_WITH_H

#include "tools/educ/call.h"

// Adds the change to the call, in place of an earlier one of its rule. Complains if it is none.
Status with_read(Call *call, const char *text);

#endif
