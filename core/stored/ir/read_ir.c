// The grammar of the IR's text form: a heading, globals, functions, blocks and instructions.
#include "core/base/limits.h"
#include "core/ir/print.h"
#include "core/stored/ir/reader.h"

static IrName *read_new_name(IrReader *r, IrNames *names, const char *sigil) {
    reader_peek(r);
    uint32_t start = r->at;
    IrName *name = reader_name(r, names, sigil);
    Span span = {start, r->at};
    if (name->meaning)
        reader_fail(r, span, SAY(MSG_IR_REDEFINED, diag_quote(r->diagnostics, span)));
    return name;
}

// Without the sigil, and without the number that only keeps it apart from others.
static const char *plain_name(const IrReader *r, const IrName *name) {
    const char *text = name->text + (*name->text != '\0'), *dot = strrchr(text, '.');
    bool is_numbered = dot && dot > text && dot[1] && !dot[1 + strspn(dot + 1, "0123456789")];
    return is_numbered ? arena_copy(r->arena, text, (size_t)(dot - text)) : text;
}

static void name_value(const IrReader *r, IrName *name, Instr *value) {
    const char *text = plain_name(r, name);
    name->meaning = value;
    value->name = text[strspn(text, "0123456789")] ? text : NULL;
}

static bool is_writable(Op op) {
    return op != OP_CONST && op != OP_PARAM && op != OP_GET && op != OP_SET && op != OP_RETAIN &&
           op != OP_RELEASE && op != OP_MARK;
}

ASSERT_ENUM_START(MODE_PLAIN, MODE_CHECKED, MODE_WRAP, MODE_EXACT);

static Op read_operation(IrReader *r, Mode *mode) {
    static const char *const modes[] = {"", ".checked", ".wrap", ".exact"};
    Span word = reader_word(r);
    const char *dot = memchr(r->text + word.start, '.', word.end - word.start);
    uint32_t middle = dot ? (uint32_t)(dot - r->text) : word.end;
    for (Op op = 0; op < OP_COUNT; op++) {
        if (!is_writable(op) || !reader_spells(r, (Span){word.start, middle}, op_info[op].text))
            continue;
        for (*mode = MODE_PLAIN; *mode <= MODE_EXACT; ++*mode)
            if (reader_spells(r, (Span){middle, word.end}, modes[*mode]))
                return op;
    }
    reader_expected(r, word, SAY(MSG_IR_AN_OPERATION));
    return OP_RETURN;
}

static WrittenOperand read_operand(IrReader *r, WrittenFunc *source, Op op) {
    WrittenOperand operand = {0};
    if (op == OP_PHI)
        operand.from = reader_name(r, &source->locals, "");
    if (reader_peek(r) == '%')
        operand.value = reader_name(r, &source->locals, "%");
    else
        operand.constant = reader_constant(r);
    return operand;
}

static bool has_operands(IrReader *r, Op op) {
    if (op == OP_CALL || op == OP_GET_GLOBAL || op == OP_SET_GLOBAL || op == OP_FORMAT)
        return reader_accept(r, ",");
    if (op == OP_PHI || op == OP_BRANCH)
        return true;
    uint32_t start = r->at;
    bool has_none = op == OP_JUMP || reader_at_line_end(r) || reader_accept(r, "at");
    r->at = start;
    return !has_none;
}

// All that follows the `=`, or would.
static Written read_computation(IrReader *r, WrittenFunc *source, IrType type) {
    Written written = {0};
    Mode mode = MODE_PLAIN;
    Op op = read_operation(r, &mode);
    RtFormat format = op == OP_FORMAT ? reader_format(r) : (RtFormat){0};
    if (op == OP_CALL || op == OP_GET_GLOBAL || op == OP_SET_GLOBAL)
        written.subject = reader_name(r, &r->names, op == OP_CALL ? "@" : "$");
    VEC(WrittenOperand) operands = {0};
    for (bool more = has_operands(r, op); more; more = op != OP_BRANCH && reader_accept(r, ","))
        VEC_PUSH(r->arena, operands, read_operand(r, source, op));
    if (op == OP_JUMP)
        written.targets[0] = reader_name(r, &source->locals, "");
    for (int i = 0; op == OP_BRANCH && i < 2; i++) {
        reader_expect(r, ",");
        written.targets[i] = reader_name(r, &source->locals, "");
    }
    written.operands = operands.items;
    written.instr = ir_new_instr(source->func, op, type, operands.count);
    written.instr->mode = mode;
    if (op == OP_FORMAT)
        written.instr->format = format;
    return written;
}

