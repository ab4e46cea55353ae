// Reads the JSON form of a syntax tree (specs/views.md, "Reading a tree").
#ifndef CORE_IMPORT_AST_H
#define CORE_IMPORT_AST_H

#include "core/import/origins.h"
#include "core/syntax/ast.h"
#include "core/syntax/variant.h"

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
