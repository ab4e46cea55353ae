// Functions, globals, and the function that starts the program.
#include "core/lower/lowerer.h"

enum { USUAL_BYTES_A_SITE = 4 };

static void declare_function(Lowerer *l, const Function *function) {
    IrFunc *func =
        ir_new_func(l->module, function->name->text, lower_type(l, function->result.type));
    func->site = site_of(l, function->span);
    l->funcs[function->index] = func;
    declare_handbacks(l, function);
}

static void begin_function(Lowerer *l, IrFunc *func, const Function *function) {
    l->function = function;
    l->func = func;
    l->block = ir_new_block(func);
    l->slots.count = 0;
    l->scope = (Span){0, UINT32_MAX};
}

static bool end_function(Lowerer *l, Instr *result) {
    emit(l, OP_RETURN, IR_VOID, 0, result, NULL);
    bool fits = ir_build_ssa(l->func, l->slots.items, l->slots.count, true);
    arena_reset(&l->module->scratch);
    return fits;
}

static void lower_parameters(Lowerer *l, const Function *function) {
    for (const Declarator *parameter = function->parameters; parameter;
         parameter = parameter->next) {
        Instr *param = emit(l, OP_PARAM, lower_type(l, parameter->type),
                            site_of(l, parameter->span), NULL, NULL);
        param->index = l->func->params.count;
        param->name = parameter->name->text;
        VEC_PUSH(l->module->arena, l->func->params, param);
    }
    mark(l, (Mark){MARK_ENTER, .function = function}, NULL, NULL);
    Instr *const *param = l->func->params.items;
    for (const Declarator *parameter = function->parameters; parameter;
         parameter = parameter->next) {
        Instr *value = *param++;
        if (parameter->variable->elements_written && l->rules->arrays == ARRAYS_BY_VALUE)
            value = emit(l, OP_COPY, value->type, value->site, value, NULL);
        set_variable(l, parameter->variable, value, parameter->span);
        mark_write(l, parameter->variable, value);
    }
}

// `locals` are the function's variables, in the order of their indexes.
static bool lower_function(Lowerer *l, const Function *function, Variable *const *locals) {
    begin_function(l, l->funcs[function->index], function);
    for (uint32_t i = 0; i < function->variable_count; i++)
        new_slot(l, lower_type(l, locals[i]->type), locals[i]->name->text);
    lower_parameters(l, function);
    lower_statements(l, function->body.first);
    hand_back_arrays(l);
    // If there is a result, the checker has shown that this return cannot be reached.
    return end_function(l, l->func->result ? ir_default(l->module, l->func->result) : NULL);
}

static bool lower_start(Lowerer *l, const Program *program) {
    Module *module = l->module;
    begin_function(l, module->start, NULL);
    lower_statements(l, program->top.first);
    mark(l, (Mark){.kind = MARK_START}, NULL, NULL);
    IrFunc *entry = l->funcs[program->entry->index];
    Instr *arguments =
        entry->params.count ? emit(l, OP_ARGUMENTS, IR_STR | IR_ARRAY, 0, NULL, NULL) : NULL;
    Instr *status = emit(l, OP_CALL, entry->result, 0, arguments, NULL);
    status->callee = entry;
    take_back_arrays(l, program->entry, NULL, status);
    if (status->type == IR_I64)
        status = emit(l, OP_CONVERT, IR_I32, 0, status, NULL);
    return end_function(l, status->type == IR_I32 ? status : ir_int(module, IR_I32, 0));
}

// Only a call that can lead back to its caller can make the stack endless.
static void guard_recursion(Module *module) {
    ir_analyse_calls(module);
    VEC_EACH (IrFunc *, func, module->funcs)
        for (uint32_t i = 0; func->is_recursive && i < func->blocks.count; i++)
            EACH_INSTR (instr, func->blocks.items[i])
                if (instr->op == OP_CALL && instr->callee->cycle == func->cycle)
                    ir_emit_before(func, instr, OP_CHECK_DEPTH, IR_VOID, NULL, NULL);
}

static Module *new_module(const Language *language, Diagnostics *diagnostics) {
    const Rules *rules = &language->rules;
    RtStyle style = {.float_text = rules->float_text,
                     .true_text = rules->true_text,
                     .false_text = rules->false_text,
                     .other_true_text =
                         language->syntax.other_true ? language->syntax.other_true : "",
                     .int_name = language_type_name(diagnostics->arena, language, TYPE_INT),
                     .default_char = (unsigned char)rules->default_char};
    Module *module = ir_new_module(diagnostics->arena, diagnostics->source, style);
    // Room that is not used costs nothing, where growing step by step would copy.
    VEC_RESERVE(module->arena, module->sites, diagnostics->source->length / USUAL_BYTES_A_SITE);
    module->int_type = rules->int_bits == 64 ? IR_I64 : IR_I32;
    module->float_type = rules->float_bits == 64 ? IR_F64 : IR_F32;
    return module;
}

Module *lower_program(const Program *program, const Language *language, Diagnostics *diagnostics,
                      LowerOptions options) {
    Module *module = new_module(language, diagnostics);
    Lowerer l = {.module = module, .rules = &language->rules, .options = options};
    l.funcs = NEW_ARRAY(module->arena, IrFunc *, program->functions.count);
    l.handbacks = NEW_ARRAY(module->arena, IrGlobal **, program->functions.count);
    l.globals = NEW_ARRAY(module->arena, IrGlobal *, program->global_count);
    Variable **locals = NEW_ARRAY(module->arena, Variable *, program->variables.count),
             **next = locals;
    VEC_EACH (Variable *, variable, program->variables) {
        if (variable->storage == STORAGE_GLOBAL)
            l.globals[variable->index] =
                ir_new_global(module, variable->name->text, lower_type(&l, variable->type));
        else
            *next++ = variable;
    }
    VEC_EACH (const Function *, function, program->functions)
        declare_function(&l, function);
    module->start = ir_new_func(module, "start", IR_I32);

    const Function *too_complex = NULL;
    for (uint32_t i = 0; i < program->functions.count && !too_complex; i++) {
        const Function *function = program->functions.items[i];
        too_complex = lower_function(&l, function, locals) ? NULL : function;
        locals += function->variable_count;
    }
    if (!too_complex && !lower_start(&l, program))
        too_complex = program->entry;
    if (too_complex)
        diag_error(diagnostics, too_complex->span, SAY(MSG_TOO_COMPLEX, too_complex->name->text));
    else
        guard_recursion(module);
    return module;
}
