#include "tools/educ/command_line.h"

#include "core/base/spelling.h"
#include "tools/educ/commands.h"
#include "tools/educ/flags.h"
#include "tools/educ/plugins.h"
#include "tools/educ/suggest.h"

#include <strings.h>

// A flag as it was written.
typedef struct Given {
    const char *word;
    const Flag *flag;   // Null if there is no such flag.
    const char *value;  // Null if it has none.
} Given;

typedef VEC(Given) Givens;

// Whether the word is this flag. If it has the value attached, that is noted.
static bool matches(Given *given, const char *name, FlagForm form) {
    if (!name || strncmp(given->word, name, strlen(name)) != 0)
        return false;
    const char *rest = given->word + strlen(name);
    bool is_short = name[1] != '-';
    if (*rest == '=')
        given->value = rest + 1;
    else if (*rest && is_short && form != FLAG_ALONE)
        given->value = rest;
    return !*rest || given->value;
}

// `-overflow` is a long flag short of a dash, not a request for a file called `verflow`.
static bool lacks_a_dash(const char *word) {
    size_t length = strcspn(word, "=");
    for (const Flag *flag = flags; flag->name; flag++)
        if (strlen(flag->name) == length + 1 && strncmp(flag->name + 1, word, length) == 0)
            return true;
    return false;
}

static Given identify(const char *word) {
    Given given = {.word = word};
    for (const Flag *flag = flags; flag->name && !given.flag; flag++)
        if (matches(&given, flag->name, flag->form) || matches(&given, flag->alias, flag->form))
            given.flag = flag;
    return lacks_a_dash(word) ? (Given){.word = word} : given;
}

static bool looks_like_flag(const char *word) {
    return word[0] == '-' && word[1];
}

// Sorts the words into flags, files and the program's arguments.
static Givens sort_words(Call *call, char *const *words) {
    Givens givens = {0};
    for (; *words && !string_equal(*words, "--"); words++) {
        if (!looks_like_flag(*words)) {
            VEC_PUSH(call->arena, call->files, *words);
            continue;
        }
        Given given = identify(*words);
        bool takes_word =
            given.flag && (given.flag->form == FLAG_VALUE || given.flag->form == FLAG_LIST);
        if (takes_word && !given.value && words[1] && !looks_like_flag(words[1]))
            given.value = *++words;
        VEC_PUSH(call->arena, givens, given);
    }
    while (*words && *++words)
        VEC_PUSH(call->arena, call->arguments, *words);
    return givens;
}

static Status refuse_unknown_flag(const Call *call, const char *word) {
    const char *name = arena_copy(call->arena, word, strcspn(word, "="));
    Guess guess = {.word = name};
    for (const Flag *flag = flags; flag->name; flag++)
        if (flag->name[1] == '-')
            guess_offer(&guess, flag->name);
    return complain(call, SAY(guess.best ? MSG_MISSPELT_FLAG : MSG_UNKNOWN_FLAG, name, guess.best));
}

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

// Returns 0 unless the text is such a number. The decimal mark is a point or a comma.
static RtInt read_amount(const char *text, FlagNumber number) {
    RtInt unit = number.has_fraction ? 1000 : 1, most = number.most * unit, amount = 0;
    for (; is_digit(*text) && amount <= most; text++)
        amount = amount * 10 + (*text - '0') * unit;
    if (number.has_fraction && (*text == '.' || *text == ','))
        for (text++; is_digit(*text); text++) {
            unit /= 10;
            amount += (*text - '0') * unit;
        }
    return *text || amount > most ? 0 : amount;
}

static Status set_number(Call *call, const Flag *flag, const char *text) {
    FlagValue value = {.text = text, .amount = read_amount(text, flag->number)};
    if (value.amount == 0)
        return complain(call, SAY(flag->number.has_fraction ? MSG_WRONG_NUMBER : MSG_WRONG_COUNT,
                                  flag->name, string_format(call->arena, "%lld", flag->number.most),
                                  text));
    flag->set(call, value);
    return STATUS_OK;
}

