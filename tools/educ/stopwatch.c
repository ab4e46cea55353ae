#include "tools/educ/stopwatch.h"

#include "core/os/clock.h"
#include "tools/educ/call.h"

enum { LABEL_WIDTH = 22 };

typedef struct Lap {
    Message activity;
    const Pass *pass;  // Null for the activity as a whole, which includes its passes.
    double milliseconds;
} Lap;

struct Stopwatch {
    Arena *arena;
    double started, last_lap, pass_started;
    VEC(Lap) laps;
};

static void add_time(Stopwatch *watch, Lap lap) {
    for (uint32_t i = 0; i < watch->laps.count; i++) {
        Lap *old = &watch->laps.items[i];
        if (old->activity == lap.activity && old->pass == lap.pass) {
            old->milliseconds += lap.milliseconds;
            return;
        }
    }
    VEC_PUSH(watch->arena, watch->laps, lap);
}

Stopwatch *stopwatch_new(Arena *arena) {
    Stopwatch *watch = NEW(arena, Stopwatch);
    watch->arena = arena;
    return watch;
}

void stopwatch_start(Stopwatch *watch) {
    if (watch)
        watch->started = watch->last_lap = clock_milliseconds();
}

void stopwatch_lap(Stopwatch *watch, Message activity) {
    if (!watch)
        return;
    double time = clock_milliseconds();
    add_time(watch, (Lap){activity, NULL, time - watch->last_lap});
    watch->last_lap = time;
}

static void before_pass(void *context, const Pass *pass, IrFunc *func) {
    (void)pass, (void)func;
    Stopwatch *watch = context;
    watch->pass_started = clock_milliseconds();
}

static void after_pass(void *context, const Pass *pass, IrFunc *func, bool changed) {
    (void)func, (void)changed;
    Stopwatch *watch = context;
    add_time(watch, (Lap){MSG_TIME_OPTIMISE, pass, clock_milliseconds() - watch->pass_started});
}

ASSERT_ENUM_START(STAGE_DECODED, STAGE_PARSED, STAGE_CHECKED, STAGE_LOWERED, STAGE_OPTIMISED);

void stopwatch_advance(Stopwatch *watch, Compilation *compilation, Stage goal) {
    static const Message activities[] = {MSG_TIME_READ, MSG_TIME_PARSE, MSG_TIME_CHECK,
                                         MSG_TIME_LOWER, MSG_TIME_OPTIMISE};
    if (!watch)
        return;
    compilation->options.observer = (PassObserver){before_pass, after_pass, watch};
    stopwatch_lap(watch, MSG_TIME_READ);
    for (Stage stage = compilation->stage + 1; stage <= goal; stage++) {
        compilation_advance(compilation, stage);
        if (compilation->stage == stage)
            stopwatch_lap(watch, activities[stage]);
    }
}

static void write_row(Text *out, const char *indent, const char *label, double milliseconds) {
    size_t start = out->length;
    text_format(out, "%s%s", indent, label);
    text_pad(out, start, LABEL_WIDTH);
    text_format(out, "%10.3f ms\n", milliseconds);
}

void stopwatch_report(Stopwatch *watch, RtLocale locale) {
    if (!watch || watch->laps.count == 0)
        return;
    Text out = {.arena = watch->arena};
    VEC_EACH (Lap, lap, watch->laps) {
        if (lap.pass)
            continue;
        write_row(&out, "", message_template(lap.activity, locale), lap.milliseconds);
        VEC_EACH (Lap, part, watch->laps)
            if (part.pass && part.activity == lap.activity)
                write_row(&out, "  ", part.pass->name, part.milliseconds);
    }
    write_row(&out, "", message_template(MSG_TIME_TOTAL, locale),
              clock_milliseconds() - watch->started);
    print_to_stderr(bytes_of_text(&out));
    watch->laps.count = 0;
}
