// The control-flow graph, as text and as a drawing. view_ir.c has its document.
#include "tools/views/show.h"
#include "tools/views/view_ir.h"

// Such as `  from b1 b4`, or nothing if there are none.
static void write_blocks(const Compilation *compilation, Message word, IrBlock *const *blocks,
                         uint32_t count, Text *out) {
    if (count > 0)
        text_format(out, "  %s", show_word(compilation, word));
    for (uint32_t i = 0; i < count; i++)
        text_format(out, " b%u", blocks[i]->index);
}

static void write_block(const Compilation *compilation, const IrPrinter *printer,
                        const IrBlock *block, const Loop *loop) {
    Text *out = printer->out;
    text_format(out, "b%u:", block->index);
    write_blocks(compilation, MSG_VIEW_FROM, block->preds.items, block->preds.count, out);
    if (block->out_count > 0)
        write_blocks(compilation, MSG_VIEW_TO, &block->out[0].to, 1, out);
    if (block->out_count > 1)
        text_format(out, " b%u", block->out[1].to->index);
    write_blocks(compilation, MSG_VIEW_DOMINATOR, &block->idom, block->index > 0, out);
    if (loop)
        write_blocks(compilation, MSG_VIEW_LOOP, &loop->header, 1, out);
    text_char(out, '\n');
    ir_print_instrs(printer, block);
}

static void write_loop(const Compilation *compilation, const Loop *loop, Text *out) {
    text_format(out, "%s b%u:", show_word(compilation, MSG_VIEW_LOOP), loop->header->index);
    write_blocks(compilation, MSG_VIEW_BLOCKS, loop->blocks.items, loop->blocks.count, out);
    text_format(out, "  %s", show_word(compilation, MSG_VIEW_LATCHES));
    VEC_EACH (const IrBlock *, pred, loop->header->preds)
        if (ir_is_back_edge(pred, loop->header))
            text_format(out, " b%u", pred->index);
    if (loop->parent)
        write_blocks(compilation, MSG_VIEW_INSIDE, &loop->parent->header, 1, out);
    text_char(out, '\n');
}

void view_cfg_text(Compilation *compilation, Text *out) {
    Module *module = compilation->module;
    IrPrinter printer = ir_printer(module, out, true);
    VEC_EACH (IrFunc *, func, module->funcs) {
        ir_number_as_printed(func);
        text_add(out, func_index > 0 ? "\n" : "");
        ir_print_signature(&printer, func);
        text_char(out, '\n');
        Loops loops = ir_find_loops(func);
        EACH_BLOCK (block, func)
            write_block(compilation, &printer, block, loop_of(loops, block));
        for (uint32_t i = loops.all.count; i-- > 0;)
            write_loop(compilation, loops.all.items[i], out);
        arena_reset(&module->scratch);
    }
}

// Each line is a string of its own, since Graphviz limits the length of one.
static void draw_block(const IrPrinter *printer, const IrFunc *func, const IrBlock *block,
                       Text *out) {
    enum { MOST_LINES = 60 };
    text_format(out, "    f%ub%u [id=\"f%ub%u\", label=\"b%u:\\l\"", func->index, block->index,
                func->index, block->index, block->index);
    uint32_t lines = 0;
    for (const Instr *instr = block->first; instr; instr = instr->next) {
        if (instr->op == OP_PARAM || (++lines > MOST_LINES && instr != block->last))
            continue;
        text_add(out, "\n      + \"");
        bool is_gap = lines == MOST_LINES && instr != block->last;
        show_in_dot(out, is_gap ? "…" : ir_instr_text(printer, instr));
        text_add(out, "\\l\"");
    }
    text_add(out, "];\n");
}

static void draw_edges(const Compilation *compilation, const IrFunc *func, const IrBlock *block,
                       Text *out) {
    for (uint32_t i = 0; i < block->out_count; i++) {
        const IrBlock *to = block->out[i].to;
        text_format(out, "    f%ub%u -> f%ub%u", func->index, block->index, func->index, to->index);
        if (block->out_count > 1)
            text_format(out, " [label=\" %s\"]",
                        show_word(compilation, i == 0 ? MSG_VIEW_YES : MSG_VIEW_NO));
        text_add(out, ir_is_back_edge(block, to) ? " [class=\"back\", style=dashed];\n" : ";\n");
    }
}

void view_cfg_dot(Compilation *compilation, Text *out) {
    Text piece = {.arena = out->arena};
    IrPrinter printer = ir_printer(compilation->module, &piece, false);
    text_add(out, "digraph cfg {\n"
                  "  graph [fontname=\"Courier\", fontsize=12, labeljust=l, ranksep=0.35];\n"
                  "  node [shape=box, fontname=\"Courier\", fontsize=12];\n"
                  "  edge [fontname=\"Helvetica\", fontsize=11];\n");
    VEC_EACH (IrFunc *, func, compilation->module->funcs) {
        ir_number_as_printed(func);
        text_format(out, "  subgraph cluster%u {\n    id=\"f%u\";\n    label=\"", func->index,
                    func->index);
        show_in_dot(out, ir_signature_text(&printer, func));
        text_add(out, "\";\n");
        EACH_BLOCK (block, func)
            draw_block(&printer, func, block, out);
        EACH_BLOCK (block, func)
            draw_edges(compilation, func, block, out);
        text_add(out, "  }\n");
    }
    text_add(out, "}\n");
}
