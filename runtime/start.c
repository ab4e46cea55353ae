// Where a compiled program begins. Only they link this file.
#ifndef RT_COMPILED
#define RT_COMPILED
#endif
#include "runtime/process.h"
#include "runtime/system.h"

Rt rt_process;
RtArray rt_no_elements[1] = {{.references = RT_IMMORTAL}};
int rt_calls[RT_CALL_SLOTS];

static int (*program_start)(RtInt depth);
static int program_status;

static void run_program(void) {
    program_status = program_start(0);
}

// The depth limit normally comes first. This is for frames so large that the stack ends sooner.
static void on_stack_overflow(void) {
    int depth = 1;
    while (depth + 1 < RT_CALL_SLOTS && rt_calls[depth + 1] != 0)
        depth++;
    RT_FAIL(RT_AT(&rt_process, rt_calls[depth], 0), RT_STACK_FULL);
}

int rt_main(const RtProgram *program, int (*start)(RtInt depth), _Bool deep, int argc,
            char **argv) {
    rt_system_begin(&argc, &argv);
    RtHost host = rt_process_host(&program->options, argc > 0 ? argc - 1 : 0, argv + 1);
    rt_begin(&rt_process, program, host, rt_calls);
    program_start = start;
    if (deep)
        rt_system_call_deep(rt_stack_allowance(&rt_process), run_program, on_stack_overflow);
    else
        run_program();
    rt_end(&rt_process);
    return program_status & 0xFF;
}
