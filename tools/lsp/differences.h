// The small edits that lead from a document to a new text. Replacing all of it would make an editor
// lose its cursor, marks and folds.
#ifndef TOOLS_LSP_DIFFERENCES_H
#define TOOLS_LSP_DIFFERENCES_H

#include "core/os/file.h"
#include "core/source/source.h"

typedef VEC(Edit) LspEdits;

// `saved` is the new text as a file would hold it.
LspEdits edits_of_lines(Arena *arena, Source *source, Bytes saved);

// For a text that differs only in its blanks: an edit for each run of them that has changed.
LspEdits edits_of_blanks(Arena *arena, const Source *source, Bytes saved);

#endif
