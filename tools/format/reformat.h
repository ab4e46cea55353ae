// A program's own text in the standard layout. Only the blanks between its tokens change.
#ifndef TOOLS_FORMAT_REFORMAT_H
#define TOOLS_FORMAT_REFORMAT_H

#include "core/syntax/ast.h"
#include "core/syntax/language.h"

// `program` is what `source` parsed to, without errors. `out` gets the bytes of the new file, in
// the old one's encoding and line ends. They are read back, and the result is whether they give the
// same tokens, statements and comments. If not, they must not be used.
bool format_program(const Language *language, Source *source, const Program *program, Text *out);

#endif
