// Modules, and the functions, globals, sites and constants in them.
#include "core/ir/ir.h"

const OpInfo op_info[OP_COUNT] = {
#define OP(name, text, operands, traits) {text, operands, traits},
#include "core/ir/ops.def"
#undef OP
};

ASSERT_ENUM_START(IR_VOID, IR_BOOL, IR_CHAR, IR_I32, IR_I64, IR_F32, IR_F64, IR_STR);

const char *ir_type_name(IrType type) {
    static const char *const names[] = {"void",  "bool",  "char",  "i32",    "i64",    "f32",
                                        "f64",   "str",   "[]",    "bool[]", "char[]", "i32[]",
                                        "i64[]", "f32[]", "f64[]", "str[]"};
    return names[type];
}

Module *ir_new_module(Arena *arena, Source *source, RtStyle style) {
    Module *module = NEW(arena, Module);
    *module = (Module){
        .arena = arena, .scratch.exhausted = arena->exhausted, .source = source, .style = style};
    ir_new_site(module, (RtSite){0});
    return module;
}

IrFunc *ir_new_func(Module *module, const char *name, IrType result) {
    IrFunc *func = NEW(module->arena, IrFunc);
    *func =
        (IrFunc){.module = module, .name = name, .index = module->funcs.count, .result = result};
    VEC_PUSH(module->arena, module->funcs, func);
    return func;
}

IrGlobal *ir_new_global(Module *module, const char *name, IrType type) {
    IrGlobal *global = NEW(module->arena, IrGlobal);
    *global = (IrGlobal){name, type, module->globals.count, ir_default(module, type)};
    VEC_PUSH(module->arena, module->globals, global);
    return global;
}

uint32_t ir_new_site(Module *module, RtSite site) {
    VEC_PUSH(module->arena, module->sites, site);
    return module->sites.count - 1;
}

int ir_call_depth(const Module *module, uint32_t site) {
    int depth = 0;
    for (; site; site = (uint32_t)module->sites.items[site].caller)
        depth++;
    return depth;
}

static Instr *add_constant(Module *module, IrType type, uint32_t hash) {
    Instr *constant = NEW(module->arena, Instr);
    constant->op = OP_CONST;
    constant->type = type;
    table_add(module->arena, &module->constants, hash, constant);
    return constant;
}

Instr *ir_int(Module *module, IrType type, RtInt value) {
    uint32_t hash = hash_mix(type, (uint64_t)value);
    TableCursor cursor = table_find(&module->constants, hash);
    for (Instr *constant; (constant = table_next(&cursor));)
        if (constant->type == type && constant->integer == value)
            return constant;
    Instr *constant = add_constant(module, type, hash);
    constant->integer = value;
    return constant;
}

// By its bits, since 0.0 is not -0.0, and NaN is itself.
Instr *ir_float(Module *module, IrType type, double value) {
    RtInt bits;
    value = type == IR_F32 ? (float)value : value;
    memcpy(&bits, &value, sizeof bits);
    return ir_int(module, type, bits);
}

Instr *ir_string(Module *module, const char *bytes, size_t length) {
    if (length == 0)
        return ir_int(module, IR_STR, 0);
    uint32_t hash = hash_exact(bytes, length);
    TableCursor cursor = table_find(&module->constants, hash);
    for (Instr *constant; (constant = table_next(&cursor));)
        if (constant->type == IR_STR && constant->string &&
            constant->string->length == (RtInt)length &&
            memcmp(constant->string->bytes, bytes, length) == 0)
            return constant;
    Instr *constant = add_constant(module, IR_STR, hash);
    constant->string = NEW(module->arena, RtString);
    *constant->string =
        (RtString){RT_IMMORTAL, (RtInt)length, 0, arena_copy(module->arena, bytes, length)};
    return constant;
}

Instr *ir_default(Module *module, IrType type) {
    return ir_int(module, type, type == IR_CHAR ? module->style.default_char : 0);
}
