// educ --help, made from the tables of commands and of flags.
#include "tools/educ/commands.h"
#include "tools/educ/flags.h"
#include "tools/educ/output.h"

static void write_row(Text *out, const char *usage, const char *about) {
    enum { ABOUT_COLUMN = 30 };
    size_t start = out->length;
    text_format(out, "  %s  ", usage);
    text_pad(out, start, ABOUT_COLUMN);
    text_format(out, "%s\n", about);
}

// Such as `--cc=PROGRAM`, `--locale=en|pt` or `-O0|1|2`.
static const char *flag_usage(const Call *call, const Flag *flag) {
    Text usage = {.arena = call->arena};
    text_add(&usage, flag->name);
    if (flag->form == FLAG_VALUE || flag->form == FLAG_LIST)
        text_char(&usage, flag->name[1] == '-' ? '=' : ' ');
    for (size_t i = 0; i < COUNT_OF(flag->few) && flag->few[i]; i++)
        text_format(&usage, "%s%s", i > 0 ? "|" : "", flag->few[i]);
    if (flag->form != FLAG_ALONE && !flag->few[0])
        text_add(&usage, call_phrase(call, SAY(flag->placeholder)));
    return text_string(&usage);
}

// The message, given the choices of the flag with this name, if there is one.
static const char *describe(const Call *call, Message about, const char *name) {
    Words choices = {0};
    for (const Flag *flag = flags; flag->name; flag++)
        if (string_equal(flag->name, name))
            choices = flag_choices(call, flag);
    return call_phrase(call, SAY(about, call_alternatives(call, choices)));
}

Status command_help(const Call *call) {
    Text out = {.arena = call->arena};
    message_write(&out, call_locale(call), SAY(MSG_HELP_INTRO));
    for (const Command *command = commands; command->name; command++) {
        const char *usage =
            command->files == NO_FILE ? command->name : call_phrase(call, SAY(command->usage));
        write_row(&out, string_format(call->arena, "educ %s", usage),
                  describe(call, command->about, command->name));
    }
    message_write(&out, call_locale(call), SAY(MSG_HELP_FLAGS));
    for (const Flag *flag = flags; flag->name; flag++)
        if (!command_find(flag->name))
            write_row(&out, flag_usage(call, flag), describe(call, flag->about, flag->name));
    message_write(&out, call_locale(call), SAY(MSG_HELP_STATUS));
    return output_print(call, bytes_of_text(&out));
}
