// What the engine can be asked. engine/engine.d.ts describes the answers.
#ifndef TOOLS_PLAYGROUND_ANSWERS_H
#define TOOLS_PLAYGROUND_ANSWERS_H

#include "tools/playground/question.h"

// answers.c
void answer_languages(Question *question);
void answer_decode(Question *question);
void answer_tokens(Question *question);
void answer_explain(Question *question);
void answer_report(Question *question);
void answer_translate(Question *question);
void answer_compare(Question *question);
void answer_compare_languages(Question *question);
void answer_excuse(Question *question);  // Words for the failure of an earlier instance.

// live_server.c
void answer_serve(Question *question);
void answer_lsp(Question *question);

// live_run.c
void answer_start(Question *question);
void answer_resume(Question *question);

#endif
