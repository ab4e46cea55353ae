// One call from JavaScript: a JSON object with bytes attached, and the answer that it gets.
#ifndef TOOLS_PLAYGROUND_QUESTION_H
#define TOOLS_PLAYGROUND_QUESTION_H

#include "backends/interp/sandbox.h"
#include "core/os/escape.h"
#include "core/os/file.h"
#include "tools/views/json.h"

// Lower than a process's, since a browser's tab is killed without a word. See docs/limits.md.
enum { ENGINE_MEBIBYTES = 256, ENGINE_PRINTABLE = 64 << 20 };

typedef struct Question {
    Arena arena;  // Like the compilations, it lasts until the next question.
    VEC(Bytes) attachments;
    VEC(Compilation *) compilations;
    cJSON *json;
    RtLocale locale;
    Escape refusal;
    bool is_kept;     // Nothing of it is freed, since a run has begun from it.
    cJSON *answer;    // An object.
    Bytes enclosure;  // Goes with the answer.
} Question;

// What is absent is empty, or false. In place of bytes, the JSON has the number of an attachment.
const cJSON *question_part(const cJSON *object, const char *key);
const char *question_string(const cJSON *object, const char *key);
bool question_flag(const cJSON *object, const char *key);
Bytes question_bytes(const Question *question, const cJSON *object, const char *key);

// Answers with {"refusal": MESSAGE}.
_Noreturn void question_refuse(Question *question, Say why);

const Language *question_language(Question *question, const char *id);
RuleChanges question_rules(Question *question, const cJSON *rules);
CompileOptions question_options(const Question *question);  // With no language.
RtOptions question_run_options(const Question *question);

// Refuses bytes that cannot be a source file.
void question_check_source(Question *question, const char *name, Bytes bytes);

// `program` is the Program of engine/engine.d.ts. No stage has been run.
Compilation *question_program(Question *question, const cJSON *program);

// Each adds to the answer.
void answer_json(Question *question, const char *key, const char *json);
void answer_diagnostics(Question *question, const Diagnostics *diagnostics);

#endif