static bool is_ended(const IrBlock *block) {
    return block->last && ir_has(block->last, ENDS_BLOCK);
}

static void read_instr(IrReader *r, WrittenFunc *source) {
    IrBlock *block = VEC_LAST(source->func->blocks);
    uint32_t start = r->at;
    IrName *name = NULL;
    IrType type = IR_VOID;
    if (is_ended(block))
        reader_expected(r, span_at(start), SAY(MSG_IR_A_LABEL));
    if (reader_peek(r) == '%') {
        name = read_new_name(r, &source->locals, "%");
        reader_expect(r, ":");
        type = reader_type(r, false);
        reader_expect(r, "=");
    }
    Written written = read_computation(r, source, type);
    written.span = (Span){start, r->at};
    written.instr->site = reader_sites(r);
    if (name)
        name_value(r, name, written.instr);
    ir_append(block, written.instr);
    VEC_PUSH(r->arena, source->instrs, written);
    reader_end_line(r);
}

static void read_parameter(IrReader *r, WrittenFunc *source) {
    IrFunc *func = source->func;
    IrName *name = read_new_name(r, &source->locals, "%");
    if (func->params.count == MAX_PARAMETERS)
        reader_fail(r, name->first_mention,
                    SAY(MSG_IR_MANY_PARAMETERS, diag_number(r->diagnostics, MAX_PARAMETERS)));
    reader_expect(r, ":");
    Instr *param = ir_new_instr(func, OP_PARAM, reader_type(r, false), 0);
    param->index = func->params.count;
    name_value(r, name, param);
    ir_append(func->blocks.items[0], param);
    VEC_PUSH(r->arena, func->params, param);
    VEC_PUSH(r->arena, source->instrs, (Written){.instr = param, .span = name->first_mention});
}

static bool label_comes_next(IrReader *r) {
    uint32_t start = r->at;
    bool is_label = reader_word(r).end > start && reader_peek(r) == ':';
    r->at = start;
    return is_label;
}

static void require_end_of_block(IrReader *r, const IrFunc *func) {
    if (!is_ended(VEC_LAST(func->blocks)))
        reader_expected(r, span_at(r->at), SAY(MSG_IR_A_BLOCK_END));
}

// The first block needs no label.
static void read_body(IrReader *r, WrittenFunc *source) {
    IrFunc *func = source->func;
    reader_expect(r, "{");
    for (bool is_first = true; reader_next_line(r) && reader_peek(r) != '}'; is_first = false) {
        if (!label_comes_next(r)) {
            read_instr(r, source);
            continue;
        }
        if (!is_first) {
            require_end_of_block(r, func);
            ir_new_block(func);
        }
        read_new_name(r, &source->locals, "")->meaning = VEC_LAST(func->blocks);
        reader_expect(r, ":");
    }
    require_end_of_block(r, func);
    reader_expect(r, "}");
}

static void read_function(IrReader *r) {
    IrName *name = read_new_name(r, &r->names, "@");
    WrittenFunc *source = NEW(r->arena, WrittenFunc);
    name->meaning = source->func = ir_new_func(r->module, plain_name(r, name), IR_VOID);
    VEC_PUSH(r->arena, r->funcs, source);
    ir_new_block(source->func);
    reader_expect(r, "(");
    for (bool more = reader_peek(r) != ')'; more; more = reader_accept(r, ","))
        read_parameter(r, source);
    reader_expect(r, ")");
    if (reader_accept(r, ":"))
        source->func->result = reader_type(r, true);
    read_body(r, source);
}

