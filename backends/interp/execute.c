// The dispatch loop. Each handler ends with its own jump to the next, through a table of labels (a
// GNU extension), which a processor predicts far better than one shared `switch`.
//
// A call does not recurse in C. The cell just before a frame holds the code that called it.
#include "backends/interp/bytecode.h"
#include "runtime/arith.h"

enum { FIRST_STACK_CELLS = 1 << 12 };

// Makes room for `cells` from `frame` on, and returns where that frame now is.
static Cell *enlarge_stack(Machine *machine, RtAt at, const Cell *frame, size_t cells) {
    size_t used = frame ? (size_t)(frame - machine->stack) : 0;
    size_t size = used + used / 2 + cells + FIRST_STACK_CELLS;
    size_t most = rt_stack_allowance(&machine->rt) / sizeof(Cell);
    size = size < most ? size : most;
    const RtHost *host = &machine->rt.host;
    Cell *stack = used + cells + FIRST_STACK_CELLS > most
                      ? NULL
                      : host->resize(host->context, machine->stack, size * sizeof(Cell), false);
    if (!stack)  // Before the first call, no recursion can be to blame.
        RT_FAIL(((RtAt){at.rt, at.site, 0}), frame ? RT_STACK_FULL : RT_OUT_OF_MEMORY);
    machine->stack = stack;
    machine->stack_end = stack + size;
    return stack + used;
}

static inline void load_constants(Cell *frame, const BytecodeFunc *routine) {
    const Cell *constant = routine->constants;
    for (uint32_t i = routine->first_constant, end = routine->frame_size; i < end; i++)
        frame[i] = *constant++;
}

_Static_assert(offsetof(Machine, rt) == 0, "a run is its machine");
ASSERT_ENUM_ORDER(DO_COUNT_GE, DO_CALL);

// Whatever takes long must jump or call.
static void divert_jumps_and_calls(Rt *rt) {
    Machine *machine = (Machine *)rt;
    for (Opcode opcode = DO_JUMP; opcode <= DO_CALL; opcode++)
        machine->handlers[opcode] = machine->diverted;
}

// The program starts as if it had been called, from a frame of one cell.
void prepare_first_call(Machine *machine, Arena *arena, const BytecodeFunc *start) {
    static const BytecodeFunc outside = {.frame_size = 1};
    Detail *call = NEW(arena, Detail);
    *call = (Detail){.caller = &outside, .callee = start};
    Code *boot = NEW_ARRAY(arena, Code, 2);
    boot[0] = (Code){.opcode = DO_CALL, .detail = call};
    boot[1] = (Code){.opcode = DO_HALT};
    machine->code = boot;
    machine->frame = enlarge_stack(machine, RT_AT(&machine->rt, 0, 0), NULL, outside.frame_size);
}

#define A frame[code->a]
#define B frame[code->b]
#define C frame[code->c]
#define D frame[code->d]
#define AT ((RtAt){&machine->rt, (int)code->site, depth})
#define DISPATCH goto * machine->handlers[code->opcode]
#define HANDLER(name, ...) \
    do_##name : __VA_ARGS__; \
    code++; \
    DISPATCH;
#define JUMP_IF(name, condition) \
    do_##name : if (condition) { \
        code += code->d; \
        DISPATCH; \
    } \
    code++; \
    DISPATCH;

