// The stages that can be printed, by the names that --emit gives them. Each is a row in stages.c.
//
//     Text out = {.arena = &compilation->arena};
//     if (view_write(view_find("ir"), compilation, (ViewOptions){0}, &out).is_written)
//         puts(text_string(&out));
#ifndef TOOLS_VIEWS_STAGES_H
#define TOOLS_VIEWS_STAGES_H

#include "core/compilation.h"
#include "tools/views/output_format.h"

// How much of a program must be right for a view to have something to show.
typedef enum Needs { NEEDS_NOTHING, NEEDS_TREE, NEEDS_NO_ERRORS } Needs;

typedef struct ViewOptions {
    Format format;
    RtOptions run;   // What the C is made for.
    const char *cc;  // The C compiler that makes assembly. Null for $CC or the usual ones.
    int level;       // Its -O.
} ViewOptions;

typedef struct ViewOutcome {
    bool is_written;
    const Say *problem;  // If the C compiler is why it was not. Else null.
} ViewOutcome;

typedef struct View {
    const char *name;
    Stage stage;  // How far to compile first.
    Needs needs;
    // One for each format. Those that it lacks are null.
    void (*text)(Compilation *compilation, Text *out);
    struct cJSON *(*json)(Compilation *compilation);
    void (*dot)(Compilation *compilation, Text *out);
    void (*course)(Compilation *compilation, Text *out);
    // In place of `text`, for what a backend makes.
    ViewOutcome (*generate)(Compilation *compilation, ViewOptions options, Text *out);
    bool can_be_short;
} View;

extern const View all_views[];  // Ended by one without a name.

const View *view_find(const char *name);  // Null if there is none.
unsigned view_formats(const View *view);  // A bit for each Format.

// A stored form has no stages before its own.
bool view_suits(const View *view, const Language *language);

// Compiles as far as the view needs, and returns whether there is anything to show.
bool view_prepare(const View *view, Compilation *compilation);

// Prepares the view and adds it to `out`, unless it has nothing to show or lacks the format.
ViewOutcome view_write(const View *view, Compilation *compilation, ViewOptions options, Text *out);

#endif