static void read_global(IrReader *r) {
    IrName *name = read_new_name(r, &r->names, "$");
    reader_expect(r, ":");
    name->meaning = ir_new_global(r->module, plain_name(r, name), reader_type(r, false));
}

// Returns the place of the word among `choices`.
static int read_choice(IrReader *r, const char *const *choices, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (reader_accept(r, choices[i]))
            return (int)i;
    const char *list = message_list(r->arena, r->diagnostics->locale, choices, count, MSG_OR);
    reader_fail(r, reader_word(r), SAY(MSG_IR_EXPECTED, list));
    return 0;
}

static void read_setting(IrReader *r, const char *name, const char **setting) {
    if (reader_accept(r, name)) {
        Text text = reader_string(r);
        *setting = text_string(&text);
    }
}

ASSERT_ENUM_START(RT_FLOAT_SHORTEST, RT_FLOAT_CUT, RT_FLOAT_FIXED);

static void read_style(IrReader *r, RtStyle *style) {
    static const char *const float_texts[] = {"shortest", "cut", "fixed"};
    if (reader_accept(r, "floats"))
        style->float_text = (RtFloatText)read_choice(r, float_texts, COUNT_OF(float_texts));
    if (reader_accept(r, "char"))
        style->default_char = (unsigned char)reader_number(r, 0, UINT8_MAX);
    read_setting(r, "true", &style->true_text);
    read_setting(r, "also", &style->other_true_text);
    read_setting(r, "false", &style->false_text);
    read_setting(r, "int", &style->int_name);
}

ASSERT_ENUM_ORDER(IR_I32, IR_I64, IR_F32, IR_F64);

static void read_heading(IrReader *r) {
    static const char *const ints[] = {"i32", "i64"}, *const floats[] = {"f32", "f64"};
    if (reader_next_line(r) && reader_accept(r, "ir")) {
        Span version = reader_word(r);
        const char *known = diag_number(r->diagnostics, IR_FORMAT_VERSION);
        if (!reader_spells(r, version, known))
            reader_fail(r, version, SAY(MSG_IR_VERSION, known));
        reader_end_line(r);
    }
    if (reader_next_line(r) && reader_accept(r, "numbers")) {
        r->module->int_type = (IrType)(IR_I32 + read_choice(r, ints, COUNT_OF(ints)));
        r->module->float_type = (IrType)(IR_F32 + read_choice(r, floats, COUNT_OF(floats)));
        reader_end_line(r);
    }
    if (reader_next_line(r) && reader_accept(r, "style")) {
        read_style(r, &r->module->style);
        reader_end_line(r);
    }
}

static Span **list_spans(const IrReader *r) {
    Span **spans = NEW_ARRAY(r->arena, Span *, r->funcs.count);
    VEC_EACH (const WrittenFunc *, source, r->funcs) {
        spans[source_index] = NEW_ARRAY(r->arena, Span, source->instrs.count);
        VEC_EACH (Written, written, source->instrs)
            spans[source_index][written_index] = written.span;
    }
    return spans;
}

Module *ir_read(Diagnostics *diagnostics) {
    return ir_read_written(diagnostics).module;
}

WrittenIr ir_read_written(Diagnostics *diagnostics) {
    Source *source = diagnostics->source;
    RtStyle style = {RT_FLOAT_SHORTEST, "true", "false", "", "int", 0};
    IrReader r = {.diagnostics = diagnostics,
                  .arena = diagnostics->arena,
                  .text = source->text,
                  .length = source->length,
                  .module = ir_new_module(diagnostics->arena, source, style)};
    r.module->int_type = IR_I32;
    r.module->float_type = IR_F64;
    read_heading(&r);
    while (reader_next_line(&r)) {
        static const char *const items[] = {"func", "global"};
        if (read_choice(&r, items, COUNT_OF(items)) == 0)
            read_function(&r);
        else
            read_global(&r);
        reader_end_line(&r);
    }
    if (!r.failed)
        reader_link(&r);
    if (r.failed)
        return (WrittenIr){0};
    reader_place_sites(&r);
    return (WrittenIr){r.module, list_spans(&r)};
}
