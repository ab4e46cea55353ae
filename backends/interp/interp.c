// Setting a run up, and clearing it away.
#include "backends/copy.h"
#include "backends/interp/bytecode.h"
#include "backends/interp/run_in_place.h"
#include "backends/ownership.h"

static void release_globals(Machine *machine, const Module *module) {
    VEC_EACH (const IrGlobal *, global, module->globals) {
        Cell value = machine->globals[global->index];
        if (global->type == IR_STR)
            rt_release_string(&machine->rt, value.string);
        else if (ir_is_array(global->type))
            rt_release_array(&machine->rt, value.array);
    }
}

int interp_run_in_place(Module *module, RtHost host, InterpOptions options) {
    static const int never = 0;
    options.time_is_up = options.time_is_up ? options.time_is_up : &never;
    add_reference_counting(module);
    RtArray no_elements[1] = {{.references = RT_IMMORTAL}};
    const BytecodeFunc *routines = assemble(module, no_elements + 1, options.observer.step);
    arena_free(&module->scratch);

    Machine machine = {.options = options,
                       .globals = NEW_ARRAY(module->arena, Cell, module->globals.count),
                       .calls = arena_take(module->arena, RT_CALL_SLOTS * sizeof(int))};
    VEC_EACH (const IrGlobal *, global, module->globals)
        machine.globals[global->index] = constant_cell(global->initial, no_elements + 1);
    const Source *source = module->source;
    const RtProgram program = {source->name,        source->text,  (int)source->length,
                               module->sites.items, module->style, options.run};
    rt_begin(&machine.rt, &program, host, machine.calls);
    int status = execute(&machine, &routines[module->start->index]);
    release_globals(&machine, module);
    host.resize(host.context, machine.stack, 0, false);
    rt_end(&machine.rt);
    return status & 0xFF;
}

int interp_run(const Module *module, RtHost host, InterpOptions options) {
    return interp_run_in_place(copy_module(module), host, options);
}

Cell interp_operand(const Machine *machine, const Instr *value) {
    uint32_t i = 0;
    while (machine->step->instr->args[i] != value)
        i++;
    return machine->frame[machine->step->operands[i]];
}

int interp_depth(const Machine *machine) {
    return machine->depth;
}

Rt *interp_runtime(const Machine *machine) {
    return (Rt *)&machine->rt;
}
