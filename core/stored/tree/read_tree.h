// Reads the JSON form of a syntax tree (specs/views.md, "Reading a tree").
#ifndef CORE_STORED_TREE_READ_TREE_H
#define CORE_STORED_TREE_READ_TREE_H

#include "core/stored/tree/origins.h"
#include "core/syntax/ast.h"
#include "core/syntax/variant.h"

enum { TREE_FORMAT_VERSION = 1 };  // The newest that can be read.

typedef struct ImportedTree {
    Program *program;  // Unchecked. Its spans are in the listing of `origins`.
    const Language *language;
    Origins *origins;
} ImportedTree;

// Reads `diagnostics->source`, which may hold anything. The document names one of `languages`, to
// which `changes` are made. All is null if an error has been reported. It needs a deep stack.
ImportedTree import_tree(const Language *const *languages, RuleChanges changes,
                         Diagnostics *diagnostics);

#endif
