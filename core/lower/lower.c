// Functions, globals, and the function that starts the program.
//
// Lowering treats a local variable as a slot that it gets and sets. When a function is whole,
// ir_build_ssa replaces the slots by values and phis.
#include "core/lower/lowerer.h"

enum { USUAL_BYTES_A_SITE = 4 };

static void declare_functions(Lowerer *l, const Program *program) {
    Module *module = l->module;
    l->funcs = NEW_ARRAY(module->arena, IrFunc *, program->functions.count);
    l->handbacks = NEW_ARRAY(module->arena, IrGlobal **, program->functions.count);
    VEC_EACH (const Function *, function, program->functions) {
        IrType result = lower_type(l, function->result.type);
        IrFunc *func = ir_new_func(module, function->name->text, result);
        func->site = site_of(l, function->span);
        l->funcs[function->index] = func;
        declare_handbacks(l, function);
    }
    module->start = ir_new_func(module, "start", IR_I32);
}

static void begin_function(Lowerer *l, IrFunc *func, const Function *function) {
    l->function = function;
    l->func = func;
    l->block = ir_new_block(func);
    l->slots.count = 0;
}

// Returns false if the function needs too many phis.
static bool end_function(Lowerer *l, Instr *result) {
    append(l, OP_RETURN, IR_VOID, 0, result, NULL);
    bool fits = ir_build_ssa(l->func, l->slots.items, l->slots.count, true);
    arena_reset(&l->module->scratch);
    return fits;
}

static void lower_parameters(Lowerer *l, const Function *function) {
    for (const Declarator *parameter = function->parameters; parameter;
         parameter = parameter->next) {
        Instr *param = append(l, OP_PARAM, lower_type(l, parameter->type),
                              site_of(l, parameter->span), NULL, NULL);
        param->index = l->func->params.count;
        param->name = parameter->name->text;
        VEC_PUSH(l->module->arena, l->func->params, param);
    }
    mark_function(l);
    Instr *const *param = l->func->params.items;
    for (const Declarator *parameter = function->parameters; parameter;
         parameter = parameter->next) {
        Instr *value = *param++;
        if (parameter->variable->elements_written && l->rules->arrays == ARRAYS_BY_VALUE)
            value = append(l, OP_COPY, value->type, value->site, value, NULL);
        set_variable(l, parameter->variable, value, parameter->span);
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

// The program starts by running the top level's statements, and then calls the entry point.
static bool lower_start(Lowerer *l, const Program *program) {
    Module *module = l->module;
    begin_function(l, module->start, NULL);
    lower_statements(l, program->top.first);
    mark_start(l);
    IrFunc *entry = l->funcs[program->entry->index];
    Instr *arguments =
        entry->params.count ? append(l, OP_ARGUMENTS, IR_STR | IR_ARRAY, 0, NULL, NULL) : NULL;
    Instr *status = append(l, OP_CALL, entry->result, 0, arguments, NULL);
    status->callee = entry;
    take_back_arrays(l, program->entry, NULL, status);
    if (status->type == IR_I64)
        status = append(l, OP_CONVERT, IR_I32, 0, status, NULL);
    return end_function(l, status->type == IR_I32 ? status : ir_int(module, IR_I32, 0));
}

// Only a call that can lead back to its caller can make the stack endless.
static void insert_depth_checks(Module *module) {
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

// Makes the globals. Returns the other variables, which come function by function.
static Variable **declare_variables(Lowerer *l, const Program *program) {
    l->globals = NEW_ARRAY(l->module->arena, IrGlobal *, program->global_count);
    Variable **locals = NEW_ARRAY(l->module->arena, Variable *, program->variables.count);
    uint32_t count = 0;
    VEC_EACH (Variable *, variable, program->variables) {
        if (variable->storage == STORAGE_GLOBAL)
            l->globals[variable->index] =
                ir_new_global(l->module, variable->name->text, lower_type(l, variable->type));
        else
            locals[count++] = variable;
    }
    return locals;
}

// Returns the first function that is too complex, or null.
static const Function *lower_functions(Lowerer *l, const Program *program, Variable **locals) {
    VEC_EACH (const Function *, function, program->functions) {
        if (!lower_function(l, function, locals))
            return function;
        locals += function->variable_count;
    }
    return lower_start(l, program) ? NULL : program->entry;
}

Module *lower_program(const Program *program, const Language *language, Diagnostics *diagnostics,
                      LowerOptions options) {
    Module *module = new_module(language, diagnostics);
    Lowerer l = {.module = module, .rules = &language->rules, .options = options};
    Variable **locals = declare_variables(&l, program);
    declare_functions(&l, program);
    const Function *too_complex = lower_functions(&l, program, locals);
    if (too_complex)
        diag_error(diagnostics, too_complex->span, SAY(MSG_TOO_COMPLEX, too_complex->name->text));
    else
        insert_depth_checks(module);
    return module;
}

bool lowering_may_refuse(const Program *program, const Source *source) {
    return ir_phi_cost(program->most_phis, program->most_phi_operands) > ir_phi_budget(source);
}
