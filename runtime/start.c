// Where a compiled program begins. Only they link this file.
#ifndef RT_COMPILED
#define RT_COMPILED
#endif
#include "runtime/process.h"

#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

Rt rt_process;
RtArray rt_no_elements[1] = {{.references = RT_IMMORTAL}};
int rt_calls[RT_CALL_SLOTS];

typedef struct ProgramRun {
    int (*start)(RtInt depth);
    int status;
} ProgramRun;

// The depth limit normally comes first. This is for frames so large that the stack ends sooner.
static void on_stack_overflow(int number) {
    (void)number;
    int depth = 1;
    while (depth + 1 < RT_CALL_SLOTS && rt_calls[depth + 1] != 0)
        depth++;
    RT_FAIL(RT_AT(&rt_process, rt_calls[depth], 0), RT_STACK_FULL);
}

static void mask_alarm(int how) {
    sigset_t alarm;
    sigemptyset(&alarm);
    sigaddset(&alarm, SIGALRM);
    pthread_sigmask(how, &alarm, NULL);
}

static void *run_guarded(void *argument) {
    static char handler_stack[1 << 16];
    stack_t stack = {.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, previous;
    struct sigaction action = {.sa_handler = on_stack_overflow, .sa_flags = SA_ONSTACK};
    sigaltstack(&stack, &previous);
    sigaction(SIGSEGV, &action, NULL);
    sigaction(SIGBUS, &action, NULL);
    mask_alarm(SIG_UNBLOCK);
    ProgramRun *run = argument;
    run->status = run->start(0);
    sigaltstack(&previous, NULL);
    return NULL;
}

// A thread is the portable way to a large stack. Its pages cost nothing until they are used, but
// they count towards `ulimit -v`, most of which is left for the program's data.
static void run_on_deep_stack(ProgramRun *run) {
    size_t size = rt_stack_allowance(&rt_process);
    struct rlimit limit;
    while (getrlimit(RLIMIT_AS, &limit) == 0 && size > limit.rlim_cur / 3)
        size /= 2;
#ifdef M_ARENA_MAX
    mallopt(M_ARENA_MAX, 1);  // Or the thread would reserve a heap of its own.
#endif
    mask_alarm(SIG_BLOCK);  // The alarm must interrupt the thread that reads.
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_t thread;
    for (; size >= (size_t)1 << 23; size /= 2)
        if (pthread_attr_setstacksize(&attributes, size) == 0 &&
            pthread_create(&thread, &attributes, run_guarded, run) == 0)
            break;
    pthread_attr_destroy(&attributes);
    if (size >= (size_t)1 << 23)
        pthread_join(thread, NULL);
    else
        run_guarded(run);
}

int rt_main(const RtProgram *program, int (*start)(RtInt depth), _Bool deep, int argc,
            char **argv) {
    RtHost host = rt_process_host(&program->options, argc > 0 ? argc - 1 : 0, argv + 1);
    rt_begin(&rt_process, program, host, rt_calls);
    ProgramRun run = {start, 0};
    if (deep)
        run_on_deep_stack(&run);
    else
        run.status = start(0);
    rt_end(&rt_process);
    return run.status & 0xFF;
}
