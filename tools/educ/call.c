#include "tools/educ/call.h"

#include "runtime/process.h"

#include <stdlib.h>

RtLocale call_locale(const Call *call) {
    return rt_process_locale(call->run.locale);
}

bool call_has_color(const Call *call) {
    return rt_process_color(call->run.color);
}

DiagStyle call_style(const Call *call) {
    return call->run.json ? DIAG_JSON : call_has_color(call) ? DIAG_COLORED : DIAG_PLAIN;
}

const char *call_phrase(const Call *call, Say say) {
    return message_text(call->arena, call_locale(call), say);
}

const char *call_alternatives(const Call *call, Words words) {
    return message_list(call->arena, call_locale(call), words.items, words.count, MSG_OR);
}

void print_to_stderr(Bytes bytes) {
    file_write_stream(STREAM_ERROR, bytes);
}

static void tell(const Call *call, Severity severity, const char *file, Say say) {
    Text line = {.arena = call->arena};
    diag_write_remark(severity, say, file, call_locale(call), call_style(call), &line);
    print_to_stderr(bytes_of_text(&line));
}

Status complain_of_file(const Call *call, const char *file, Say say) {
    tell(call, SEVERITY_ERROR, file, say);
    return STATUS_TROUBLE;
}

Status complain(const Call *call, Say say) {
    return complain_of_file(call, NULL, say);
}

void remark(const Call *call, Say say) {
    tell(call, SEVERITY_NOTE, NULL, say);
}

// An arena's hook takes no argument, and by then nothing more can be allocated.
static Bytes last_words;

void prepare_for_lack_of_memory(const Call *call) {
    Text line = {.arena = call->arena};
    diag_write_remark(SEVERITY_ERROR, SAY(MSG_NO_MEMORY), NULL, call_locale(call), call_style(call),
                      &line);
    last_words = bytes_of_text(&line);
}

void exit_for_lack_of_memory(void) {
    const char *unprepared = message_template(MSG_NO_MEMORY, rt_process_locale(RT_LOCALE_AUTO));
    print_to_stderr(last_words.data ? last_words : bytes_of_string(unprepared));
    print_to_stderr(bytes_of_string(last_words.data ? "" : "\n"));
    _Exit(STATUS_TROUBLE);
}
