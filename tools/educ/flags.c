#include "tools/educ/flags.h"

#include "core/sema/lint/lint.h"
#include "tools/educ/with.h"
#include "tools/views/stages.h"

#include <strings.h>

static Words list_languages(const Call *call) {
    Words names = {0};
    for (const Language *const *language = call->languages; *language; language++)
        VEC_PUSH(call->arena, names, (*language)->id);
    return names;
}

static Words list_inputs(const Call *call) {
    Words names = list_languages(call);
    for (const Language *const *form = stored_forms; *form; form++)
        VEC_PUSH(call->arena, names, (*form)->id);
    return names;
}

static Words list_passes(const Call *call) {
    Words names = {0};
    for (const Pass *pass = opt_passes; pass->name; pass++)
        VEC_PUSH(call->arena, names, pass->name);
    return names;
}

static Words list_warnings(const Call *call) {
    Words codes = {0};
    for (Message message = 0; message < MESSAGE_COUNT; message++) {
        bool is_wanted = lint_is_warning(message);
        VEC_EACH (const char *, code, codes)
            is_wanted &= !string_equal(code, message_code(message));
        if (is_wanted)
            VEC_PUSH(call->arena, codes, message_code(message));
    }
    return codes;
}

ASSERT_ENUM_START(FORMAT_TEXT, FORMAT_JSON, FORMAT_DOT, FORMAT_CSV, FORMAT_COURSE, FORMAT_MARKDOWN,
                  FORMAT_HTML, FORMAT_EXCEL, FORMAT_SHORT);

static const char *const format_names[] = {"text",     "json", "dot",   "csv",  "course",
                                           "markdown", "html", "excel", "short"};

static Words formats_among(const Call *call, unsigned allowed) {
    Words names = {0};
    for (size_t i = 0; i < COUNT_OF(format_names); i++)
        if (allowed >> i & 1)
            VEC_PUSH(call->arena, names, format_names[i]);
    return names;
}

static Words list_formats(const Call *call) {
    return formats_among(call, ~0U);
}

Status format_check(const Call *call, unsigned allowed, const char *subject) {
    if (allowed >> call->format & 1)
        return STATUS_OK;
    return complain(call, SAY(MSG_WRONG_FORMAT, subject,
                              call_alternatives(call, formats_among(call, allowed)),
                              format_names[call->format]));
}

static void set_format(Call *call, FlagValue value) {
    call->format = (Format)value.choice;
}

static void set_language(Call *call, FlagValue value) {
    if (!value.text) {
        call->chosen.count = 0;
        return;
    }
    size_t choice = (size_t)value.choice, count = list_languages(call).count;
    VEC_PUSH(call->arena, call->chosen,
             choice < count ? call->languages[choice] : stored_forms[choice - count]);
    call->compile.language = call->chosen.items[0];
}

static void add_plugin(Call *call, FlagValue value) {
    VEC_PUSH(call->arena, call->plugins, value.text);
}

static Words view_names(const Call *call) {
    Words names = {0};
    for (const View *view = all_views; view->name; view++)
        VEC_PUSH(call->arena, names, view->name);
    return names;
}

static void set_view(Call *call, FlagValue value) {
    call->view = &all_views[value.choice];
}

static void set_output(Call *call, FlagValue value) {
    call->output = value.text;
}

static void set_level(Call *call, FlagValue value) {
    call->level = (int)value.choice;
}

static void add_pass(Call *call, FlagValue value) {
    size_t count = 0;
    while (value.text && call->compile.passes[count])
        count++;
    const Pass **passes = NEW_ARRAY(call->arena, const Pass *, count + 2);
    for (size_t i = 0; i < count; i++)
        passes[i] = call->compile.passes[i];
    passes[count] = value.text ? &opt_passes[value.choice] : NULL;
    call->compile.passes = passes;
}

ASSERT_ENUM_ORDER(BACKEND_C, BACKEND_INTERP);

static void set_backend(Call *call, FlagValue value) {
    call->backend = (Backend)(BACKEND_C + value.choice);
}

static void set_cc(Call *call, FlagValue value) {
    call->cc = value.text;
}

static void set_strict(Call *call, FlagValue value) {
    (void)value;
    call->compile.strict = true;
}

static void silence_warning(Call *call, FlagValue value) {
    Words codes = {0};
    for (const char *const *code = call->compile.silenced; code && *code; code++)
        VEC_PUSH(call->arena, codes, *code);
    VEC_PUSH(call->arena, codes, value.text);
    VEC_PUSH(call->arena, codes, NULL);
    call->compile.silenced = codes.items;
}

static void set_overflow(Call *call, FlagValue value) {
    call->compile.lower.wraps = string_equal(value.text, "wrap");
}

