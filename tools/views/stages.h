// The stages that --emit can print. Each is a row in stages.c.
#ifndef TOOLS_VIEWS_STAGES_H
#define TOOLS_VIEWS_STAGES_H

#include "tools/educ/call.h"
#include "tools/views/views.h"

// How much of a program must be right for a view to have something to show.
typedef enum Needs { NEEDS_NOTHING, NEEDS_TREE, NEEDS_NO_ERRORS } Needs;

typedef struct View {
    const char *name;
    Stage stage;  // How far to compile first.
    Needs needs;
    // One for each format. Those that it lacks are null.
    void (*text)(Compilation *compilation, Text *out);
    cJSON *(*json)(Compilation *compilation);
    void (*dot)(Compilation *compilation, Text *out);
    void (*course)(Compilation *compilation, Text *out);
    // In place of `text`, for what a backend makes.
    Status (*generate)(const Call *call, Compilation *compilation, Text *out);
} View;

extern const View views[];  // Ended by one without a name.

Words view_names(const Call *call);
unsigned view_formats(const View *view);  // A bit for each Format.

// Writes the call's view in the call's format. It needs a deep stack.
Status view_write(const Call *call, Compilation *compilation, Text *out);

#endif
