#include "tools/playground/question.h"

#include "core/base/limits.h"
#include "frontends/builtin.h"

const cJSON *question_part(const cJSON *object, const char *key) {
    return cJSON_GetObjectItemCaseSensitive(object, key);
}

const char *question_string(const cJSON *object, const char *key) {
    const char *string = cJSON_GetStringValue(question_part(object, key));
    return string ? string : "";
}

bool question_flag(const cJSON *object, const char *key) {
    return cJSON_IsTrue(question_part(object, key));
}

Bytes question_bytes(const Question *question, const cJSON *object, const char *key) {
    const cJSON *number = question_part(object, key);
    bool is_attached =
        cJSON_IsNumber(number) && (uint32_t)number->valueint < question->attachments.count;
    return is_attached ? question->attachments.items[number->valueint] : bytes_of_string("");
}

void question_refuse(Question *question, Say why) {
    json_string(&question->arena, question->answer, "refusal",
                message_text(&question->arena, question->locale, why));
    escape_now(&question->refusal);
}

const Language *question_language(Question *question, const char *id) {
    for (const Language *const *language = builtin_languages; *language; language++)
        if (string_equal((*language)->id, id))
            return *language;
    question_refuse(question, SAY(MSG_ENGINE_UNKNOWN, id));
}

static const RuleChange *find_change(Question *question, const char *rule, const char *value) {
    for (const RuleChange *change = rule_changes; change->rule; change++)
        if (string_equal(change->rule, rule) && string_equal(change->value, value))
            return change;
    question_refuse(question,
                    SAY(MSG_ENGINE_UNKNOWN, string_format(&question->arena, "%s=%s", rule, value)));
}

RuleChanges question_rules(Question *question, const cJSON *rules) {
    RuleChanges changes = {0};
    for (const cJSON *rule = cJSON_IsObject(rules) ? rules->child : NULL; rule; rule = rule->next)
        VEC_PUSH(&question->arena, changes,
                 find_change(question, rule->string, question_string(rules, rule->string)));
    return changes;
}

CompileOptions question_options(const Question *question) {
    return (CompileOptions){.languages = builtin_languages,
                            .locale = question->locale,
                            .passes = opt_pipeline(2),
                            .exhausted = question->arena.exhausted};
}

RtOptions question_run_options(const Question *question) {
    return (RtOptions){question->locale, RT_COLOR_NEVER, .mebibytes = ENGINE_MEBIBYTES};
}

void question_check_source(Question *question, const char *name, Bytes bytes) {
    if (bytes.size > MAX_SOURCE_BYTES)
        question_refuse(question,
                        SAY(MSG_SOURCE_TOO_LARGE, name,
                            string_format(&question->arena, "%d", MAX_SOURCE_BYTES >> 20)));
    const char *format = source_foreign_format(bytes.data, bytes.size);
    if (format)
        question_refuse(question, SAY(MSG_FOREIGN_FILE, name, format));
}

Compilation *question_program(Question *question, const cJSON *program) {
    Arena *arena = &question->arena;
    const Language *language = question_language(question, question_string(program, "language"));
    const char *name = question_string(program, "name");
    name = *name ? name : string_format(arena, "main%s", language->extensions[0]);
    Bytes text = question_bytes(question, program, "text");
    question_check_source(question, name, text);

    CompileOptions options = question_options(question);
    options.changes = question_rules(question, question_part(program, "rules"));
    options.language = language_variant(arena, language, options.changes);
    options.strict = question_flag(program, "strict");
    options.lower.wraps = question_flag(program, "wraps");
    Compilation *compilation =
        arena_require(arena, compilation_new(options, name, text.data, text.size));
    VEC_PUSH(arena, question->compilations, compilation);
    return compilation;
}

void answer_json(Question *question, const char *key, const char *json) {
    arena_require(&question->arena, cJSON_AddRawToObject(question->answer, key, json));
}

void answer_diagnostics(Question *question, const Diagnostics *diagnostics) {
    Text list = {.arena = &question->arena};
    text_char(&list, '[');
    VEC_EACH (const Diagnostic *, diagnostic, diagnostics->all) {
        text_add(&list, diagnostic_index > 0 ? "," : "");
        diag_write_json(diagnostic, diagnostics->source->name, &list);
    }
    text_char(&list, ']');
    answer_json(question, "diagnostics", text_string(&list));
}
