// The questions that leave nothing behind. Each is a command of educ, without its files.
#include "tools/playground/answers.h"

#include "core/version.h"
#include "frontends/builtin.h"
#include "tools/compare/compare.h"
#include "tools/explain/explanations.h"
#include "tools/report/data.h"
#include "tools/report/page.h"
#include "tools/translate/translate.h"
#include "tools/views/views.h"

static bool changes_nothing(const RuleChange *change, const Language *language) {
    Rules rules;
    memcpy(&rules, &language->rules, sizeof rules);
    change->apply(&rules, change->setting);
    // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): the padding was copied too.
    return memcmp(&rules, &language->rules, sizeof rules) == 0;
}

// A language's own value is the one that changes nothing. If several do, the rule does not apply.
static void add_own_rules(Arena *arena, cJSON *rules, const Language *language) {
    for (const RuleChange *change = rule_changes; change->rule; change++) {
        if (!changes_nothing(change, language))
            continue;
        if (question_part(rules, change->rule))
            cJSON_DeleteItemFromObjectCaseSensitive(rules, change->rule);
        else
            json_string(arena, rules, change->rule, change->value);
    }
}

void answer_languages(Question *question) {
    Arena *arena = &question->arena;
    json_string(arena, question->answer, "version", educ_version);
    cJSON *list = json_array(arena, question->answer, "languages");
    for (const Language *const *each = builtin_languages; *each; each++) {
        const Language *language = *each;
        cJSON *entry = json_object(arena, list, NULL);
        json_string(arena, entry, "id", language->id);
        json_string(arena, entry, "title", language->title);
        cJSON *extensions = json_array(arena, entry, "extensions");
        for (size_t i = 0; i < COUNT_OF(language->extensions) && language->extensions[i]; i++)
            json_string(arena, extensions, NULL, language->extensions[i]);
        add_own_rules(arena, json_object(arena, entry, "rules"), language);
    }
    cJSON *rules = json_object(arena, question->answer, "rules"), *values = NULL;
    for (const RuleChange *change = rule_changes; change->rule; change++) {
        if (!question_part(rules, change->rule))
            values = json_array(arena, rules, change->rule);
        json_string(arena, values, NULL, change->value);
    }
}

void answer_decode(Question *question) {
    const char *name = question_string(question->json, "name");
    Bytes bytes = question_bytes(question, question->json, "bytes");
    question_check_source(question, name, bytes);
    const Source *source = source_decode(&question->arena, name, bytes.data, bytes.size);
    if (memchr(source->text, '\0', source->length))
        question_refuse(question, SAY(MSG_BINARY_FILE, name));
    json_bytes(&question->arena, question->answer, "text", source->text, source->length);
}

static Compilation *program_asked_of(Question *question) {
    return question_program(question, question_part(question->json, "program"));
}

static SandboxSetup setup_asked_for(const Question *question) {
    Bytes input = question_bytes(question, question->json, "input");
    return (SandboxSetup){.input = {.bytes = input.data, .size = input.size},
                          .run = question_run_options(question)};
}

void answer_tokens(Question *question) {
    cJSON *document = view_tokens_json(program_asked_of(question));
    cJSON_AddItemToObjectCS(question->answer, "document", document);
}

void answer_explain(Question *question) {
    Arena *arena = &question->arena;
    Explanations all = explanations_read(arena, question->locale);
    VEC_EACH (Explanation, entry, all) {
        if (!string_equal(entry.code, question_string(question->json, "code")))
            continue;
        cJSON *document = json_object(arena, question->answer, "document");
        json_string(arena, document, "code", entry.code);
        json_string(arena, document, "summary", entry.summary);
        json_string(arena, document, "cause", entry.cause);
        cJSON *examples = json_array(arena, document, "examples");
        VEC_EACH (Example, example, entry.examples) {
            cJSON *item = json_object(arena, examples, NULL);
            json_string(arena, item, "language", example.language);
            json_string(arena, item, "wrong", example.wrong);
            json_string(arena, item, "right", example.right);
        }
    }
}

void answer_report(Question *question) {
    Arena *arena = &question->arena;
    Compilation *compilation = program_asked_of(question);
    if (!page_can_hold(compilation->source))
        question_refuse(question, SAY(MSG_TOO_LARGE_FOR_PAGE, compilation->source->name,
                                      string_format(arena, "%d", MAX_PAGE_LINES),
                                      string_format(arena, "%d", MAX_PAGE_KIB)));
    compilation_advance(compilation, STAGE_OPTIMISED);
    Bytes text = question_bytes(question, question_part(question->json, "program"), "text");
    answer_json(question, "document",
                report_data(compilation, text, (TraceOptions){.setup = setup_asked_for(question)}));
}

void answer_translate(Question *question) {
    const Language *target = question_language(question, question_string(question->json, "to"));
    Compilation *compilation = program_asked_of(question);
    Translation translation = compilation_advance(compilation, STAGE_CHECKED)
                                  ? translate_program(compilation, target)
                                  : (Translation){.diagnostics = compilation->diagnostics};
    json_string(&question->arena, question->answer, "text",
                translation.succeeded ? text_string(&translation.text) : NULL);
    answer_diagnostics(question, &translation.diagnostics);
}

static CompareStyle json_style(const Question *question) {
    return (CompareStyle){question->locale, FORMAT_JSON, 0};
}

void answer_compare(Question *question) {
    enum { MOST_INSTRUCTIONS = 100000000 };  // A few seconds' worth in a browser.
    VEC(Side) sides = {0};
    const cJSON *program;
    cJSON_ArrayForEach (program, question_part(question->json, "programs")) {
        Compilation *compilation = question_program(question, program);
        VEC_PUSH(&question->arena, sides, side_compile(compilation, compilation->source->name));
        side_run(&VEC_LAST(sides), setup_asked_for(question), MOST_INSTRUCTIONS);
    }
    Text out = {.arena = &question->arena};
    compare_write_programs(sides.items, sides.count, judge_sides(sides.items, sides.count),
                           json_style(question), &out);
    answer_json(question, "document", text_string(&out));
}

void answer_compare_languages(Question *question) {
    uint32_t count = 0;
    while (builtin_languages[count])
        count++;
    Text out = {.arena = &question->arena};
    compare_write_languages(builtin_languages, count, json_style(question), &out);
    answer_json(question, "document", text_string(&out));
}

void answer_excuse(Question *question) {
    const char *cause = question_string(question->json, "cause");
    question_refuse(question, string_equal(cause, "stack")    ? SAY(MSG_ENGINE_TOO_DEEP)
                              : string_equal(cause, "memory") ? SAY(MSG_NO_MEMORY)
                                                              : SAY(MSG_ENGINE_BROKEN, cause));
}
