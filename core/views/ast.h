// The syntax tree, for reading.
#ifndef CORE_VIEWS_AST_H
#define CORE_VIEWS_AST_H

#include "core/syntax/ast.h"
#include "core/syntax/language.h"
#include "core/views/tree.h"

// Kinds and roles are the same in every language; operators and types are spelled as `language`
// does. A checked program also shows its types and its implicit conversions. This recurses as deep
// as the program nests: see core/os/stack.h.
TreeNode *ast_view(const Program *program, const Language *language, Source *source);

#endif