static void set_time_limit(Call *call, FlagValue value) {
    call->run.milliseconds = value.amount;
    call->compile.lower.checks_time = true;
}

static void set_memory_limit(Call *call, FlagValue value) {
    call->run.mebibytes = value.amount;
}

static void set_output_limit(Call *call, FlagValue value) {
    call->run.printable = value.amount;
}

static void set_end_of_input(Call *call, FlagValue value) {
    call->run.stops_at_end = string_equal(value.text, "stop");
}

static void set_echo(Call *call, FlagValue value) {
    (void)value;
    call->run.echoes = true;
}

static void set_stdin(Call *call, FlagValue value) {
    call->program_input = value.text;
}

static void set_target(Call *call, FlagValue value) {
    call->target = call->languages[value.choice];
}

static void set_nothing(Call *call, FlagValue value) {
    (void)call;
    (void)value;
}

static void set_verify(Call *call, FlagValue value) {
    (void)value;
    call->verifies = true;
}

static void set_steps(Call *call, FlagValue value) {
    call->steps = (uint32_t)value.amount;
}

static void set_instructions(Call *call, FlagValue value) {
    call->instructions = (uint64_t)value.amount;
}

static void set_time(Call *call, FlagValue value) {
    (void)value;
    call->stopwatch = stopwatch_new(call->arena);
}

// A country and an encoding may follow, as in pt_BR.UTF-8.
static Status read_locale(Call *call, const char *text) {
    const char *language = arena_copy(call->arena, text, strcspn(text, "_-.@"));
    bool is_portuguese = strcasecmp(language, "pt") == 0;
    if (!is_portuguese && strcasecmp(language, "en") != 0 && !string_equal(language, "C"))
        return complain(
            call, SAY(MSG_WRONG_CHOICE, "--locale",
                      call_alternatives(call, flag_choices(call, flag_find("--locale"))), text));
    call->run.locale = is_portuguese ? RT_LOCALE_PT : RT_LOCALE_EN;
    return STATUS_OK;
}

static void set_color(Call *call, FlagValue value) {
    call->run.color = (RtColor)value.choice;
}

static void set_diagnostics(Call *call, FlagValue value) {
    call->run.json = string_equal(value.text, "json");
}

static void set_write(Call *call, FlagValue value) {
    (void)value;
    call->rewrites = true;
}

