#include "core/diag/message.h"

static const struct {
    const char *code, *english, *portuguese;
} catalogue[] = {
#define MESSAGE(name, code, english, portuguese) {code, english, portuguese},
#include "core/diag/messages/all.def"
#undef MESSAGE
};

const char *message_code(Message message) {
    return catalogue[message].code;
}

const char *message_template(Message message, RtLocale locale) {
    return locale == RT_LOCALE_PT ? catalogue[message].portuguese : catalogue[message].english;
}

void message_write(Text *out, RtLocale locale, Say say) {
    const char *const arguments[4] = {say.first, say.second, say.third, say.fourth};
    rt_expand(text_sink(out), message_template(say.message, locale), arguments);
}

const char *message_text(Arena *arena, RtLocale locale, Say say) {
    Text text = {.arena = arena};
    message_write(&text, locale, say);
    return text_string(&text);
}

const char *message_list(Arena *arena, RtLocale locale, const char *const *items, size_t count,
                         Message last_join) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            text_add(&text, i + 1 < count ? ", " : message_template(last_join, locale));
        text_add(&text, items[i]);
    }
    return text_string(&text);
}
