// Setting a run up, and clearing it away.
#include "backends/copy.h"
#include "backends/interp/bytecode.h"
#include "backends/interp/pausing.h"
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

Machine *interp_begin(Module *module, RtHost host, InterpOptions options,
                      bool (*has_input)(void *context)) {
    static const int never = 0;
    options.time_is_up = options.time_is_up ? options.time_is_up : &never;
    add_reference_counting(module);  // First, since it may add globals.
    Arena *arena = module->arena;
    Machine *machine = NEW(arena, Machine);
    *machine = (Machine){.options = options,
                         .globals = NEW_ARRAY(arena, Cell, module->globals.count),
                         .calls = arena_take(arena, RT_CALL_SLOTS * sizeof(int)),
                         .has_input = has_input};
    RtArray *no_elements = NEW(arena, RtArray);
    no_elements->references = RT_IMMORTAL;
    VEC_EACH (const IrGlobal *, global, module->globals)
        machine->globals[global->index] = constant_cell(global->initial, no_elements + 1);

    const BytecodeFunc *routines = assemble(module, no_elements + 1, machine);
    arena_free(&module->scratch);

    const Source *source = module->source;
    RtProgram *program = NEW(arena, RtProgram);
    *program = (RtProgram){source->name,        source->text,  (int)source->length,
                           module->sites.items, module->style, options.run};
    rt_begin(&machine->rt, program, host, machine->calls);
    prepare_first_call(machine, arena, &routines[module->start->index]);
    return machine;
}

int interp_end(Machine *machine, const Module *module) {
    int status = (int)machine->frame[0].integer;
    release_globals(machine, module);
    machine->rt.host.resize(machine->rt.host.context, machine->stack, 0, false);
    rt_end(&machine->rt);
    return status & 0xFF;
}

int interp_run_in_place(Module *module, RtHost host, InterpOptions options) {
    Machine *machine = interp_begin(module, host, options, NULL);
    execute(machine);
    return interp_end(machine, module);
}

int interp_run(const Module *module, RtHost host, InterpOptions options) {
    return interp_run_in_place(copy_module(module), host, options);
}

Cell interp_operand(const Machine *machine, const Instr *value) {
    const Detail *step = machine->code->detail;
    uint32_t i = 0;
    while (step->instr->args[i] != value)
        i++;
    return machine->frame[step->operands[i]];
}

int interp_depth(const Machine *machine) {
    return machine->depth;
}

Rt *interp_runtime(const Machine *machine) {
    return (Rt *)&machine->rt;
}
