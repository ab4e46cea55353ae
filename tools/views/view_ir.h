// What the views of the IR share.
#ifndef TOOLS_VIEWS_VIEW_IR_H
#define TOOLS_VIEWS_VIEW_IR_H

#include "core/ir/loops.h"
#include "core/ir/print.h"
#include "tools/views/views.h"

// Adds the key "span", which is null for site 0.
void json_site(const Module *module, cJSON *parent, uint32_t site);

// The innermost loop that holds the block, or null.
static inline const Loop *loop_of(Loops loops, const IrBlock *block) {
    return loops.of_block ? loops.of_block[block->index] : NULL;
}

// One piece of the IR's text. It lasts until the printer is next used.
const char *ir_instr_text(const IrPrinter *printer, const Instr *instr);
const char *ir_signature_text(const IrPrinter *printer, const IrFunc *func);

#endif
