// educ --help and educ COMMAND --help, made from the tables of commands and of flags.
#include "runtime/unicode.h"
#include "tools/educ/commands.h"
#include "tools/educ/output_file.h"

enum { WIDTH = 80 };

// What would pass the margin, such as a long list of choices, goes on in the next line.
static void write_row(Text *out, const char *usage, const char *about) {
    enum { ABOUT_COLUMN = 30 };
    size_t start = out->length;
    text_format(out, "  %s  ", usage);
    text_pad(out, start, ABOUT_COLUMN);
    for (size_t size; *about; about += size) {
        size = 1 + strcspn(about + 1, " ");
        if (*about == ' ' &&
            rt_utf8_count(out->bytes + start, out->length - start) + rt_utf8_count(about, size) >
                WIDTH) {
            text_char(out, '\n');
            start = out->length;
            text_pad(out, start, ABOUT_COLUMN - 1);
        }
        text_bytes(out, about, size);
    }
    text_char(out, '\n');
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
    const Flag *flag = flag_find(name);
    Words choices = flag ? flag_choices(call, flag) : (Words){0};
    return call_phrase(call, SAY(about, call_alternatives(call, choices)));
}

static const char *command_usage(const Call *call, const Command *command) {
    return string_format(call->arena, "educ %s",
                         command->files == NO_FILE ? command->name
                                                   : call_phrase(call, SAY(command->usage)));
}

static void write_flag(const Call *call, const Flag *flag, Text *out) {
    write_row(out, flag_usage(call, flag), describe(call, flag->about, flag->name));
}

// Those that the main help has no room to describe, as many to a line as fit.
static void write_other_flags(const Call *call, Text *out) {
    enum { GAP = 2 };
    size_t used = 0;
    for (const Flag *flag = flags; flag->name; flag++) {
        if (flag->is_basic || command_find(flag->name) ||
            !(commands[0].flag_groups & 1U << flag->group))
            continue;
        const char *usage = flag_usage(call, flag);
        size_t width = GAP + rt_utf8_count(usage, strlen(usage));
        text_format(out, "%s%*s%s", used + width > WIDTH ? "\n" : "", GAP, "", usage);
        used = used + width > WIDTH ? width : used + width;
    }
    text_char(out, '\n');
}

static void write_main_help(const Call *call, Text *out) {
    message_write(out, call_locale(call), SAY(MSG_HELP_INTRO));
    for (const Command *command = commands; command->name; command++)
        if (!command->is_minor)
            write_row(out, command_usage(call, command),
                      describe(call, command->about, command->name));
    message_write(out, call_locale(call), SAY(MSG_HELP_FLAGS));
    for (const Flag *flag = flags; flag->name; flag++)
        if (flag->is_basic)
            write_flag(call, flag, out);
    message_write(out, call_locale(call), SAY(MSG_HELP_OTHER_FLAGS));
    write_other_flags(call, out);
    message_write(out, call_locale(call), SAY(MSG_HELP_STATUS));
}

static void write_command_help(const Call *call, const Command *command, Text *out) {
    message_write(out, call_locale(call), SAY(MSG_HELP_USAGE, command_usage(call, command)));
    text_format(out, "%s\n", describe(call, command->details, command->name));
    message_write(out, call_locale(call), SAY(MSG_HELP_OWN_FLAGS));
    for (const Flag *flag = flags; flag->name; flag++)
        if (!command_find(flag->name) && command->flag_groups & 1U << flag->group)
            write_flag(call, flag, out);
}

Status command_help(const Call *call) {
    Text out = {.arena = call->arena};
    if (call->topic)
        write_command_help(call, call->topic, &out);
    else
        write_main_help(call, &out);
    return output_print(call, bytes_of_text(&out));
}