// clang-format off
const Flag flags[] = {
    {"--lang", .form = FLAG_LIST, .set = set_language, .list = list_inputs, .needs_item = true,
     .placeholder = MSG_VALUE_NAME, .about = MSG_ABOUT_LANG, .leaves_program_alone = true,
     .group = FLAGS_OF_LANGUAGE, .is_basic = true},
    {"-o", "--output", FLAG_VALUE, set_output,
     .placeholder = MSG_VALUE_FILE, .about = MSG_ABOUT_OUTPUT, .leaves_program_alone = true,
     .group = FLAGS_OF_OUTPUT, .is_basic = true},
    {"--format", .form = FLAG_VALUE, .set = set_format, .list = list_formats,
     .placeholder = MSG_VALUE_NAME, .about = MSG_ABOUT_FORMAT, .leaves_program_alone = true,
     .group = FLAGS_OF_FORMAT},
    {"-O", .form = FLAG_ATTACHED, .set = set_level, .few = {"0", "1", "2"},
     .about = MSG_ABOUT_LEVEL, .group = FLAGS_OF_CODE},
    {"--passes", .form = FLAG_LIST, .set = add_pass, .list = list_passes,
     .placeholder = MSG_VALUE_LIST, .about = MSG_ABOUT_PASSES, .group = FLAGS_OF_CODE},
    {"--backend", .form = FLAG_VALUE, .set = set_backend, .few = {"c", "interp"},
     .about = MSG_ABOUT_BACKEND, .leaves_program_alone = true, .group = FLAGS_OF_RUNNING},
    {"--cc", .form = FLAG_VALUE, .set = set_cc,
     .placeholder = MSG_VALUE_PROGRAM, .about = MSG_ABOUT_CC, .group = FLAGS_OF_RUNNING},
    {"--with", .form = FLAG_VALUE, .read = with_read,
     .placeholder = MSG_VALUE_RULE, .about = MSG_ABOUT_WITH, .group = FLAGS_OF_RULES},
    {"--strict", .set = set_strict, .about = MSG_ABOUT_STRICT},
    {"--no-warn", .form = FLAG_LIST, .set = silence_warning, .list = list_warnings,
     .placeholder = MSG_VALUE_CODES, .about = MSG_ABOUT_NO_WARN},
    {"--overflow", .form = FLAG_VALUE, .set = set_overflow, .few = {"trap", "wrap"},
     .about = MSG_ABOUT_OVERFLOW, .group = FLAGS_OF_CODE},
    {"--time-limit", .form = FLAG_VALUE, .set = set_time_limit, .number = {1000000, true},
     .placeholder = MSG_VALUE_SECONDS, .about = MSG_ABOUT_TIME_LIMIT, .group = FLAGS_OF_RUNNING},
    {"--memory-limit", .form = FLAG_VALUE, .set = set_memory_limit, .number.most = 1000000,
     .placeholder = MSG_VALUE_MIB, .about = MSG_ABOUT_MEMORY_LIMIT, .group = FLAGS_OF_RUNNING},
    {"--output-limit", .form = FLAG_VALUE, .set = set_output_limit, .number.most = 1000000000000,
     .placeholder = MSG_VALUE_BYTES, .about = MSG_ABOUT_OUTPUT_LIMIT, .group = FLAGS_OF_RUNNING},
    {"--end-of-input", .form = FLAG_VALUE, .set = set_end_of_input, .few = {"error", "stop"},
     .about = MSG_ABOUT_END_OF_INPUT, .group = FLAGS_OF_READING},
    {"--echo-input", .set = set_echo, .about = MSG_ABOUT_ECHO_INPUT, .group = FLAGS_OF_READING},
    {"--stdin", .form = FLAG_VALUE, .set = set_stdin,
     .placeholder = MSG_VALUE_FILE, .about = MSG_ABOUT_STDIN, .group = FLAGS_OF_INPUT},
    {"--steps", .form = FLAG_VALUE, .set = set_steps, .number.most = 1000000,
     .placeholder = MSG_VALUE_COUNT_OF_STEPS, .about = MSG_ABOUT_STEPS, .group = FLAGS_OF_TRACING},
    {"--instructions", .form = FLAG_VALUE, .set = set_instructions, .number.most = 1000000000000,
     .placeholder = MSG_VALUE_COUNT_OF_STEPS, .about = MSG_ABOUT_INSTRUCTIONS,
     .group = FLAGS_OF_COMPARING},
    {"--to", .form = FLAG_VALUE, .set = set_target, .list = list_languages,
     .placeholder = MSG_VALUE_NAME, .about = MSG_ABOUT_TO, .group = FLAGS_OF_TRANSLATING},
    {"--verify", .set = set_verify, .about = MSG_ABOUT_VERIFY, .group = FLAGS_OF_TRANSLATING},
    {"--stdio", .about = MSG_ABOUT_STDIO, .group = FLAGS_OF_SERVING},
    {"--clientProcessId", .form = FLAG_VALUE, .set = set_nothing,
     .placeholder = MSG_VALUE_COUNT_OF_STEPS, .about = MSG_ABOUT_CLIENT_PROCESS,
     .group = FLAGS_OF_SERVING},
    {"--plugin", .form = FLAG_VALUE, .set = add_plugin, .placeholder = MSG_VALUE_FILE,
     .about = MSG_ABOUT_PLUGIN, .is_early = true, .leaves_program_alone = true,
     .group = FLAGS_OF_LANGUAGE},
    {"--time", .set = set_time, .about = MSG_ABOUT_TIME, .leaves_program_alone = true},
    {"--locale", .form = FLAG_VALUE, .read = read_locale, .few = {"en", "pt"},
     .about = MSG_ABOUT_LOCALE, .is_early = true, .group = FLAGS_OF_LOCALE, .is_basic = true},
    {"--color", .form = FLAG_VALUE, .set = set_color, .few = {"auto", "always", "never"},
     .about = MSG_ABOUT_COLOR, .is_early = true},
    {"--diagnostics", .form = FLAG_VALUE, .set = set_diagnostics, .few = {"text", "json"},
     .about = MSG_ABOUT_DIAGNOSTICS, .is_early = true},
    {"--write", .set = set_write, .about = MSG_ABOUT_WRITE, .group = FLAGS_OF_REWRITING},

    // These choose the command of the same name.
    {"--check", .form = FLAG_ALONE},
    {"--emit", .form = FLAG_VALUE, .set = set_view, .list = view_names},
    {"--help", "-h", .form = FLAG_ALONE},
    {"--sdk", .form = FLAG_ALONE},
    {"--version", .form = FLAG_ALONE},
    {0},
};
// clang-format on

const Flag *flag_find(const char *name) {
    for (const Flag *flag = flags; flag->name; flag++)
        if (string_equal(flag->name, name))
            return flag;
    return NULL;
}

Words flag_choices(const Call *call, const Flag *flag) {
    if (flag->list)
        return flag->list(call);
    Words choices = {0};
    for (size_t i = 0; i < COUNT_OF(flag->few) && flag->few[i]; i++)
        VEC_PUSH(call->arena, choices, flag->few[i]);
    return choices;
}
