// A tree's labels in the reader's own words. Those of --emit are for scripts too, and are English.
#ifndef TOOLS_VIEWS_CAPTIONS_H
#define TOOLS_VIEWS_CAPTIONS_H

#include "core/diag/message.h"
#include "tools/views/tree.h"

// Rewrites the kind and the role of every node.
void captions_apply(TreeNode *node, RtLocale locale);

#endif
