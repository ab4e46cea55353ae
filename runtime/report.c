// Reporting a run-time error (specs/common.md, G14): the message, the source line, and the calls
// that led there. It allocates nothing, since memory may be what ran out.
#include "runtime/excerpt.h"
#include "runtime/state.h"
#include "runtime/unicode.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { INNERMOST_CALLS = 8, OUTERMOST_CALLS = 4 };

typedef struct Report {
    Rt *rt;
    bool json;
    bool quoting;  // Inside a JSON string.
    int call_lines;
    size_t used;
    char bytes[1024];
} Report;

static void send_report(Report *report) {
    report->rt->host.report(report->rt->host.context, report->bytes, report->used);
    report->used = 0;
}

// What is quoted has passed through rt_sink_visibly, so it holds no control character.
static void put_report(void *context, const char *bytes, unsigned long size) {
    Report *report = context;
    for (size_t i = 0; i < size; i++) {
        if (report->used + 2 > sizeof report->bytes)
            send_report(report);
        if (report->quoting && (bytes[i] == '"' || bytes[i] == '\\'))
            report->bytes[report->used++] = '\\';
        report->bytes[report->used++] = bytes[i];
    }
}

static void say_text(Report *report, const char *text) {
    put_report(report, text, strlen(text));
}

static void say_expanded(Report *report, const char *text, const char *const arguments[4]) {
    say_text(report, report->json ? "\"" : "");
    report->quoting = report->json;
    rt_expand((RtSink){put_report, report}, text, arguments);
    report->quoting = false;
    say_text(report, report->json ? "\"" : "");
}

static void say_message(Report *report, RtFailure what) {
    const char *const arguments[4] = {what.first, what.second, what.third, what.fourth};
    say_expanded(report, rt_message_text(what.message, report->rt->host.locale), arguments);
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

static void say_call_line(Report *report, RtFailure line) {
    if (report->json)
        say_text(report, report->call_lines++ ? ",{\"message\":" : "{\"message\":");
    else
        say_text(report, "      = ");
    say_message(report, line);
    say_text(report, report->json ? "}" : "\n");
}

static void say_calls(Report *report, RtAt at) {
    const RtProgram *program = RT_OF(at)->program;
    int runs = 0, omitted = 0;
    for (RtAt probe = at; step_out_of_run(&probe);)
        runs++;
    for (int run = 0; run < runs; run++) {
        int count = step_out_of_run(&at);
        if (run >= INNERMOST_CALLS && run < runs - OUTERMOST_CALLS) {
            omitted += count;
            continue;
        }
        if (omitted)
            say_call_line(report,
                          (RtFailure){.message = RT_CALLS_OMITTED, rt_short_int(omitted).text});
        omitted = 0;
        int line = place_of(program, program->sites[RT_SITE(at)].start).line;
        say_call_line(report, (RtFailure){.message = count > 1 ? RT_CALLED_OFTEN : RT_CALLED_AT,
                                          rt_site_name(at).text,
                                          rt_short_int(line).text,
                                          rt_short_int(count).text});
    }
}

static void report_as_text(Report *report, RtAt at, RtFailure failure) {
    const RtProgram *program = RT_OF(at)->program;
    const RtSite *site = &program->sites[RT_SITE(at)];
    RtSink sink = {put_report, report};
    const char *color = RT_OF(at)->host.color ? RT_ANSI_RED : NULL;
    Place place = place_of(program, site->start);
    rt_write_heading(sink, program->file, place.line, place.column,
                     rt_message_text(RT_RUNTIME_ERROR, RT_OF(at)->host.locale), color);
    say_message(report, failure);
    say_text(report, " [");
    say_text(report, rt_message_code(failure.message));
    say_text(report, "]\n");
    if (RT_SITE(at) == 0)
        return;
    const char *line = program->source + place.line_start;
    size_t start = (size_t)(site->start - place.line_start);
    rt_write_excerpt(sink, (RtExcerpt){line, strcspn(line, "\n"), start,
                                       start + (size_t)site->length, place.line, '^', NULL, color});
    say_calls(report, at);
}

// By hand, since a compiled program links nothing but libc. The keys are those of the compiler's.
static void report_as_json(Report *report, RtAt at, RtFailure failure) {
    const RtProgram *program = RT_OF(at)->program;
    const RtSite *site = &program->sites[RT_SITE(at)];
    Place start = place_of(program, site->start),
          end = place_of(program, site->start + site->length);
    char fields[256];
    snprintf(fields, sizeof fields,
             ",\"line\":%d,\"column\":%d,\"end_line\":%d,\"end_column\":%d,"
             "\"severity\":\"runtime error\",\"code\":\"%s\",\"message\":",
             start.line, start.column, end.line, end.column, rt_message_code(failure.message));
    say_text(report, "{\"file\":");
    say_expanded(report, "{0}", (const char *const[4]){program->file});
    say_text(report, fields);
    say_message(report, failure);
    say_text(report, ",\"notes\":[");
    say_calls(report, at);
    say_text(report, "],\"fixes\":[]}\n");
}

void rt_raise(RtAt at, RtFailure failure) {
    Rt *rt = RT_OF(at);
    rt_try_flush(rt);
    Report report = {.rt = rt, .json = rt->program->options.json};
    if (report.json)
        report_as_json(&report, at, failure);
    else
        report_as_text(&report, at, failure);
    send_report(&report);
    rt->host.stop(rt->host.context, RT_FAILURE_STATUS);
    abort();  // The host broke its promise not to return.
}
