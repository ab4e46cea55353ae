#include "runtime/messages.h"

#include "runtime/excerpt.h"

#include <string.h>

#define RT_MESSAGE_ROW(name, code, english, portuguese) {code, english, portuguese},
static const struct {
    const char *code, *english, *portuguese;
} rt_catalogue[] = {RT_MESSAGES(RT_MESSAGE_ROW)};

const char *rt_message_code(RtMessage message) {
    return rt_catalogue[message].code;
}

const char *rt_message_text(RtMessage message, RtLocale locale) {
    return locale == RT_LOCALE_PT ? rt_catalogue[message].portuguese
                                  : rt_catalogue[message].english;
}

void rt_sink_text(RtSink sink, const char *text) {
    sink.put(sink.context, text, strlen(text));
}

void rt_expand(RtSink sink, const char *text, const char *const arguments[4]) {
    const char *plain = text;
    for (; *text; text++) {
        if (text[0] != '{' || text[1] < '0' || text[1] > '3' || text[2] != '}')
            continue;
        sink.put(sink.context, plain, (size_t)(text - plain));
        const char *argument = arguments[text[1] - '0'];
        if (argument)
            rt_sink_visibly(sink, argument, strlen(argument));
        plain = text + 3;
    }
    rt_sink_text(sink, plain);
}