static Status set_value(Call *call, const Flag *flag, const char *text) {
    if (flag->read)
        return flag->read(call, text);
    if (flag->number.most)
        return set_number(call, flag, text);
    Words choices = flag_choices(call, flag);
    FlagValue value = {.text = text};
    while (value.choice < choices.count && strcasecmp(choices.items[value.choice], text) != 0)
        value.choice++;
    if (value.choice < choices.count)
        value.text = choices.items[value.choice];
    else if (choices.count > 0)
        return complain(call,
                        SAY(MSG_WRONG_CHOICE, flag->name, call_alternatives(call, choices), text));
    flag->set(call, value);
    return STATUS_OK;
}

static Status set_list(Call *call, const Flag *flag, const char *items) {
    flag->set(call, (FlagValue){0});
    Status status = STATUS_OK;
    for (items += strspn(items, ", "); *items && !status; items += strspn(items, ", ")) {
        size_t length = strcspn(items, ", ");
        status = set_value(call, flag, arena_copy(call->arena, items, length));
        items += length;
    }
    return status;
}

static Status set_flag(Call *call, const Flag *flag, const char *value) {
    if (flag->form == FLAG_ALONE) {
        if (value)
            return complain(call, SAY(MSG_FLAG_TAKES_NO_VALUE, flag->name));
        if (flag->set)
            flag->set(call, (FlagValue){0});
        return STATUS_OK;
    }
    if (value && flag->needs_item && !value[strspn(value, ", ")])
        value = NULL;
    if (value && flag->form == FLAG_LIST)
        return set_list(call, flag, value);
    if (value && *value)
        return set_value(call, flag, value);
    Words choices = flag_choices(call, flag);
    return complain(call, SAY(MSG_FLAG_NEEDS_VALUE, flag->name,
                              choices.count > 0 ? call_alternatives(call, choices)
                                                : call_phrase(call, SAY(flag->placeholder))));
}

static Status choose_command(Call *call, const Command *command) {
    const Command *chosen = call->command;
    if (chosen && chosen->can_tell && command == command_find("--check")) {
        call->only_tells = true;
        return STATUS_OK;
    }
    if (command && chosen && command->overrides != chosen->overrides)
        call->topic = command->overrides ? chosen : command;
    if (!command || (chosen && chosen->overrides))
        return STATUS_OK;
    if (chosen && chosen != command && !command->overrides)
        return complain(call, SAY(MSG_FLAGS_CLASH, command->name, chosen->name));
    call->command = command;
    return STATUS_OK;
}

static Status apply(Call *call, Given given) {
    if (!given.flag)
        return refuse_unknown_flag(call, given.word);
    if (!given.flag->leaves_program_alone) {
        text_format(&call->settings, "%s=%s", given.flag->name, given.value ? given.value : "");
        text_char(&call->settings, '\0');
    }
    Status status = set_flag(call, given.flag, given.value);
    return status ? status : choose_command(call, command_find(given.flag->name));
}

static Status apply_all(Call *call, Givens givens, bool early) {
    VEC_EACH (Given, given, givens)
        if ((given.flag && given.flag->is_early) == early && apply(call, given) != STATUS_OK)
            return STATUS_TROUBLE;
    return STATUS_OK;
}

static const char *take_first(Words *words) {
    words->count--;
    words->capacity--;
    return *words->items++;
}

