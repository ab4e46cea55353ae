// Reporting a run-time error (specs/common.md, G14): the message, the source line, and the calls
// that led there. It allocates nothing, since memory may be what ran out.
#include "runtime/excerpt.h"
#include "runtime/state.h"
#include "runtime/unicode.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { INNERMOST_CALLS = 8, OUTERMOST_CALLS = 4, LONGEST_CYCLE = 6, FEWEST_TURNS = 3 };

typedef struct ErrorReport {
    Rt *rt;
    bool json;
    bool quoting;  // Inside a JSON string.
    int notes;
    size_t used;
    char bytes[1024];
} ErrorReport;

static void send_report(ErrorReport *report) {
    report->rt->host.report(report->rt->host.context, report->bytes, report->used);
    report->used = 0;
}

static void put_report(void *context, const char *bytes, unsigned long size) {
    ErrorReport *report = context;
    for (size_t i = 0; i < size; i++) {
        if (report->used + sizeof "\\u0000" > sizeof report->bytes)
            send_report(report);
        if (report->quoting && (unsigned char)bytes[i] < ' ') {
            report->used += (size_t)snprintf(report->bytes + report->used, sizeof "\\u0000",
                                             "\\u%04x", (unsigned char)bytes[i]);
            continue;
        }
        if (report->quoting && (bytes[i] == '"' || bytes[i] == '\\'))
            report->bytes[report->used++] = '\\';
        report->bytes[report->used++] = bytes[i];
    }
}

static void say_text(ErrorReport *report, const char *text) {
    put_report(report, text, strlen(text));
}

// Opens or closes a string, if the report is JSON.
static void say_quote(ErrorReport *report) {
    bool was_quoting = report->quoting;
    report->quoting = false;
    say_text(report, report->json ? "\"" : "");
    report->quoting = report->json && !was_quoting;
}

static void say_message(ErrorReport *report, RtFailure what) {
    const char *const arguments[4] = {what.first, what.second, what.third, what.fourth};
    say_quote(report);
    rt_expand((RtSink){put_report, report}, rt_message_text(what.message, report->rt->host.locale),
              arguments);
    say_quote(report);
}

typedef struct Place {
    int line, column, line_start;
} Place;

static Place place_of(const RtProgram *program, int offset) {
    Place place = {1, 1, 0};
    for (int i = 0; i < offset; i++)
        if (program->source[i] == '\n')
            place = (Place){place.line + 1, 1, i + 1};
    place.column +=
        (int)rt_utf8_count(program->source + place.line_start, (size_t)(offset - place.line_start));
    return place;
}

RtShort rt_site_line(RtAt at) {
    const RtProgram *program = RT_OF(at)->program;
    return rt_short_int(place_of(program, program->sites[RT_SITE(at)].start).line);
}

// Moves to the call that led to `at`, whether it was really made or was inlined. Returns false
// at the entry point, which no site calls.
static bool step_out(RtAt *at) {
    Rt *rt = RT_OF(*at);
    const RtSite *sites = rt->program->sites;
    int call = sites[RT_SITE(*at)].caller, depth = RT_DEPTH(*at);
    if (!call && depth > 0) {
        call = rt->calls[depth];
        for (int site = call; site; site = sites[site].caller)
            depth--;
    }
    if (call)
        *at = RT_AT(rt, call, depth);
    return call != 0;
}

// Steps out of a run of calls that were all made at one place, and returns how many they were.
static int step_out_of_run(RtAt *at) {
    const RtSite *sites = RT_OF(*at)->program->sites;
    if (!step_out(at))
        return 0;
    int count = 1, start = sites[RT_SITE(*at)].start;
    for (RtAt next = *at; step_out(&next) && sites[RT_SITE(next)].start == start; count++)
        *at = next;
    return count;
}

static void say_json_range(ErrorReport *report, const RtSite *site) {
    const RtProgram *program = report->rt->program;
    Place start = place_of(program, site->start),
          end = place_of(program, site->start + site->length);
    char fields[128];
    snprintf(fields, sizeof fields, "\"line\":%d,\"column\":%d,\"end_line\":%d,\"end_column\":%d,",
             start.line, start.column, end.line, end.column);
    say_text(report, fields);
}

// `site` may be null.
static void say_note(ErrorReport *report, const RtSite *site, RtFailure line) {
    if (report->json) {
        say_text(report, report->notes++ ? ",{" : "{");
        if (site)
            say_json_range(report, site);
        say_text(report, "\"message\":");
    } else {
        say_text(report, "      = ");
    }
    say_message(report, line);
    say_text(report, report->json ? "}" : "\n");
}

static void say_call(ErrorReport *report, RtAt at, int times) {
    say_note(report, &report->rt->program->sites[RT_SITE(at)],
             (RtFailure){.message = times > 1 ? RT_CALLED_OFTEN : RT_CALLED_AT,
                         rt_site_name(at).text,
                         rt_site_line(at).text,
                         rt_short_int(times).text});
}

static int count_runs(RtAt at) {
    int runs = 0;
    while (step_out_of_run(&at))
        runs++;
    return runs;
}

