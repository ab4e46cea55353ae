// The IR as text and as a document, with or without what is known of its graph.
#include "tools/views/view_ir.h"

void view_ir_text(Compilation *compilation, Text *out) {
    IrPrinter printer = ir_printer(compilation->module, out, true);
    ir_print_module(&printer);
}

void json_site(const Module *module, cJSON *parent, uint32_t site) {
    if (!site) {
        json_null(module->arena, parent, "span");
        return;
    }
    RtSite place = module->sites.items[site];
    json_span(module->source, parent, "span",
              (Span){(uint32_t)place.start, (uint32_t)(place.start + place.length)});
}

const char *ir_instr_text(const IrPrinter *printer, const Instr *instr) {
    printer->out->length = 0;
    ir_print_instr(printer, instr);
    return text_string(printer->out);
}

const char *ir_signature_text(const IrPrinter *printer, const IrFunc *func) {
    printer->out->length = 0;
    ir_print_signature(printer, func);
    return text_string(printer->out);
}

static const char *value_text(const IrPrinter *printer, const Instr *value) {
    printer->out->length = 0;
    ir_print_operand(printer, value);
    return text_string(printer->out);
}

static void add_block_name(Arena *arena, cJSON *parent, const char *key, const IrBlock *block) {
    json_string(arena, parent, key, block ? string_format(arena, "b%u", block->index) : NULL);
}

static void fill_instruction(const IrPrinter *printer, cJSON *item, const Instr *instr) {
    Arena *arena = printer->module->arena;
    json_string(arena, item, "text", ir_instr_text(printer, instr));
    json_string(arena, item, "op", op_info[instr->op].text);
    json_string(arena, item, "type", ir_type_name(instr->type));
    json_string(arena, item, "result", instr->type == IR_VOID ? NULL : value_text(printer, instr));
    cJSON *operands = json_array(arena, item, "operands");
    for (uint32_t i = 0; i < instr->count; i++)
        json_string(arena, operands, NULL, value_text(printer, instr->args[i]));
    json_site(printer->module, item, instr->site);
}

static void add_neighbours(Arena *arena, cJSON *item, const IrBlock *block, const Loop *loop) {
    cJSON *predecessors = json_array(arena, item, "predecessors");
    VEC_EACH (const IrBlock *, pred, block->preds)
        add_block_name(arena, predecessors, NULL, pred);
    add_block_name(arena, item, "dominator", block->index > 0 ? block->idom : NULL);
    add_block_name(arena, item, "loop", loop ? loop->header : NULL);
}

static void fill_loop(Arena *arena, cJSON *item, const Loop *loop) {
    add_block_name(arena, item, "header", loop->header);
    add_block_name(arena, item, "parent", loop->parent ? loop->parent->header : NULL);
    cJSON *blocks = json_array(arena, item, "blocks");
    VEC_EACH (const IrBlock *, block, loop->blocks)
        add_block_name(arena, blocks, NULL, block);
    cJSON *latches = json_array(arena, item, "latches");
    VEC_EACH (const IrBlock *, pred, loop->header->preds)
        if (ir_is_back_edge(pred, loop->header))
            add_block_name(arena, latches, NULL, pred);
}

static void add_blocks(const IrPrinter *printer, cJSON *parent, const IrFunc *func, bool as_graph) {
    Arena *arena = printer->module->arena;
    Loops loops = as_graph ? ir_find_loops(func) : (Loops){0};
    cJSON *blocks = json_array(arena, parent, "blocks");
    EACH_BLOCK (block, func) {
        cJSON *item = json_object(arena, blocks, NULL);
        json_string(arena, item, "id", string_format(arena, "f%ub%u", func->index, block->index));
        add_block_name(arena, item, "name", block);
        cJSON *successors = json_array(arena, item, "successors");
        for (uint32_t i = 0; i < block->out_count; i++)
            add_block_name(arena, successors, NULL, block->out[i].to);
        if (as_graph)
            add_neighbours(arena, item, block, loop_of(loops, block));
        cJSON *instructions = json_array(arena, item, "instructions");
        for (const Instr *instr = block->first; instr; instr = instr->next)
            if (instr->op != OP_PARAM)
                fill_instruction(printer, json_object(arena, instructions, NULL), instr);
    }
    cJSON *list = as_graph ? json_array(arena, parent, "loops") : NULL;
    for (uint32_t i = loops.all.count; i-- > 0;)
        fill_loop(arena, json_object(arena, list, NULL), loops.all.items[i]);
    arena_reset(&printer->module->scratch);
}

static void add_typed_name(Arena *arena, cJSON *list, const char *name, IrType type) {
    cJSON *item = json_object(arena, list, NULL);
    json_string(arena, item, "name", name);
    json_string(arena, item, "type", ir_type_name(type));
}

static cJSON *build_document(Compilation *compilation, bool as_graph) {
    Arena *arena = &compilation->arena;
    Module *module = compilation->module;
    Text piece = {.arena = arena};
    IrPrinter printer = ir_printer(module, &piece, false);
    cJSON *document = json_document(compilation, as_graph ? "cfg" : "ir");
    cJSON *globals = json_array(arena, document, "globals");
    VEC_EACH (const IrGlobal *, global, module->globals)
        add_typed_name(arena, globals, printer.global_names[global->index], global->type);
    cJSON *functions = json_array(arena, document, "functions");
    VEC_EACH (IrFunc *, func, module->funcs) {
        ir_number_as_printed(func);
        cJSON *item = json_object(arena, functions, NULL);
        json_string(arena, item, "name", printer.func_names[func->index]);
        json_string(arena, item, "signature", ir_signature_text(&printer, func));
        json_string(arena, item, "result", ir_type_name(func->result));
        json_site(module, item, func->site);
        cJSON *parameters = json_array(arena, item, "parameters");
        VEC_EACH (const Instr *, param, func->params)
            add_typed_name(arena, parameters, value_text(&printer, param), param->type);
        add_blocks(&printer, item, func, as_graph);
    }
    return document;
}

cJSON *view_ir_json(Compilation *compilation) {
    return build_document(compilation, false);
}

cJSON *view_cfg_json(Compilation *compilation) {
    return build_document(compilation, true);
}
