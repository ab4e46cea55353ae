#include "core/ir/print.h"

#include "core/base/conversion.h"
#include "runtime/number.h"

static const char *unique_name(Arena *arena, Table *taken, const char *name, uint32_t index) {
    uint32_t hash = hash_exact(name, strlen(name));
    TableCursor cursor = table_find(taken, hash);
    for (const char *other; (other = table_next(&cursor));)
        if (string_equal(other, name))
            return string_format(arena, "%s.%u", name, index);
    table_add(arena, taken, hash, (void *)name);
    return name;
}

IrPrinter ir_printer(Module *module, Text *out, bool with_sites) {
    Arena *arena = out->arena;
    IrPrinter printer = {module, out, with_sites,
                         NEW_ARRAY(arena, const char *, module->funcs.count),
                         NEW_ARRAY(arena, const char *, module->globals.count)};
    Table funcs = {0}, globals = {0};
    printer.func_names[module->start->index] = unique_name(arena, &funcs, "start", 0);
    VEC_EACH (const IrFunc *, func, module->funcs)
        if (func != module->start)
            printer.func_names[func->index] = unique_name(arena, &funcs, func->name, func->index);
    VEC_EACH (const IrGlobal *, global, module->globals)
        printer.global_names[global->index] =
            unique_name(arena, &globals, global->name, global->index);
    return printer;
}

// A constant is written bare where its type is the one that would be assumed.
static void print_constant(Text *out, const Instr *constant, IrType assumed) {
    IrType type = constant->type;
    if (type == IR_STR) {
        const RtString *string = constant->string;
        text_quoted(out, string ? string->bytes : "", string ? (size_t)string->length : 0);
        return;
    }
    if (type == IR_BOOL) {
        text_add(out, constant->integer ? "true" : "false");
        return;
    }
    if (ir_is_array(type)) {
        text_add(out, "empty");
    } else if (ir_is_float(type)) {
        text_reserve(out, RT_NUMBER_ROOM);
        out->length += rt_write_float(out->bytes + out->length, constant->real, ir_bits(type),
                                      RT_FLOAT_SHORTEST);
    } else {
        text_int(out, constant->integer);
    }
    if (type != assumed)
        text_format(out, ":%s", ir_type_name(type));
}

static void print_value(Text *out, const Instr *value, IrType assumed) {
    if (ir_is_const(value)) {
        print_constant(out, value, assumed);
        return;
    }
    text_char(out, '%');
    if (value->name) {
        text_add(out, value->name);
        text_char(out, '.');
    }
    text_int(out, value->id);
}

void ir_print_operand(const IrPrinter *printer, const Instr *value) {
    const Module *module = printer->module;
    print_value(printer->out, value,
                ir_is_float(value->type) ? module->float_type : module->int_type);
}

static void print_block_name(Text *out, const IrBlock *block) {
    text_char(out, 'b');
    text_int(out, block->index);
}

static void print_site(const IrPrinter *printer, uint32_t index) {
    for (const char *before = "  at "; index && printer->with_sites; before = " from ") {
        const RtSite *site = &printer->module->sites.items[index];
        Position position = source_position(printer->module->source, (uint32_t)site->start);
        text_format(printer->out, "%s%u:%u+%d", before, position.line, position.column,
                    site->length);
        if (site->name_length != site->length)
            text_format(printer->out, "/%d", site->name_length);
        index = (uint32_t)site->caller;
    }
}

// Returns true if it wrote anything.
static bool print_immediate(const IrPrinter *printer, const Instr *instr) {
    Text *out = printer->out;
    switch (instr->op) {
    case OP_GET:
    case OP_SET: text_format(out, " slot%u", instr->index); return true;
    case OP_GET_GLOBAL:
    case OP_SET_GLOBAL:
        text_format(out, " $%s", printer->global_names[instr->global->index]);
        return true;
    case OP_CALL: text_format(out, " @%s", printer->func_names[instr->callee->index]); return true;
    case OP_FORMAT:
        text_add(out, " \"");
        conversion_write(out, instr->format);
        text_char(out, '"');
        return true;
    default: return false;
    }
}

// Where both edges of a branch lead to one phi, the value for the first edge is written first.
static const Instr *operand_to_print(const Instr *instr, uint32_t i) {
    const IrBlock *pred = instr->op == OP_PHI ? instr->block->preds.items[i] : NULL;
    if (!pred || pred->out_count < 2 || pred->out[0].to != pred->out[1].to)
        return instr->args[i];
    uint32_t yes = pred->out[0].index, no = pred->out[1].index;
    return instr->args[i == (yes < no ? yes : no) ? yes : no];
}

