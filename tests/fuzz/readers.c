// A libFuzzer target: any bytes go through the whole compiler, as far as they get, and are run.
//
// Beside libFuzzer's own flags it takes --lang=ID, and --dictionary to print that language's words.
// With no --lang it lists the languages and stored forms. readers.sh puts these together.
#include "backends/c/emit.h"
#include "backends/interp/sandbox.h"
#include "core/compilation.h"
#include "core/ir/print.h"
#include "core/syntax/recovery/reparse.h"
#include "core/syntax/token_list.h"
#include "frontends/builtin.h"
#include "tools/views/views.h"

#include <stdio.h>
#include <stdlib.h>

// The search for repairs costs a hundred times what reading does, so most broken inputs skip it.
enum { ONE_REPAIRED_IN = 64 };

// libFuzzer passes its target no context.
static const Language *language;
static bool may_repair, was_left_broken;
static struct { unsigned long repaired, ran; } tally;

// What no table spells: the edges of the types, formats, and what a word processor pastes.
// clang-format off
static const char *const common_words[] = {
    "2147483647", "2147483648", "9223372036854775807", "9223372036854775808", "0.0", "1.5", "-1",
    "'a'", "\"\"", "\\n", "%d", "%c", "%s", "%.2f", "%9999d",
    "\r\n", "\xC3\xA7", "\xE2\x80\x9C", "\xE2\x80\x9D", "\xC2\xA0", "\xEF\xBB\xBF", "\xFF\xFE"};
// clang-format on

static void print_word(const char *word) {
    if (!word || !*word)
        return;
    putchar('"');
    for (; *word; word++)
        printf("\\x%02X", (unsigned char)*word);
    puts("\"");
}

static void print_dictionary(void) {
    for (size_t i = 0; i < COUNT_OF(language->syntax.spellings); i++)
        print_word(language->syntax.spellings[i]);
    print_word(language->syntax.other_true);
    print_word(language->syntax.comment);
    for (size_t i = 0; i < COUNT_OF(common_words); i++)
        print_word(common_words[i]);
}

static bool has_flag(char **words, const char *name, const char *value) {
    size_t length = strlen(name);
    for (; *words; words++)
        if (strncmp(*words, name, length) == 0 && string_equal(*words + length, value))
            return true;
    return false;
}

static void print_tally(void) {
    (void)fprintf(stderr, "Tally: %lu searched for repairs, %lu ran\n", tally.repaired, tally.ran);
}

// NOLINTNEXTLINE(readability-identifier-naming,readability-non-const-parameter): libFuzzer's.
int LLVMFuzzerInitialize(int *argc, char ***argv) {
    (void)argc;
    const Language *const *lists[] = {builtin_languages, stored_forms};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        for (const Language *const *each = lists[i]; *each; each++)
            if (has_flag(*argv, "--lang=", (*each)->id))
                language = *each;
    if (!language) {
        (void)fputs("Choose one of these with --lang=ID:\n", stderr);
        for (size_t i = 0; i < COUNT_OF(lists); i++)
            for (const Language *const *each = lists[i]; *each; each++)
                puts((*each)->id);
        exit(2);
    }
    if (has_flag(*argv, "--dictionary", "")) {
        print_dictionary();
        exit(0);
    }
    return atexit(print_tally);
}

// NOLINTBEGIN(*-reserved-identifier,cert-dcl*,readability-identifier-naming): the linker's --wrap.
Program *__real_reparse(Parser *p, void *engine, DiagMark start);

Program *__wrap_reparse(Parser *p, void *engine, DiagMark start) {
    was_left_broken = !may_repair;
    tally.repaired += may_repair;
    return may_repair ? __real_reparse(p, engine, start) : NULL;
}
// NOLINTEND(*-reserved-identifier,cert-dcl*,readability-identifier-naming)

static void require(bool holds, const char *where, const char *problem) {
    if (holds)
        return;
    (void)fprintf(stderr, "%s: %s\n", where, problem);
    abort();
}

// The options come from the size, so that an input is a plain program and always fares the same.
static CompileOptions choose_options(size_t size) {
    return (CompileOptions){.language = language,
                            .languages = builtin_languages,
                            .locale = (RtLocale)(size % 2),
                            .strict = size % 7 == 0,
                            .lower.wraps = size % 5 == 0,
                            .passes = opt_pipeline(size % 11 < 2 ? (int)(size % 11) : 2),
                            .verifies_passes = size % 4 == 0};
}

static void check_span(const Source *source, Span span) {
    require(span.start <= span.end && span.end <= source->length, "diagnostic",
            "a place is outside the source");
}

static void show_diagnostics(Diagnostics *list, bool color, Text *out) {
    VEC_EACH (const Diagnostic *, diagnostic, list->all) {
        check_span(list->source, diagnostic->span);
        VEC_EACH (Note, note, diagnostic->notes)
            check_span(list->source, note.span);
        VEC_EACH (Edit, edit, diagnostic->edits)
            check_span(list->source, edit.span);
    }
    diag_write_text(list, color, out);
}

static void show_views(Compilation *compilation, bool is_sound, Text *out) {
    view_tokens_course(compilation, out);
    view_parse_text(compilation, out);
    if (compilation->program) {
        json_write(view_ast_json(compilation), false, out);
        view_symbols_text(compilation, out);
    }
    if (is_sound)
        view_cfg_dot(compilation, out);
}

static void run(Compilation *compilation) {
    static const char input[] = "3 2 1\n5 4.5\nx\n-7\n";
    SandboxOptions options = {
        .setup = {.input = {.bytes = input, .size = sizeof input - 1}, .run.mebibytes = 4},
        .bounds = {.instructions = 3000, .work = 1 << 16, .output = 1 << 12}};
    SandboxResult result = sandbox_run(&compilation->arena, compilation->module, options);
    if (result.end == SANDBOX_FAILED)  // Stored IR has the places of the program it came from.
        check_span(compilation->module->source, result.failure.span);
    tally.ran++;
}

static void compile(Compilation *compilation, size_t size) {
    Text out = {.arena = &compilation->arena};
    bool is_sound = compilation_advance(compilation, STAGE_OPTIMISED);
    if (was_left_broken)
        return;
    PassFault fault = compilation->fault;
    require(!fault.problem, fault.pass ? fault.pass->name : "lower", fault.problem);
    require(is_sound || compilation->diagnostics.errors > 0, "compile", "refused without an error");
    show_diagnostics(&compilation->diagnostics, size % 3 == 0, &out);
    if (size % 13 == 0 && !is_stored_form(language))  // These cost more than all the rest.
        show_views(compilation, is_sound, &out);
    if (!is_sound)
        return;
    IrPrinter printer = ir_printer(compilation->module, &out, true);
    ir_print_module(&printer);
    CProgram program = c_emit(compilation->module, (RtOptions){0});
    require(strlen(program.text) == program.length, "emit", "the C holds a NUL");
    run(compilation);
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *bytes = calloc(size + 1, 1);
    require(bytes, "fuzzer", "out of memory");
    memcpy(bytes, data, size);
    uint32_t hash = 0;
    for (size_t i = 0; i < size; i++)
        hash = (hash + data[i]) * 2654435761U;
    may_repair = (hash >> 16) % ONE_REPAIRED_IN == 0;
    was_left_broken = false;
    (void)source_foreign_format(bytes, size);
    Compilation *compilation = compilation_new(choose_options(size), "fuzzed", bytes, size);
    require(compilation, "fuzzer", "out of memory");
    if (!lexer_meets_nul(language, compilation->source))
        compile(compilation, size);
    compilation_free(compilation);
    free(bytes);
    return 0;
}
