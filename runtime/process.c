#include "runtime/process.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

volatile int rt_time_is_up;

RtLocale rt_process_locale(RtLocale asked) {
    static const char *const variables[] = {"LC_ALL", "LC_MESSAGES", "LANG"};
    for (size_t i = 0; asked == RT_LOCALE_AUTO && i < 3; i++) {
        const char *value = getenv(variables[i]);
        if (value && *value)
            asked = strncmp(value, "pt", 2) == 0 ? RT_LOCALE_PT : RT_LOCALE_EN;
    }
    return asked == RT_LOCALE_AUTO ? RT_LOCALE_EN : asked;
}

bool rt_process_color(RtColor asked) {
    const char *refused = getenv("NO_COLOR"), *terminal = getenv("TERM");
    if (asked != RT_COLOR_AUTO)
        return asked == RT_COLOR_ALWAYS;
    return !(refused && *refused) && !(terminal && strcmp(terminal, "dumb") == 0) &&
           isatty(STDERR_FILENO);
}

// After a failed read or write: returns 0 if it should be tried again, or else an RT_IO_ value.
static long diagnose_stream(int stream, short readiness) {
    if (errno == EAGAIN)
        poll(&(struct pollfd){.fd = stream, .events = readiness}, 1, -1);
    else if (errno != EINTR)
        return errno == EPIPE ? RT_IO_CLOSED : RT_IO_FAILED;
    return rt_time_is_up ? RT_IO_INTERRUPTED : 0;
}

static long read_stdin(void *context, char *bytes, size_t size) {
    (void)context;
    for (;;) {
        long count = rt_time_is_up ? RT_IO_INTERRUPTED : read(STDIN_FILENO, bytes, size);
        if (count != -1 || (count = diagnose_stream(STDIN_FILENO, POLLIN)) != 0)
            return count;
    }
}

static long write_stdout(void *context, const char *bytes, size_t size) {
    (void)context;
    long count = write(STDOUT_FILENO, bytes, size);
    return count >= 0 ? count : diagnose_stream(STDOUT_FILENO, POLLOUT);
}

static void write_stderr(void *context, const char *bytes, size_t size) {
    (void)context;
    for (long count; size > 0 && (count = write(STDERR_FILENO, bytes, size)) > 0; bytes += count)
        size -= (size_t)count;
}

static void *resize_memory(void *context, void *block, size_t size, bool zeroed) {
    (void)context;
    if (size == 0) {
        free(block);
        return NULL;
    }
    return block ? realloc(block, size) : zeroed ? calloc(1, size) : malloc(size);
}

// What a failed program still holds is the system's to free.
static void stop_process(void *context, int status) {
    (void)context;
    _exit(status);
}

static void on_alarm(int number) {
    (void)number;
    rt_time_is_up = 1;
}

// The alarm repeats, so that it also interrupts a read or a write that began just after it.
static void start_clock(RtInt milliseconds) {
    struct sigaction action = {.sa_handler = on_alarm};
    sigaction(SIGALRM, &action, NULL);
    sigset_t alarm;
    sigemptyset(&alarm);
    sigaddset(&alarm, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &alarm, NULL);  // The mask is inherited from whoever started us.
    struct itimerval timer = {
        .it_value = {(time_t)(milliseconds / 1000), (suseconds_t)(milliseconds % 1000 * 1000)},
        .it_interval = {0, 250000}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

RtHost rt_process_host(const RtOptions *options, int argument_count, char *const *arguments) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    if (options->milliseconds)
        start_clock(options->milliseconds);
    return (RtHost){.read = read_stdin,
                    .write = write_stdout,
                    .report = write_stderr,
                    .resize = resize_memory,
                    .stop = stop_process,
                    .interactive = isatty(STDOUT_FILENO),
                    .color = rt_process_color(options->color),
                    .locale = rt_process_locale(options->locale),
                    .argument_count = argument_count,
                    .arguments = arguments};
}
