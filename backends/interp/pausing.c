#include "backends/interp/pausing.h"

#include "backends/interp/bytecode.h"

Pause interp_resume(Machine *machine, uint32_t jumps) {
    machine->jumps_to_pause = jumps;
    execute(machine);
    switch (machine->code->opcode) {
    case DO_HALT: return PAUSE_AT_END;
    case DO_AWAIT_INPUT: return PAUSE_AT_READ;
    default: return PAUSE_ASKED;
    }
}

void interp_pause_at_next_jump(Machine *machine) {
    machine->jumps_to_pause = 1;
}
