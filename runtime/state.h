// The state of one run, and what it needs from whoever hosts it: a process, or a tool that runs
// programs inside itself.
#ifndef RUNTIME_STATE_H
#define RUNTIME_STATE_H

#include "runtime/messages.h"
#include "runtime/program.h"

#include <stdbool.h>
#include <stddef.h>

enum { RT_DEFAULT_MEBIBYTES = 2048, RT_BUFFER_SIZE = 1 << 16, RT_QUOTED_BYTES = 60 };

// The read and write hooks return a count of bytes, or one of these.
enum { RT_IO_FAILED = -1, RT_IO_CLOSED = -2, RT_IO_INTERRUPTED = -3 };

struct RtFailure;

typedef struct RtHost {
    void *context;
    long (*read)(void *context, char *bytes, size_t size);
    long (*write)(void *context, const char *bytes, size_t size);
    void (*report)(void *context, const char *bytes, size_t size);
    // Told of a run-time error before it is reported. May be null.
    void (*failed)(void *context, int site, const struct RtFailure *failure);
    // Like realloc, but a new block is zeroed if `zeroed` is set, and a size of 0 frees.
    void *(*resize)(void *context, void *block, size_t size, bool zeroed);
    void (*stop)(void *context, int status);  // Never returns.
    bool interactive;  // Someone is watching the output: show each line as it ends.
    bool color;
    RtLocale locale;
    int argument_count;
    char *const *arguments;
    bool shows_typing;  // The input appears among the output without our help.
    // Told of the run that Ctrl-C should report on, and of null once there is none. May be null.
    void (*watch)(void *context, Rt *rt);
} RtHost;

// One buffer holds the output that waits to be written and, after it, the text being put together.
typedef struct RtOutput {
    char *bytes;
    size_t printed, used, capacity;
    RtInt written;  // What has already left the buffer.
    size_t flush_at;
    volatile bool is_moving;  // So an interrupt must leave the bytes alone.
} RtOutput;

typedef enum RtEncoding { RT_UNSEEN, RT_BYTES, RT_UTF16_LE, RT_UTF16_BE } RtEncoding;

// The latest read, if it gave a string the rest of a line.
typedef struct RtTakenLine {
    int site;
    size_t size;  // Zero if it did not.
    char start[RT_QUOTED_BYTES + 1];
} RtTakenLine;

typedef struct RtInput {
    char *bytes;
    size_t next, used, capacity;
    size_t line_end;  // When past `next`: the line has been decoded, and ends here.
    RtEncoding encoding;
    unsigned char held[4];  // The start of a UTF-16 character whose rest is yet to come.
    size_t held_count;
    bool ended;
    bool is_echoed;     // The line that `next` is in has been.
    bool after_return;  // An LF now would be the second half of a line end.
    RtTakenLine taken;
} RtInput;

// Freed blocks of one size. Each holds the address of the next.
typedef struct RtSpares {
    void *first;
    size_t count;
} RtSpares;

enum { RT_SMALL_SIZES = 40 };

struct Rt {
    const RtProgram *program;
    RtHost host;
    const int *calls;  // See rt_calls.
    RtInt memory_left;
    RtSpares spares[RT_SMALL_SIZES];
    RtOutput output;
    RtInput input;
    RtAt last_print;                          // Blamed if the output cannot be written at the end.
    volatile int reading_site, writing_site;  // While the host is at it. Otherwise 0.
    // For a backend that does not keep rt_whereabouts: makes it raise RT_INTERRUPTED soon.
    void (*volatile divert)(Rt *rt);
};

void rt_begin(Rt *rt, const RtProgram *program, RtHost host, const int *calls);
void rt_end(Rt *rt);

// The bytes that the calls in progress may take. How many a call needs depends on the backend, so
// they are counted apart from the program's memory.
size_t rt_stack_allowance(const Rt *rt);

// Memory that counts towards the program's limit. Running out is a run-time error.
void rt_begin_memory(Rt *rt);
void rt_end_memory(Rt *rt);
void *rt_allocate(RtAt at, RtInt size, bool zeroed);
void *rt_reallocate(RtAt at, void *block, RtInt old_size, RtInt new_size);  // Only enlarges.
void rt_deallocate(Rt *rt, void *block, RtInt size);
RT_FAILS void rt_fail_memory(RtAt at);

// Returns room for `size` more bytes of text. The caller adds what it writes to `output.used`.
char *rt_enlarge_output(RtAt at, size_t size);
RT_INLINE char *rt_text_room(RtAt at, size_t size) {
    RtOutput *output = &RT_OF(at)->output;
    if (RT_RARELY(output->capacity - output->used <= size))
        return rt_enlarge_output(at, size);
    return output->bytes + output->used;
}

void rt_put_bytes(RtAt at, const char *bytes, size_t size);
void rt_flush(RtAt at);
long rt_try_flush(Rt *rt);  // Returns 0 or an RT_IO_ value.
RtString *rt_new_string(RtAt at, const char *bytes, size_t size);
size_t rt_element_size(RtKind kind);

// Ends the run with a run-time error. Arguments that the message does not use may be left out.
typedef struct RtFailure {
    RtMessage message;
    const char *first, *second, *third, *fourth;
    const struct RtFailure *note;  // May be null.
} RtFailure;
RT_FAILS void rt_raise(RtAt at, RtFailure failure);
#define RT_FAIL(at, ...) rt_raise(at, (RtFailure){.message = __VA_ARGS__})

// A short piece of text, held by value so that failing needs no memory.
typedef struct RtShort {
    char text[200];
} RtShort;
RtShort rt_short_int(RtInt value);
RtShort rt_short_text(const char *bytes, size_t size);
RtShort rt_site_name(RtAt at);
RtShort rt_site_line(RtAt at);

#endif
