// Prints the driver's commands and flags as the table from which the man page and the shell
// completions are made. table.awk names its columns.
#include "frontends/builtin.h"
#include "tools/educ/commands.h"

#include <stdio.h>

static void add_cell(Text *out, const char *text) {
    text_char(out, '\t');
    for (; text && *text; text++)
        text_char(out, (char)(*text == '\n' || *text == '\t' ? ' ' : *text));
}

static void add_words(Text *out, Words words) {
    text_char(out, '\t');
    for (size_t i = 0; i < words.count; i++)
        text_format(out, "%s%s", i > 0 ? " " : "", words.items[i]);
}

static const char *phrase(const Call *call, Message message, Words choices) {
    return call_phrase(call, SAY(message, call_alternatives(call, choices)));
}

// A command that the main help leaves out has only its details.
static Message summary_of(const Command *command) {
    return command->about ? command->about : command->details;
}

static void add_command(const Call *call, const Command *command, Text *out) {
    Words choices = {0}, own_flags = {0};
    for (const Flag *flag = flags; flag->name; flag++) {
        if (string_equal(flag->name, command->name))
            choices = flag_choices(call, flag);
        bool is_own = command_find(flag->name)
                          ? command->can_tell && string_equal(flag->name, "--check")
                          : (command->flag_groups & 1U << flag->group) != 0;
        if (is_own)
            VEC_PUSH(call->arena, own_flags, flag->name);
    }
    text_add(out, "command");
    add_cell(out, command->name);
    add_cell(out,
             command->files == NO_FILE ? command->name : phrase(call, command->usage, choices));
    add_cell(out, phrase(call, summary_of(command), choices));
    add_cell(out, command->overrides ? "" : phrase(call, command->details, choices));
    add_words(out, own_flags);
    text_char(out, '\n');
}

static void add_flag(const Call *call, const Flag *flag, Text *out) {
    static const char *const forms[] = {[FLAG_ALONE] = "alone",
                                        [FLAG_VALUE] = "value",
                                        [FLAG_LIST] = "list",
                                        [FLAG_ATTACHED] = "attached"};
    const Command *command = command_find(flag->name);
    Words choices = flag_choices(call, flag);
    bool has_placeholder = flag->form != FLAG_ALONE && !flag->few[0] && !command;
    text_add(out, "flag");
    add_cell(out, flag->name);
    add_cell(out, flag->alias);
    add_cell(out, forms[flag->form]);
    add_cell(out, has_placeholder ? phrase(call, flag->placeholder, choices) : "");
    add_words(out, choices);
    add_cell(out, phrase(call, command ? summary_of(command) : flag->about, choices));
    text_char(out, '\n');
}

int main(void) {
    Arena arena = {.exhausted = exit_for_lack_of_memory};
    Call call = {.arena = &arena, .languages = builtin_languages, .run.locale = RT_LOCALE_EN};
    Text out = {.arena = &arena};
    for (const Command *command = commands; command->name; command++)
        add_command(&call, command, &out);
    for (const Flag *flag = flags; flag->name; flag++)
        add_flag(&call, flag, &out);
    bool failed = fputs(text_string(&out), stdout) == EOF || fflush(stdout) != 0;
    arena_free(&arena);
    return failed;
}
