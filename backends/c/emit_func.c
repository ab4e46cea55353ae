// Functions as C: a label for each block, a `goto` for each edge, and for each phi a variable that
// the edges assign. Unlike `while`, a loop of gotos may not be assumed to end.
#include "backends/c/emitter.h"
#include "core/ir/loops.h"
#include "core/ir/uses.h"
#include "runtime/excerpt.h"
#include "runtime/unicode.h"

void c_signature(Text *out, const IrFunc *func) {
    text_add(out, "static ");
    c_declare(out, func->result);
    c_name(out, func->name, "fn", func->index);
    text_add(out, "(RtInt depth");
    VEC_EACH (const Instr *, param, func->params) {
        text_add(out, ", ");
        c_declare(out, param->type);
        c_variable(out, param);
    }
    text_char(out, ')');
}

static bool is_plain_ascii(const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (bytes[i] < ' ' || bytes[i] > '~')
            return false;
    return true;
}

static void quote_source_line(Emitter *e, const Instr *instr) {
    enum { LONGEST = 80 };
    Source *source = e->module->source;
    if (!instr->site)
        return;
    uint32_t offset = (uint32_t)e->module->sites.items[instr->site].start;
    if (offset >= e->line.start && offset < e->line.end)
        return;
    uint32_t number = source_line_of(source, offset);
    e->line = source_line(source, number);
    const char *start = source->text + e->line.start, *end = source->text + e->line.end;
    while (start < end && (*start == ' ' || *start == '\t'))
        start++;
    bool is_cut = end - start > LONGEST;
    end = is_cut ? start + LONGEST : end;
    while (end > start && (end[-1] == ' ' || rt_utf8_continues(*end)))
        end--;
    c_begin_line(e);
    text_add(e->out, "// ");
    text_int(e->out, number);
    text_add(e->out, ": ");
    if (is_plain_ascii(start, (size_t)(end - start)))
        text_bytes(e->out, start, (size_t)(end - start));
    else
        rt_sink_visibly(text_sink(e->out), start, (size_t)(end - start));
    // A final backslash, or its trigraph, would draw the next line into the comment.
    text_add(e->out, is_cut || (end > start && strchr("\\/", end[-1])) ? " ...\n" : "\n");
}

static void write_body(Emitter *e, const IrBlock *block) {
    for (const Instr *instr = ir_first_after_phis(block); instr != block->last;
         instr = instr->next) {
        if (instr->op == OP_PARAM || e->is_nested[instr->id])
            continue;
        quote_source_line(e, instr);
        if (instr->op == OP_CALL)
            c_whereabouts_before_call(e, instr);
        c_statement(e, instr);
        if (instr->op == OP_CALL)
            c_whereabouts_after_call(e, instr);
    }
}

// Phis take their values all at once, so one whose old value another needs is saved first.
static void write_phi_moves(Emitter *e, Edge edge) {
    Text *out = e->out;
    EACH_PHI (phi, edge.to) {
        const Instr *value = phi->args[edge.index];
        if (value->op == OP_PHI && value->block == edge.to && value->id < phi->id) {
            c_begin_line(e);
            c_declare(out, phi->type);
            text_format(out, "next%uvia%u = ", phi->id, edge.index);
            c_variable(out, value);
            text_add(out, ";\n");
        }
    }
    EACH_PHI (phi, edge.to) {
        const Instr *value = phi->args[edge.index];
        if (value == phi)
            continue;
        c_begin_line(e);
        c_variable(out, phi);
        text_add(out, " = ");
        if (value->op == OP_PHI && value->block == edge.to && value->id < phi->id)
            text_format(out, "next%uvia%u", phi->id, edge.index);
        else
            c_expression(e, value);
        text_add(out, ";\n");
    }
}

// A block that only tidies up on the way from a branch to a join is written inside the `if`.
bool c_is_side_step(const IrBlock *block) {
    if (block->preds.count != 1 || block->preds.items[0]->out_count != 2)
        return false;
    const Instr *instr = block->first;
    while (instr->op == OP_RETAIN || instr->op == OP_RELEASE)
        instr = instr->next;
    return instr->op == OP_JUMP;
}

