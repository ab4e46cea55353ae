// The catalogue of all that educ says, in English and in Portuguese.
#ifndef CORE_DIAG_MESSAGE_H
#define CORE_DIAG_MESSAGE_H

#include "core/base/text.h"

typedef enum Message {
#define MESSAGE(name, code, english, portuguese) name,
#include "core/diag/messages/all.def"
#undef MESSAGE
    MESSAGE_COUNT
} Message;

// A message with the arguments that stand for {0} to {3} in it. Write one as SAY(MSG_X, name).
typedef struct Say {
    Message message;
    const char *first, *second, *third, *fourth;
} Say;

#define SAY(...) ((Say){.message = __VA_ARGS__})

const char *message_code(Message message);  // "" for a phrase that is no diagnostic.
const char *message_template(Message message, RtLocale locale);
void message_write(Text *out, RtLocale locale, Say say);
const char *message_text(Arena *arena, RtLocale locale, Say say);

// "a, b or c", where `last_join` is MSG_OR or MSG_AND.
const char *message_list(Arena *arena, RtLocale locale, const char *const *items, size_t count,
                         Message last_join);

#endif
