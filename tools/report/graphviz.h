// Laying a graph out with Graphviz's `dot`, if the machine has it.
#ifndef TOOLS_REPORT_GRAPHVIZ_H
#define TOOLS_REPORT_GRAPHVIZ_H

#include "core/os/file.h"

typedef enum LayoutEnd {
    LAYOUT_DONE,
    LAYOUT_NO_GRAPHVIZ,
    LAYOUT_TOO_LARGE,  // Or too slow.
    LAYOUT_FAILED,
} LayoutEnd;

// `svg` is set to an <svg> element, without what only repeats the graph or colours it.
LayoutEnd graphviz_draw(Arena *arena, Bytes graph, const char **svg);

#endif
