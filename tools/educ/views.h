// The stages that --emit can print. Each is a row in views.c.
#ifndef TOOLS_EDUC_VIEWS_H
#define TOOLS_EDUC_VIEWS_H

#include "tools/educ/call.h"

typedef struct View {
    const char *name;
    Stage stage;        // How far to compile first.
    bool shows_errors;  // It has something to show even of a program with errors.
    // Returns false if it turns out to have nothing.
    bool (*write_text)(const Call *call, Compilation *compilation, Text *out);
} View;

extern const View views[];  // Ended by one without a name.

Words view_names(const Call *call);

#endif