static bool is_same_place(RtAt one, RtAt other) {
    const RtSite *sites = RT_OF(one)->program->sites;
    return sites[RT_SITE(one)].start == sites[RT_SITE(other)].start;
}

// Functions that call each other in turn make a cycle of calls. If one starts with the call that
// led to `at`, this returns its length, and sets how many whole turns it takes.
static int find_cycle(RtAt at, int *turns) {
    RtAt ahead = at;
    for (int length = 1; length <= LONGEST_CYCLE && step_out(&ahead); length++) {
        int matched = 0;
        for (RtAt near = at, far = ahead;
             step_out(&near) && step_out(&far) && is_same_place(near, far);)
            matched++;
        *turns = 1 + matched / length;
        if (*turns >= FEWEST_TURNS)
            return length;
    }
    return 0;
}

// Shows one turn of a cycle, and steps out of them all. Returns the lines that it took.
static int say_cycle(ErrorReport *report, RtAt *at) {
    int turns, length = find_cycle(*at, &turns);
    if (length < 2)
        return 0;
    for (int call = 0; call < length * turns && step_out(at); call++)
        if (call < length)
            say_call(report, *at, 1);
    say_note(report, NULL,
             (RtFailure){
                 .message = RT_CALLS_CYCLE, rt_short_int(length).text, rt_short_int(turns).text});
    return length + 1;
}

static void say_calls(ErrorReport *report, RtAt at) {
    for (int lines = 0, taken; lines < INNERMOST_CALLS; lines += taken ? taken : 1) {
        taken = say_cycle(report, &at);
        int count = taken ? 0 : step_out_of_run(&at);
        if (count > 0)
            say_call(report, at, count);
    }
    int omitted = 0, runs = count_runs(at);
    // A line that stood for one other would save nothing.
    for (bool is_long = runs > OUTERMOST_CALLS + 1; is_long && runs > OUTERMOST_CALLS; runs--)
        omitted += step_out_of_run(&at);
    if (omitted)
        say_note(report, NULL,
                 (RtFailure){.message = RT_CALLS_OMITTED, rt_short_int(omitted).text});
    for (int count; (count = step_out_of_run(&at)) > 0;)
        say_call(report, at, count);
}

static void say_notes(ErrorReport *report, RtAt at, RtFailure failure) {
    if (failure.note)
        say_note(report, NULL, *failure.note);
    say_calls(report, at);
}

static void report_as_text(ErrorReport *report, RtAt at, RtFailure failure) {
    const RtProgram *program = RT_OF(at)->program;
    const RtSite *site = &program->sites[RT_SITE(at)];
    RtSink sink = {put_report, report};
    const char *color = RT_OF(at)->host.color ? RT_ANSI_RED : NULL;
    Place place = place_of(program, site->start);
    rt_write_heading(sink, program->file, place.line, place.column,
                     rt_message_text(RT_RUNTIME_ERROR, RT_OF(at)->host.locale), color);
    say_text(report, color ? RT_ANSI_BOLD : "");
    say_message(report, failure);
    say_text(report, color ? RT_ANSI_RESET " [" : " [");
    say_text(report, rt_message_code(failure.message));
    say_text(report, "]\n");
    if (RT_SITE(at) == 0)
        return;
    const char *line = program->source + place.line_start;
    size_t start = (size_t)(site->start - place.line_start);
    rt_write_excerpt(sink,
                     (RtExcerpt){line, strcspn(line, "\n"), start, start + (size_t)site->length,
                                 place.line, '^', .color = color});
    say_notes(report, at, failure);
}

// By hand, since a compiled program links nothing but libc. The keys are those of the compiler's.
static void report_as_json(ErrorReport *report, RtAt at, RtFailure failure) {
    const RtProgram *program = RT_OF(at)->program;
    say_text(report, "{\"file\":");
    say_quote(report);
    rt_sink_utf8((RtSink){put_report, report}, program->file);
    say_quote(report);
    say_text(report, ",");
    say_json_range(report, &program->sites[RT_SITE(at)]);
    say_text(report, "\"severity\":\"runtime error\",\"code\":\"");
    say_text(report, rt_message_code(failure.message));
    say_text(report, "\",\"message\":");
    say_message(report, failure);
    say_text(report, ",\"notes\":[");
    say_notes(report, at, failure);
    say_text(report, "],\"fixes\":[]}\n");
}

void rt_raise(RtAt at, RtFailure failure) {
    Rt *rt = RT_OF(at);
    if (rt->host.watch)
        rt->host.watch(rt->host.context, NULL);
    rt_try_flush(rt);
    if (rt->host.failed)
        rt->host.failed(rt->host.context, RT_SITE(at), &failure);
    ErrorReport report = {.rt = rt, .json = rt->program->options.json};
    if (report.json)
        report_as_json(&report, at, failure);
    else
        report_as_text(&report, at, failure);
    send_report(&report);
    bool is_interrupt =
        failure.message == RT_INTERRUPTED || failure.message == RT_INTERRUPTED_READING;
    rt->host.stop(rt->host.context, is_interrupt ? RT_INTERRUPTED_STATUS : RT_FAILURE_STATUS);
    abort();  // The host broke its promise not to return.
}
