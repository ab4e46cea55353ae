// The languages built into educ. The Makefile generates the list from the folders of frontends/.
#ifndef FRONTENDS_BUILTIN_H
#define FRONTENDS_BUILTIN_H

#include "core/syntax/language.h"

// In the alphabetical order of their folders, and ended by a null.
extern const Language *const builtin_languages[];

#endif
