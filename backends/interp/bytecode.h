// Register bytecode. A function's frame holds its parameters, then its values, then its constants.
#ifndef BACKENDS_INTERP_BYTECODE_H
#define BACKENDS_INTERP_BYTECODE_H

#include "backends/interp/interp.h"

typedef enum Opcode {
#define OPCODE(name) DO_##name,
#include "backends/interp/opcodes.def"
#undef OPCODE
    OPCODE_COUNT
} Opcode;

typedef struct BytecodeFunc BytecodeFunc;

// What does not fit in a Code.
typedef struct Detail {
    const Instr *instr;
    const BytecodeFunc *caller, *callee;  // Of a call,
    int depth;                            // and how much deeper it goes.
    uint32_t count, operands[];
} Detail;

typedef struct Code {
    uint32_t opcode, site, a, b;  // A jump's site is that of the loop that it is in, if any.
    union {
        struct {
            uint32_t c;
            int32_t d;
        };
        const Detail *detail;
    };
} Code;

struct BytecodeFunc {
    const Code *code;
    const Cell *constants;
    uint32_t first_constant, frame_size;
};

struct Machine {
    Rt rt;
    InterpOptions options;
    Cell *globals, *stack, *stack_end;
    int *calls;
    // Where each opcode is performed. Ctrl-C and pausing change some, so that no instruction has to
    // look out for them.
    const void *volatile handlers[OPCODE_COUNT];
    const void *diverted;
    // Where the run has got to: at its start and end, when it is observed, and when it has paused.
    const Code *code;
    Cell *frame;
    int depth;
    // For pausing.h.
    uint32_t jumps_to_pause;  // Or 0.
    bool (*has_input)(void *context);
};

// registers.c. A register for each value, by id, in scratch memory. `count` gets how many there
// are.
uint32_t *assign_registers(const IrFunc *func, uint32_t *count);

// choose_opcode.c. The opcode that does the instruction on its operands as they stand, or
// DO_GENERAL.
Opcode choose_opcode(const Instr *instr);

// assemble.c. A routine for each function, by index. `empty` is to stand for the empty array.
BytecodeFunc *assemble(Module *module, void *empty, const Machine *machine);
Cell constant_cell(const Instr *constant, void *empty);

// operations.c
Cell perform(Machine *machine, RtAt at, const Detail *detail, const Cell *frame);

// execute.c. `execute` goes on from where the machine has got to, until it halts or pauses.
void prepare_first_call(Machine *machine, Arena *arena, const BytecodeFunc *start);
void execute(Machine *machine);

#endif
