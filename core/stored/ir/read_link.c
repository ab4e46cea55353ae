// The IR reader's second half: from names to pointers, and from labels to a graph.
#include "core/stored/ir/reader.h"

enum { UNLINKED = -1 };

static void require_definitions(IrReader *r, const IrNames *names) {
    VEC_EACH (const IrName *, name, names->all)
        if (!name->meaning)
            reader_fail(r, name->first_mention,
                        SAY(MSG_IR_UNDEFINED, diag_quote(r->diagnostics, name->first_mention)));
}

static Instr *value_of(WrittenOperand operand) {
    return operand.value ? operand.value->meaning : operand.constant;
}

static void resolve(const Written *written) {
    Instr *instr = written->instr;
    for (uint32_t i = 0; i < instr->count; i++)
        instr->args[i] = instr->op == OP_PHI ? NULL : value_of(written->operands[i]);
    if (instr->op == OP_CALL)
        instr->callee = written->subject->meaning;
    else if (written->subject)
        instr->global = written->subject->meaning;
    for (uint32_t i = 0; i < COUNT_OF(written->targets) && written->targets[i]; i++)
        instr->block->out[instr->block->out_count++] =
            (Edge){written->targets[i]->meaning, (uint32_t)UNLINKED};
}

// Links the edges from `from` that are not linked yet: the first that leads to `only`, or all.
static void link_edges(IrReader *r, IrBlock *from, const IrBlock *only) {
    for (Edge *edge = from->out; edge < from->out + from->out_count; edge++) {
        if (edge->index != (uint32_t)UNLINKED || (only && edge->to != only))
            continue;
        edge->index = edge->to->preds.count;
        VEC_PUSH(r->arena, edge->to->preds, from);
        if (only)
            return;
    }
}

static bool place_operand(Instr *phi, WrittenOperand operand) {
    const IrBlock *from = operand.from->meaning;
    for (const Edge *edge = from->out; edge < from->out + from->out_count; edge++) {
        if (edge->to == phi->block && !phi->args[edge->index]) {
            phi->args[edge->index] = value_of(operand);
            return true;
        }
    }
    return false;
}

static void fill_phi(IrReader *r, const Written *written) {
    Instr *phi = written->instr;
    bool matches = phi->count == phi->block->preds.count;
    for (uint32_t i = 0; matches && i < phi->count; i++)
        matches = place_operand(phi, written->operands[i]);
    if (!matches)
        reader_fail(r, written->span, SAY(MSG_IR_BAD_PHI));
}

// A block's predecessors take the order that its first phi gives them, so it prints as it was read.
static void build_graph(IrReader *r, const WrittenFunc *source) {
    VEC_EACH (Written, written, source->instrs)
        resolve(&written);
    VEC_EACH (Written, written, source->instrs)
        for (uint32_t i = 0; written.instr->op == OP_PHI && i < written.instr->count; i++)
            link_edges(r, written.operands[i].from->meaning, written.instr->block);
    EACH_BLOCK (block, source->func)
        link_edges(r, block, NULL);
    VEC_EACH (Written, written, source->instrs)
        if (written.instr->op == OP_PHI)
            fill_phi(r, &written);
}

static void link_function(IrReader *r, const WrittenFunc *source) {
    require_definitions(r, &source->locals);
    if (!r->failed)
        build_graph(r, source);
    if (r->failed)
        return;
    ir_order_blocks(source->func);
    const Instr *culprit;
    const char *problem = ir_verify_func(source->func, &culprit);
    if (problem)
        reader_fail(r, source->instrs.items[culprit->id].span, SAY(MSG_IR_ILL_FORMED, problem));
}

static void find_start(IrReader *r) {
    Span span = span_at(r->length);
    VEC_EACH (const IrName *, name, r->names.all) {
        if (string_equal(name->text, "@start")) {
            r->module->start = name->meaning;
            span = name->first_mention;
        }
    }
    const IrFunc *start = r->module->start;
    if (!start || start->params.count > 0 || start->result != IR_I32)
        reader_fail(r, span, SAY(MSG_IR_NO_START));
}

void reader_link(IrReader *r) {
    require_definitions(r, &r->names);
    VEC_EACH (const WrittenFunc *, source, r->funcs)
        link_function(r, source);
    find_start(r);
}