ASSERT_ENUM_START(MODE_PLAIN, MODE_CHECKED, MODE_WRAP, MODE_EXACT);

void ir_print_instr(const IrPrinter *printer, const Instr *instr) {
    static const char *const modes[] = {"", ".checked", ".wrap", ".exact"};
    Text *out = printer->out;
    if (instr->type != IR_VOID) {
        print_value(out, instr, IR_VOID);
        text_add(out, ": ");
        text_add(out, ir_type_name(instr->type));
        text_add(out, " = ");
    }
    text_add(out, op_info[instr->op].text);
    text_add(out, modes[instr->mode]);
    bool follows = print_immediate(printer, instr);
    for (uint32_t i = 0; i < instr->count; i++, follows = true) {
        text_add(out, follows ? ", " : " ");
        if (instr->op == OP_PHI) {
            print_block_name(out, instr->block->preds.items[i]);
            text_char(out, ' ');
        }
        ir_print_operand(printer, operand_to_print(instr, i));
    }
    for (uint32_t i = 0; ir_has(instr, ENDS_BLOCK) && i < instr->block->out_count;
         i++, follows = true) {
        text_add(out, follows ? ", " : " ");
        print_block_name(out, instr->block->out[i].to);
    }
    if (instr->op != OP_JUMP)
        print_site(printer, instr->site);
}

void ir_print_signature(const IrPrinter *printer, const IrFunc *func) {
    Text *out = printer->out;
    text_format(out, "func @%s(", printer->func_names[func->index]);
    VEC_EACH (const Instr *, param, func->params) {
        text_add(out, param_index ? ", " : "");
        print_value(out, param, IR_VOID);
        text_format(out, ": %s", ir_type_name(param->type));
    }
    text_format(out, "): %s", ir_type_name(func->result));
}

void ir_print_instrs(const IrPrinter *printer, const IrBlock *block) {
    Text *out = printer->out;
    for (const Instr *instr = block->first; instr; instr = instr->next) {
        if (instr->op == OP_PARAM)
            continue;
        text_add(out, "    ");
        ir_print_instr(printer, instr);
        text_char(out, '\n');
    }
}

void ir_print_func(const IrPrinter *printer, const IrFunc *func) {
    Text *out = printer->out;
    ir_print_signature(printer, func);
    text_add(out, " {\n");
    EACH_BLOCK (block, func) {
        print_block_name(out, block);
        text_add(out, ":\n");
        ir_print_instrs(printer, block);
    }
    text_add(out, "}\n");
}

static void print_setting(Text *out, const char *name, const char *value) {
    text_format(out, " %s ", name);
    text_quoted(out, value, strlen(value));
}

ASSERT_ENUM_START(RT_FLOAT_SHORTEST, RT_FLOAT_CUT, RT_FLOAT_FIXED);

static void print_heading(const IrPrinter *printer) {
    static const char *const float_texts[] = {"shortest", "cut", "fixed"};
    const Module *module = printer->module;
    Text *out = printer->out;
    text_format(out, "ir %d\nnumbers %s %s\nstyle floats %s char %d", IR_FORMAT_VERSION,
                ir_type_name(module->int_type), ir_type_name(module->float_type),
                float_texts[module->style.float_text], module->style.default_char);
    print_setting(out, "true", module->style.true_text);
    if (*module->style.other_true_text)
        print_setting(out, "also", module->style.other_true_text);
    print_setting(out, "false", module->style.false_text);
    print_setting(out, "int", module->style.int_name);
    text_char(out, '\n');
}

// A pass may have put something before the parameters, which the text cannot show.
void ir_number_as_printed(IrFunc *func) {
    for (uint32_t i = func->params.count; i-- > 0;) {
        ir_remove(func->params.items[i]);
        ir_insert_before(func->blocks.items[0]->first, func->params.items[i]);
    }
    ir_renumber(func);
}

void ir_print_module(const IrPrinter *printer) {
    const Module *module = printer->module;
    print_heading(printer);
    VEC_EACH (const IrGlobal *, global, module->globals)
        text_format(printer->out, "%sglobal $%s: %s\n", global_index ? "" : "\n",
                    printer->global_names[global->index], ir_type_name(global->type));
    VEC_EACH (IrFunc *, func, module->funcs) {
        ir_number_as_printed(func);
        text_char(printer->out, '\n');
        ir_print_func(printer, func);
    }
}
