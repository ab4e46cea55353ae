// From what a plug-in exports to a Language of this educ's own.
#ifndef CORE_PLUGIN_ADOPT_H
#define CORE_PLUGIN_ADOPT_H

#include "core/plugin/interface.h"

// Returns null, and says why, if the plug-in at `path` is mismatched or incomplete.
const Language *plugin_adopt(Arena *arena, const Plugin *plugin, const char *path, Say *problem);

#endif