typedef struct BlockPlacement {
    VEC(const IrBlock *) order;  // Without the side steps.
    bool *has_label;             // By block.
} BlockPlacement;

static const IrBlock *destination(const IrBlock *block) {
    return c_is_side_step(block) ? block->out[0].to : block;
}

// Which edge of a block goes last, where it can perhaps fall into the next.
static uint32_t last_edge(const IrBlock *block, const IrBlock *next) {
    return block->out_count == 2 && destination(block->out[0].to) != next;
}

static BlockPlacement plan_layout(const IrFunc *func) {
    Arena *scratch = &func->module->scratch;
    BlockPlacement layout = {.has_label = NEW_ARRAY(scratch, bool, func->blocks.count)};
    EACH_BLOCK (block, func)
        if (!c_is_side_step(block))
            VEC_PUSH(scratch, layout.order, block);
    VEC_PUSH(scratch, layout.order, NULL);
    for (const IrBlock **block = layout.order.items; *block; block++) {
        for (uint32_t edge = 0; edge < (*block)->out_count; edge++) {
            const IrBlock *to = destination((*block)->out[edge].to);
            layout.has_label[to->index] |= to != block[1] || edge != last_edge(*block, block[1]);
        }
    }
    return layout;
}

static void write_edge(Emitter *e, Edge edge, const IrBlock *next) {
    c_whereabouts_on_edge(e, edge.to->preds.items[edge.index], destination(edge.to));
    if (c_is_side_step(edge.to)) {
        write_body(e, edge.to);
        edge = edge.to->out[0];
    }
    write_phi_moves(e, edge);
    if (edge.to == next)
        return;
    c_begin_line(e);
    text_add(e->out, "goto b");
    text_int(e->out, edge.to->index);
    text_add(e->out, ";\n");
}

static void write_test(Emitter *e, const IrBlock *block, uint32_t edge) {
    const IrBlock *to = block->out[edge].to;
    bool needs_braces =
        c_edge_sets_whereabouts(e, block, destination(to)) ||
        (c_is_side_step(to) && (to->first != to->last || to->out[0].to->first->op == OP_PHI));
    text_add(e->out, edge == 0 ? "    if (" : "    if (!");
    (edge == 0 ? c_expression : c_operand)(e, block->last->args[0]);
    text_add(e->out, needs_braces ? ") {\n" : ")\n");
    e->indent++;
    write_edge(e, block->out[edge], NULL);
    e->indent--;
    text_add(e->out, needs_braces ? "    }\n" : "");
}

static void write_end(Emitter *e, const IrBlock *block, const IrBlock *next) {
    quote_source_line(e, block->last);
    if (block->out_count == 0) {
        c_statement(e, block->last);
        return;
    }
    uint32_t last = last_edge(block, next);
    if (block->out_count == 2)
        write_test(e, block, !last);
    write_edge(e, block->out[last], next);
}

static void declare_phis(const Emitter *e, const IrFunc *func) {
    EACH_BLOCK (block, func) {
        EACH_PHI (phi, block) {
            c_begin_line(e);
            c_declare(e->out, phi->type);
            c_variable(e->out, phi);
            text_add(e->out, ";\n");
        }
    }
}

void c_function(Emitter *e, IrFunc *func) {
    e->func = func;
    e->loop_sites = ir_find_loop_sites(func);
    e->use_counts = ir_count_uses(func);
    e->is_nested = c_find_nested(func, e->use_counts);
    e->line = (Span){0};
    e->indent = 1;
    text_char(e->out, '\n');
    c_signature(e->out, func);
    text_add(e->out, " {\n");
    declare_phis(e, func);
    BlockPlacement layout = plan_layout(func);
    for (const IrBlock **block = layout.order.items; *block; block++) {
        if (layout.has_label[(*block)->index]) {
            text_char(e->out, 'b');
            text_int(e->out, (*block)->index);
            text_add(e->out, ":;\n");
        }
        c_whereabouts_at_block(e, *block);
        write_body(e, *block);
        write_end(e, *block, block[1]);
    }
    text_add(e->out, "}\n");
    arena_reset(&e->module->scratch);
}
