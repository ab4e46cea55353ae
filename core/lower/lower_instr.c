// Adding instructions to the block being filled.
#include "core/lower/lowerer.h"

IrType lower_type(const Lowerer *l, Type type) {
    const IrType scalars[] = {[TYPE_BOOL] = IR_BOOL,
                              [TYPE_CHAR] = IR_CHAR,
                              [TYPE_INT] = l->module->int_type,
                              [TYPE_FLOAT] = l->module->float_type,
                              [TYPE_STRING] = IR_STR};
    return scalars[type_element(type)] | (type_is_array(type) ? IR_ARRAY : 0);
}

uint32_t site_naming(Lowerer *l, Span span, Span name) {
    int length = (int)(span.end - name.start);
    return ir_new_site(l->module,
                       (RtSite){(int)name.start, length, (int)(name.end - name.start), 0});
}

uint32_t site_of(Lowerer *l, Span span) {
    return site_naming(l, span, span);
}

static Instr *append_blank(Lowerer *l, Op op, IrType type, uint32_t site, uint32_t count) {
    Instr *instr = ir_new_instr(l->func, op, type, count);
    instr->site = site;
    ir_append(l->block, instr);
    return instr;
}

Instr *append(Lowerer *l, Op op, IrType type, uint32_t site, Instr *first, Instr *second) {
    Instr *instr = append_blank(l, op, type, site, second ? 2 : first ? 1 : 0);
    if (first)
        instr->args[0] = first;
    if (second)
        instr->args[1] = second;
    return instr;
}

Instr *append_three(Lowerer *l, Op op, IrType type, uint32_t site, Instr *first, Instr *second,
                    Instr *third) {
    Instr *instr = append_blank(l, op, type, site, 3);
    instr->args[0] = first;
    instr->args[1] = second;
    instr->args[2] = third;
    return instr;
}

void push_value(Lowerer *l, Instr *value) {
    VEC_PUSH(l->module->arena, l->stack, value);
}

Instr *append_stacked(Lowerer *l, Op op, IrType type, uint32_t site, uint32_t first) {
    Instr *instr = append_blank(l, op, type, site, l->stack.count - first);
    for (uint32_t i = 0; i < instr->count; i++)
        instr->args[i] = l->stack.items[first + i];
    l->stack.count = first;
    return instr;
}

uint32_t new_slot(Lowerer *l, IrType type, const char *name) {
    VEC_PUSH(l->module->arena, l->slots, (Slot){name, ir_default(l->module, type)});
    return l->slots.count - 1;
}

// SSA construction removes every `get` and `set`, so they live in scratch memory.
static Instr *append_slot_access(Lowerer *l, Op op, IrType type, uint32_t slot, Instr *value) {
    Instr *instr = arena_take(&l->module->scratch, sizeof(Instr) + sizeof(Instr *));
    *instr = (Instr){.op = op,
                     .type = type,
                     .count = value != NULL,
                     .args = (Instr **)(instr + 1),
                     .index = slot};
    instr->args[0] = value;
    ir_append(l->block, instr);
    return instr;
}

Instr *get_slot(Lowerer *l, uint32_t slot) {
    return append_slot_access(l, OP_GET, l->slots.items[slot].initial->type, slot, NULL);
}

void set_slot(Lowerer *l, uint32_t slot, Instr *value) {
    append_slot_access(l, OP_SET, IR_VOID, slot, value);
}

Instr *get_variable(Lowerer *l, const Variable *variable, Span span) {
    if (variable->storage != STORAGE_GLOBAL)
        return get_slot(l, variable->index);
    IrGlobal *global = l->globals[variable->index];
    Instr *value = append(l, OP_GET_GLOBAL, global->type, site_of(l, span), NULL, NULL);
    value->global = global;
    value->name = global->name;
    return value;
}

void set_variable_unmarked(Lowerer *l, const Variable *variable, Instr *value, Span span) {
    if (variable->storage == STORAGE_GLOBAL)
        append(l, OP_SET_GLOBAL, IR_VOID, site_of(l, span), value, NULL)->global =
            l->globals[variable->index];
    else
        set_slot(l, variable->index, value);
}

void set_variable(Lowerer *l, const Variable *variable, Instr *value, Span span) {
    set_variable_unmarked(l, variable, value, span);
    mark_write(l, variable, value);
}

void continue_in(Lowerer *l, IrBlock *next) {
    ir_jump(l->func, l->block, next);
    l->block = next;
}

void jump_away(Lowerer *l, IrBlock *target) {
    ir_jump(l->func, l->block, target);
    l->block = ir_new_block(l->func);
}

void append_time_check(Lowerer *l, Span span) {
    if (l->options.checks_time)
        append(l, OP_CHECK_TIME, IR_VOID, site_of(l, span), NULL, NULL);
}
