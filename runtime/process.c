#include "runtime/process.h"

#include "runtime/system.h"
#include <stdlib.h>
#include <string.h>

volatile int rt_time_is_up;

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
           rt_system_shows_color(RT_STDERR);
}

static long read_stdin(void *context, char *bytes, size_t size) {
    (void)context;
    return rt_system_read(bytes, size);
}

static long write_stdout(void *context, const char *bytes, size_t size) {
    (void)context;
    return rt_system_write(RT_STDOUT, bytes, size);
}

static void write_stderr(void *context, const char *bytes, size_t size) {
    (void)context;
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
    _Exit(status);
}

RtHost rt_process_host(const RtOptions *options, int argument_count, char *const *arguments) {
    rt_system_begin_run(options->milliseconds);
    return (RtHost){.read = read_stdin,
                    .write = write_stdout,
                    .report = write_stderr,
                    .resize = resize_memory,
                    .stop = stop_process,
                    .interactive = rt_system_is_terminal(RT_STDOUT),
                    .color = rt_process_color(options->color),
                    .locale = rt_process_locale(options->locale),
                    .argument_count = argument_count,
                    .arguments = arguments};
}
