#include "backends/interp/pausing.h"

#include "backends/interp/bytecode.h"

Pause interp_resume(Machine *machine) {
    execute(machine);
    switch (machine->code->opcode) {
    case DO_HALT: return PAUSE_AT_END;
    case DO_AWAIT_INPUT: return PAUSE_AT_READ;
    default: return PAUSE_ASKED;
    }
}

void interp_pause_within(Machine *machine, uint32_t jumps) {
    if (machine->jumps_to_pause && machine->jumps_to_pause <= jumps)
        return;
    machine->jumps_to_pause = jumps;
    if (machine->rt.divert)
        machine->rt.divert(&machine->rt);
}
