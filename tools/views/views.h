// Each stage of a compilation as a document for programs, a graph, or text for people.
// specs/views.md gives their shapes.
//
// A view shows what the compilation has reached, and never advances it. They may be taken in any
// order. Those of the tree recurse as deep as the program nests: see core/os/stack.h.
#ifndef TOOLS_VIEWS_VIEWS_H
#define TOOLS_VIEWS_VIEWS_H

#include "backends/c/emit.h"
#include "core/compilation.h"
#include "tools/views/json.h"
#include "tools/views/output_format.h"

// A document is the caller's, to free with cJSON_Delete.

// These two work on any source.
cJSON *view_tokens_json(Compilation *compilation);
void view_tokens_text(Compilation *compilation, Text *out);
void view_tokens_course(Compilation *compilation, Text *out);

cJSON *view_parse_json(Compilation *compilation);
void view_parse_text(Compilation *compilation, Text *out);

// These need `compilation->program`. It may have errors.
cJSON *view_ast_json(Compilation *compilation);
void view_ast_text(Compilation *compilation, Text *out);
void view_ast_dot(Compilation *compilation, Text *out);
// For a page, in the words of a locale: the rows that tree.h describes, and the graph.
void view_ast_captioned(Compilation *compilation, RtLocale locale, cJSON *rows, Text *dot);

uint64_t view_ast_size(Compilation *compilation);  // How many nodes those show.

cJSON *view_symbols_json(Compilation *compilation);
void view_symbols_text(Compilation *compilation, Text *out);

// These need a compilation that has been lowered without errors.
cJSON *view_ir_json(Compilation *compilation);
void view_ir_text(Compilation *compilation, Text *out);

cJSON *view_cfg_json(Compilation *compilation);
void view_cfg_text(Compilation *compilation, Text *out);
void view_cfg_dot(Compilation *compilation, Text *out);

// These lower the checked program afresh, and run `options.passes` on that.
cJSON *view_passes_json(Compilation *compilation);
void view_passes_text(Compilation *compilation, Text *out);

void view_c_text(CProgram program, Format format, Text *out);

// The lines of `code`, which is all or part of what the C backend wrote, each with its source line.
cJSON *view_c_json(Compilation *compilation, const char *code);

// `assembly` is what a C compiler made of all of `code`, with line numbers for a debugger.
void view_assembly_text(Compilation *compilation, const char *code, const char *assembly,
                        Text *out);

#endif
