#include "runtime/process.h"

#include "runtime/system.h"
#include <stdlib.h>
#include <string.h>

volatile int rt_time_is_up, rt_whereabouts;

static Rt *volatile watched;
static bool shows_typing;
static volatile bool is_mid_line;  // Where the messages appear.
static bool output_meets_messages;

RtLocale rt_process_locale(RtLocale asked) {
    static const char *const variables[] = {"LC_ALL", "LC_MESSAGES", "LANG"};
    for (size_t i = 0; asked == RT_LOCALE_AUTO && i < 3; i++) {
        const char *value = getenv(variables[i]);
        if (value && *value)
            asked = strncmp(value, "pt", 2) == 0 ? RT_LOCALE_PT : RT_LOCALE_EN;
    }
    return asked == RT_LOCALE_AUTO ? rt_system_locale() : asked;
}

bool rt_process_color(RtColor asked) {
    const char *refused = getenv("NO_COLOR"), *terminal = getenv("TERM");
    if (asked != RT_COLOR_AUTO)
        return asked == RT_COLOR_ALWAYS;
    return !(refused && *refused) && !(terminal && strcmp(terminal, "dumb") == 0) &&
           rt_system_enable_color(RT_STDERR);
}

static long read_stdin(void *context, char *bytes, size_t size) {
    (void)context;
    long count = rt_system_read(bytes, size);
    if (count > 0 && shows_typing && output_meets_messages)
        is_mid_line = false;  // A terminal hands over a line when Enter is pressed.
    return count;
}

static long write_stdout(void *context, const char *bytes, size_t size) {
    (void)context;
    long count = rt_system_write(RT_STDOUT, bytes, size);
    if (count > 0 && output_meets_messages)
        is_mid_line = bytes[count - 1] != '\n';
    return count;
}

static void write_stderr(void *context, const char *bytes, size_t size) {
    (void)context;
    if (is_mid_line)
        rt_system_write(RT_STDERR, "\n", 1);
    is_mid_line = false;
    for (long count; size > 0 && (count = rt_system_write(RT_STDERR, bytes, size)) >= 0;
         bytes += count)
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
    if (status == RT_INTERRUPTED_STATUS)
        rt_system_end_interrupted();
    _Exit(status);
}

// It may come between any two instructions of the program, which is why a report allocates nothing.
static void on_interrupt(void) {
    Rt *rt = watched;
    if (!rt)
        rt_system_end_interrupted();
    if (rt_system_is_terminal(RT_STDERR))
        is_mid_line = true;  // The terminal has shown ^C.
    int reading = rt->reading_site, writing = rt->writing_site;
    if (rt->divert && !reading && !writing) {
        rt->divert(rt);
        return;
    }
    int site = reading ? reading : writing ? writing : rt_whereabouts;
    if (!site)
        rt_system_end_interrupted();
    if (rt->output.is_moving)
        rt->output.printed = 0;
    RT_FAIL(RT_AT(rt, site, 0), reading ? RT_INTERRUPTED_READING : RT_INTERRUPTED);
}

static void watch_run(void *context, Rt *rt) {
    (void)context;
    watched = rt;
    if (rt)
        rt_system_catch_interrupt(on_interrupt);
}

RtHost rt_process_host(const RtOptions *options, int argument_count, char *const *arguments) {
    rt_system_begin_run(options->milliseconds);
    shows_typing = rt_system_is_terminal(RT_STDIN) && rt_system_is_terminal(RT_STDOUT);
    output_meets_messages = rt_system_outputs_meet();
    return (RtHost){.read = read_stdin,
                    .write = write_stdout,
                    .report = write_stderr,
                    .resize = resize_memory,
                    .stop = stop_process,
                    .interactive = rt_system_is_terminal(RT_STDOUT),
                    .color = rt_process_color(options->color),
                    .locale = rt_process_locale(options->locale),
                    .argument_count = argument_count,
                    .arguments = arguments,
                    .shows_typing = shows_typing,
                    .watch = watch_run};
}
