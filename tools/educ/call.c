#include "tools/educ/call.h"

#include "runtime/excerpt.h"
#include "runtime/process.h"

#include <unistd.h>

RtLocale call_locale(const Call *call) {
    return rt_process_locale(call->run.locale);
}

bool call_has_color(const Call *call) {
    return rt_process_color(call->run.color);
}

const char *call_phrase(const Call *call, Say say) {
    return message_text(call->arena, call_locale(call), say);
}

const char *call_alternatives(const Call *call, Words words) {
    return message_list(call->arena, call_locale(call), words.items, words.count, MSG_OR);
}

void print_to_stderr(Bytes bytes) {
    file_write_stream(STDERR_FILENO, bytes);
}

Status complain(const Call *call, Say say) {
    bool color = call_has_color(call);
    print_to_stderr(bytes_of_string(string_format(
        call->arena, "educ: %s%s:%s %s\n", color ? RT_ANSI_RED : "",
        call_phrase(call, SAY(MSG_ERROR)), color ? RT_ANSI_RESET : "", call_phrase(call, say))));
    return STATUS_TROUBLE;
}

void exit_for_lack_of_memory(void) {
    RtLocale locale = rt_process_locale(RT_LOCALE_AUTO);
    const char *pieces[] = {"educ: ", message_template(MSG_ERROR, locale), ": ",
                            message_template(MSG_NO_MEMORY, locale), "\n"};
    for (size_t i = 0; i < COUNT_OF(pieces); i++)
        print_to_stderr(bytes_of_string(pieces[i]));
    _exit(STATUS_TROUBLE);
}
