#include "tools/educ/suggest.h"

#include "core/base/spelling.h"

#include <errno.h>

static bool is_file(const Call *call, const char *path) {
    Bytes bytes;
    int error = file_read(call->arena, path, 0, &bytes);
    return !error || error == EFBIG;
}

static const char *without_dashes(const char *name) {
    return name + strspn(name, "-");
}

const Command *command_called(const char *word) {
    for (const Command *command = commands; command->name; command++)
        if (string_equal(without_dashes(command->name), word))
            return command;
    return NULL;
}

Status suggest_file(const Call *call, const char *path) {
    Words found = {0};
    for (const Language *const *language = call->languages; *language; language++) {
        const char *const *own = (*language)->extensions;
        for (size_t i = 0; i < COUNT_OF((*language)->extensions) && own[i]; i++) {
            const char *whole = string_format(call->arena, "%s%s", path, own[i]);
            if (is_file(call, whole))
                VEC_PUSH(call->arena, found, string_format(call->arena, "`%s`", whole));
        }
    }
    if (found.count == 0)
        return STATUS_OK;
    return complain_of_file(call, path,
                            SAY(MSG_EXTENSION_LEFT_OUT, path, call_alternatives(call, found)));
}

Status suggest_command(const Call *call, const char *word) {
    Guess guess = {.word = word};
    for (const Command *command = commands; command->name; command++)
        guess_offer(&guess, without_dashes(command->name));
    const Command *meant = command_called(word);
    if (!meant && guess.best)
        meant = command_called(guess.best);
    if (!meant || strpbrk(word, "./") || is_file(call, word))
        return STATUS_OK;
    if (suggest_file(call, word) != STATUS_OK)
        return STATUS_TROUBLE;
    return complain(call, SAY(MSG_MISSPELT_COMMAND, word, meant->name));
}
