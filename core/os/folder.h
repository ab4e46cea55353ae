// Folders, and where the system keeps which. An int that is returned is 0 or an errno.
#ifndef CORE_OS_FOLDER_H
#define CORE_OS_FOLDER_H

#include "core/base/text.h"

typedef VEC(const char *) FileNames;

int folder_make(const char *path);
int folder_list(Arena *arena, const char *path, FileNames *names);  // In no order; no `.` or `..`.
bool folder_is_writable(const char *path);
void folder_remove(const char *path);  // With all that is in it.

#define WORKSPACE_PREFIX "educ-work-"

// A new private folder: in `parent`, which may be null, or else among the system's temporary files.
// No program can take its path for a flag. Null if there is none to be had. The caller removes it.
const char *folder_new_workspace(Arena *arena, const char *parent);

// These make the folder if need be. Programs are run from it, so they return null unless it is the
// user's alone.
const char *folder_for_cache(Arena *arena);        // $XDG_CACHE_HOME, ~/.cache or %LOCALAPPDATA%.
const char *folder_for_spare_cache(Arena *arena);  // Among the temporary files.

#endif