#define INT_PAIR(NAME, name) \
    HANDLER(NAME, A.integer = rt_##name##_i64(B.integer, C.integer)) \
    HANDLER(NAME##_32, A.integer = rt_##name##_i32((int)B.integer, (int)C.integer))
#define ARITHMETIC(NAME, name, symbol) \
    INT_PAIR(NAME, name##_wrap) \
    HANDLER(NAME##_CHECKED, A.integer = rt_##name##_i64(AT, B.integer, C.integer)) \
    HANDLER(NAME##_CHECKED_32, A.integer = rt_##name##_i32(AT, (int)B.integer, (int)C.integer)) \
    HANDLER(NAME##_FLOAT, A.real = B.real symbol C.real) \
    HANDLER(NAME##_FLOAT_32, A.single = B.single symbol C.single)
#define COMPARISON(NAME, symbol) \
    HANDLER(NAME, A.integer = B.integer symbol C.integer) \
    JUMP_IF(JUMP_##NAME, B.integer symbol C.integer)
#define FLOAT_JUMPS(NAME, symbol) \
    JUMP_IF(JUMP_##NAME##_FLOAT, B.real symbol C.real) \
    JUMP_IF(JUMP_##NAME##_FLOAT_32, B.single symbol C.single) \
    JUMP_IF(JUMP_NOT_##NAME##_FLOAT, !(B.real symbol C.real)) \
    JUMP_IF(JUMP_NOT_##NAME##_FLOAT_32, !(B.single symbol C.single))
#define COUNTING(NAME, symbol) \
    JUMP_IF(COUNT_##NAME, \
            (A.integer = rt_add_wrap_i64(A.integer, B.integer), A.integer symbol C.integer))
#define ELEMENT(T) ((T *)B.array)[C.integer]
#define ACCESS(SIZE, T, value) \
    HANDLER(LOAD_##SIZE, value = ELEMENT(T)) \
    HANDLER(STORE_##SIZE, ELEMENT(T) = value) \
    HANDLER(CHECKED_LOAD_##SIZE, rt_check_index(AT, C.integer, D.integer), value = ELEMENT(T)) \
    HANDLER(CHECKED_STORE_##SIZE, rt_check_index(AT, C.integer, D.integer), ELEMENT(T) = value)

// NOLINTNEXTLINE(readability-function-size, readability-function-cognitive-complexity)
void execute(Machine *machine) {
    static const void *const handlers[] = {
#define OPCODE(name) &&do_##name,
#include "backends/interp/opcodes.def"
#undef OPCODE
    };
    for (Opcode opcode = 0; opcode < OPCODE_COUNT; opcode++)
        machine->handlers[opcode] = handlers[opcode];
    machine->diverted = &&diverted;
    machine->rt.divert = divert_jumps_and_calls;
    if (machine->jumps_to_pause)
        divert_jumps_and_calls(&machine->rt);
    const Code *code = machine->code;
    Cell *frame = machine->frame;
    int depth = machine->depth;
    DISPATCH;

    // clang-format off
    HANDLER(MOVE, A = B)
    HANDLER(GENERAL, A = perform(machine, AT, code->detail, frame))
    ARITHMETIC(ADD, add, +)
    ARITHMETIC(SUB, sub, -)
    ARITHMETIC(MUL, mul, *)
    ARITHMETIC(DIV, div, /)
    INT_PAIR(REM, rem_wrap)
    INT_PAIR(SHL, shl_wrap)
    INT_PAIR(SHR, shr_wrap)
    INT_PAIR(ADD_OVERFLOWS, add_overflows)
    INT_PAIR(SUB_OVERFLOWS, sub_overflows)
    INT_PAIR(MUL_OVERFLOWS, mul_overflows)
    HANDLER(AND, A.integer = B.integer & C.integer)
    HANDLER(OR, A.integer = B.integer | C.integer)
    HANDLER(XOR, A.integer = B.integer ^ C.integer)
    HANDLER(TO_FLOAT, A.real = (double)B.integer)
    HANDLER(TO_FLOAT_32, A.single = (float)B.integer)
    HANDLER(SELECT, A = frame[B.integer ? code->c : (uint32_t)code->d])
    COMPARISON(EQ, ==)
    COMPARISON(NE, !=)
    COMPARISON(LT, <)
    COMPARISON(LE, <=)
    FLOAT_JUMPS(LT, <)
    FLOAT_JUMPS(LE, <=)
    COUNTING(LT, <)
    COUNTING(LE, <=)
    COUNTING(GT, >)
    COUNTING(GE, >=)
    JUMP_IF(JUMP, true)
    ACCESS(8, unsigned char, A.integer)
    ACCESS(32, int, A.integer)
    ACCESS(FLOAT_32, float, A.single)
    ACCESS(64, Cell, A)
    HANDLER(LENGTH, A.integer = rt_length(B.array))
    HANDLER(GROW, A.array = rt_grow_array(AT, (RtKind)code->d, B.array, C.integer))
    HANDLER(APPEND_CHAR, A.string = rt_append_char(AT, B.string, (unsigned char)C.integer))
    HANDLER(GET_GLOBAL, A = machine->globals[code->d])
    HANDLER(SET_GLOBAL, machine->globals[code->d] = B)
    HANDLER(RETAIN_STRING, rt_retain_string(B.string))
    HANDLER(RETAIN_ARRAY, rt_retain_array(B.array))
    HANDLER(RELEASE_STRING, rt_release_string(&machine->rt, B.string))
    HANDLER(RELEASE_ARRAY, rt_release_array(&machine->rt, B.array))
    HANDLER(CHECK_INDEX, rt_check_index(AT, B.integer, C.integer))
    HANDLER(CHECK_DIVISOR, rt_check_division(AT, B.integer, C.integer))
    HANDLER(CHECK_DEPTH, rt_check_depth(AT, depth + code->d))
    HANDLER(CHECK_TIME, if (*machine->options.time_is_up) rt_fail_time(AT))
    HANDLER(AWAIT_INPUT, if (!machine->has_input(machine->rt.host.context)) goto do_HALT)
    // clang-format on

do_OBSERVE:
    machine->code = code;
    machine->frame = frame;
    machine->depth = depth;
    machine->options.observer.step(machine->options.observer.context, machine, code->detail->instr);
    code++;
    DISPATCH;

do_CALL : {
    const Detail *call = code->detail;
    size_t offset = call->caller->frame_size + 1, cells = offset + call->callee->frame_size;
    if (RT_RARELY((size_t)(machine->stack_end - frame) < cells))
        frame = enlarge_stack(machine, AT, frame, cells);
    Cell *callee_frame = frame + offset;
    for (uint32_t i = 0; i < call->count; i++)
        callee_frame[i] = frame[call->operands[i]];
    load_constants(callee_frame, call->callee);
    callee_frame[-1].array = (void *)code;
    depth += call->depth;
    machine->calls[depth] = (int)code->site;
    frame = callee_frame;
    code = call->callee->code;
    DISPATCH;
}

do_RETURN : {
    Cell result = B;
    code = frame[-1].array;
    frame -= code->detail->caller->frame_size + 1;
    depth -= code->detail->depth;
    A = result;
    code++;
    DISPATCH;
}

diverted:
    if (machine->jumps_to_pause == 0 && code->site)
        RT_FAIL(((RtAt){&machine->rt, (int)code->site, 0}), RT_INTERRUPTED);
    if (machine->jumps_to_pause == 0 || --machine->jumps_to_pause > 0)
        goto *handlers[code->opcode];

do_HALT:  // Or pause.
    machine->code = code;
    machine->frame = frame;
    machine->depth = depth;
}