static Status check_operands(Call *call) {
    const Command *command = call->command;
    // As is customary, a file whose name starts with a dash may follow `--`.
    while (call->arguments.count > 0 && (call->files.count == 0 || command->files == SOME_FILES))
        VEC_PUSH(call->arena, call->files, take_first(&call->arguments));

    const char **files = call->files.items;
    if (command->files == NO_FILE && call->files.count > 0)
        return complain(call, SAY(MSG_TAKES_NO_FILE, command->name, files[0]));
    if (command->files == CODE_OR_NOTHING && call->files.count > 1)
        return complain(call, SAY(MSG_ONE_CODE_ONLY, files[0], files[1]));
    if ((command->files == ONE_FILE || command->files == SOME_FILES) && call->files.count == 0)
        return complain(call, SAY(MSG_NO_FILE_GIVEN));
    if (command->files == ONE_FILE && call->files.count > 1)
        return complain(call, SAY(MSG_ONE_FILE_ONLY, files[0], files[1]));
    if (call->output && !command->takes_output)
        return complain(call, SAY(MSG_FLAGS_CLASH, "-o", command->name));
    if (call->format != FORMAT_TEXT && !(command->flag_groups & 1U << FLAGS_OF_FORMAT))
        return complain(call, SAY(MSG_FLAGS_CLASH, "--format", command->name));
    if (call->program_input && !(command->flag_groups & 1U << FLAGS_OF_INPUT))
        return complain(call, SAY(MSG_FLAGS_CLASH, "--stdin", command->name));
    if (call->steps && !(command->flag_groups & 1U << FLAGS_OF_TRACING))
        return complain(call, SAY(MSG_FLAGS_CLASH, "--steps", command->name));
    if ((call->target || call->verifies) && !(command->flag_groups & 1U << FLAGS_OF_TRANSLATING))
        return complain(call,
                        SAY(MSG_FLAGS_CLASH, call->target ? "--to" : "--verify", command->name));
    if (call->instructions && !(command->flag_groups & 1U << FLAGS_OF_COMPARING))
        return complain(call, SAY(MSG_FLAGS_CLASH, "--instructions", command->name));
    if (call->chosen.count > 1 && !(command->flag_groups & 1U << FLAGS_OF_COMPARING))
        return complain(call, SAY(MSG_ONE_LANGUAGE_ONLY));
    if (call->changes.count > 0 && !(command->flag_groups & 1U << FLAGS_OF_RULES))
        return complain(call, SAY(MSG_FLAGS_CLASH, "--with", command->name));
    if (call->rewrites && !command->can_rewrite)
        return complain(call, SAY(MSG_FLAGS_CLASH, "--write", command->name));
    bool only_compiles = call->output && command == &commands[0];
    if (call->arguments.count > 0 && (!command->takes_arguments || only_compiles))
        return complain(call,
                        SAY(MSG_ARGUMENTS_UNUSED, command->takes_arguments ? "-o" : command->name));
    return STATUS_OK;
}

// With no command before it, the first word is a file, or `help`, or a slip.
static Status read_first_word(Call *call) {
    const char *word = call->files.items[0];
    if (!string_equal(word, "help") ||
        call->compile.language)  // With --lang, any name is a file's.
        return suggest_command(call, word);
    call->command = command_find("--help");
    const Command *topic = call->files.count > 1 ? command_called(call->files.items[1]) : NULL;
    call->topic = topic && !topic->overrides ? topic : NULL;
    return STATUS_OK;
}

static bool asks_nothing(const Call *call, Givens givens) {
    bool is_bare = call->files.count == 0 && call->arguments.count == 0 && !call->run.json;
    VEC_EACH (Given, given, givens)
        is_bare &= given.flag->is_early;
    return is_bare;
}

Status read_command_line(Call *call, char *const *words) {
    Givens givens = sort_words(call, words);
    if (call->files.count > 0 && command_find(call->files.items[0]))
        call->command = command_find(take_first(&call->files));
    if (apply_all(call, givens, true) != STATUS_OK || plugins_load(call) != STATUS_OK ||
        apply_all(call, givens, false) != STATUS_OK)
        return STATUS_TROUBLE;
    if (!call->command && asks_nothing(call, givens))
        return command_help(call) ? STATUS_TROUBLE : complain(call, SAY(MSG_NOTHING_ASKED));
    if (!call->command && call->files.count > 0 && read_first_word(call) != STATUS_OK)
        return STATUS_TROUBLE;
    if (!call->command)
        call->command = &commands[0];
    return call->command->overrides ? STATUS_OK : check_operands(call);
}
