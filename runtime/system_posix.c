#include "runtime/system.h"

#include <errno.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

void rt_system_begin(int *argc, char ***argv) {  // NOLINT(readability-non-const-parameter)
    (void)argc, (void)argv;
    signal(SIGXFSZ, SIG_IGN);
#ifdef M_ARENA_MAX
    mallopt(M_ARENA_MAX, 1);  // Or a thread with a deep stack would reserve a heap of its own.
#endif
}

static void mask_signals(int how) {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGALRM);
    sigaddset(&signals, SIGINT);
    pthread_sigmask(how, &signals, NULL);
}

static void on_alarm(int number) {
    (void)number;
    rt_time_is_up = 1;
}

// The alarm repeats, so that it also interrupts a read or a write that began just after it.
static void start_clock(RtInt milliseconds) {
    struct sigaction action = {.sa_handler = on_alarm};
    sigaction(SIGALRM, &action, NULL);
    mask_signals(SIG_UNBLOCK);  // The mask is inherited from whoever started us.
    struct itimerval timer = {
        .it_value = {(time_t)(milliseconds / 1000), (suseconds_t)(milliseconds % 1000 * 1000)},
        .it_interval = {0, 250000}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

void rt_system_begin_run(RtInt milliseconds) {
    signal(SIGPIPE, SIG_IGN);
    if (milliseconds)
        start_clock(milliseconds);
}

void rt_system_end_interrupted(void) {
    signal(SIGINT, SIG_DFL);
    mask_signals(SIG_UNBLOCK);
    raise(SIGINT);
    _exit(RT_INTERRUPTED_STATUS);
}

static void (*volatile interrupt_notice)(void);

static void on_patience_ended(int number) {
    (void)number;
    rt_system_end_interrupted();
}

// The alarm is for a report that is stuck behind a pipe which nobody reads.
static void on_interrupt_signal(int number) {
    (void)number;
    int interrupted_error = errno;
    signal(SIGINT, SIG_IGN);  // One Ctrl-C may arrive twice, as it does through `timeout`.
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_sec = 1}, NULL);
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_patience_ended}, NULL);
    mask_signals(SIG_UNBLOCK);
    interrupt_notice();
    errno = interrupted_error;
}

void rt_system_catch_interrupt(void (*notice)(void)) {
    struct sigaction inherited, action = {.sa_handler = on_interrupt_signal};
    interrupt_notice = notice;
    if (sigaction(SIGINT, NULL, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
        sigaction(SIGINT, &action, NULL);
}

// After a failed read or write: returns 0 if it should be tried again, or else an RT_IO_ value.
static long diagnose_stream(int stream, short readiness) {
    if (errno == EAGAIN)
        poll(&(struct pollfd){.fd = stream, .events = readiness}, 1, -1);
    else if (errno != EINTR)
        return errno == EPIPE ? RT_IO_CLOSED : RT_IO_FAILED;
    return rt_time_is_up ? RT_IO_INTERRUPTED : 0;
}

long rt_system_read(char *bytes, size_t size) {
    for (;;) {
        long count = rt_time_is_up ? RT_IO_INTERRUPTED : read(STDIN_FILENO, bytes, size);
        if (count != -1 || (count = diagnose_stream(STDIN_FILENO, POLLIN)) != 0)
            return count;
    }
}

long rt_system_write(int stream, const char *bytes, size_t size) {
    long count = write(stream, bytes, size);
    return count >= 0 ? count : diagnose_stream(stream, POLLOUT);
}

bool rt_system_is_terminal(int stream) {
    return isatty(stream);
}

bool rt_system_outputs_meet(void) {
    struct stat output, error;
    return fstat(STDOUT_FILENO, &output) == 0 && fstat(STDERR_FILENO, &error) == 0 &&
           output.st_dev == error.st_dev && output.st_ino == error.st_ino;
}

bool rt_system_enable_color(int stream) {
    return isatty(stream);
}

RtLocale rt_system_locale(void) {
    return RT_LOCALE_EN;
}

static void (*deep_work)(void), (*deep_overflowed)(void);

static void on_fault(int number) {
    (void)number;
    deep_overflowed();
}

static void *run_guarded(void *unused) {
    static char handler_stack[1 << 16];
    stack_t stack = {.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, previous;
    struct sigaction action = {.sa_handler = on_fault, .sa_flags = SA_ONSTACK};
    sigaltstack(&stack, &previous);
    sigaction(SIGSEGV, &action, NULL);
    sigaction(SIGBUS, &action, NULL);
    mask_signals(SIG_UNBLOCK);
    deep_work();
    sigaltstack(&previous, NULL);
    return unused;
}

// A thread is the portable way to a large stack. Its pages cost nothing until they are used, but
// they count towards `ulimit -v`, most of which is left for the program's data.
void rt_system_call_deep(size_t size, void (*work)(void), void (*overflowed)(void)) {
    deep_work = work;
    deep_overflowed = overflowed;
    struct rlimit limit;
    while (getrlimit(RLIMIT_AS, &limit) == 0 && size > limit.rlim_cur / 3)
        size /= 2;
    mask_signals(SIG_BLOCK);  // They must interrupt the thread that runs the program.
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_t thread;
    for (; size >= (size_t)1 << 23; size /= 2)
        if (pthread_attr_setstacksize(&attributes, size) == 0 &&
            pthread_create(&thread, &attributes, run_guarded, NULL) == 0)
            break;
    pthread_attr_destroy(&attributes);
    if (size >= (size_t)1 << 23)
        pthread_join(thread, NULL);
    else
        run_guarded(NULL);
}
