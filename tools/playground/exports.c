#include "tools/playground/exports.h"

#include "tools/playground/answers.h"

#include <stdlib.h>

static const struct {
    const char *name;
    void (*answer)(Question *question);
} topics[] = {
    {"languages", answer_languages},
    {"decode", answer_decode},
    {"tokens", answer_tokens},
    {"explain", answer_explain},
    {"report", answer_report},
    {"translate", answer_translate},
    {"compare", answer_compare},
    {"compareLanguages", answer_compare_languages},
    {"excuse", answer_excuse},
    {"serve", answer_serve},
    {"lsp", answer_lsp},
    {"start", answer_start},
    {"resume", answer_resume},
};

// In a browser, to abort is a trap. JavaScript then reads this to tell why.
static bool memory_ran_out;

static void note_lack_of_memory(void) {
    memory_ran_out = true;
    abort();
}

bool engine_lacked_memory(void) {
    return memory_ran_out;
}

static Question current = {.arena.exhausted = note_lack_of_memory};

static void forget(Question *question) {
    if (!question->is_kept) {
        VEC_EACH (Compilation *, compilation, question->compilations)
            compilation_free(compilation);
        cJSON_Delete(question->json);
        arena_free(&question->arena);
    }
    *question = (Question){.arena.exhausted = note_lack_of_memory};
}

char *engine_attach(size_t size) {
    if (current.json)
        forget(&current);
    char *room = arena_take(&current.arena, size + 1);
    room[size] = '\0';
    VEC_PUSH(&current.arena, current.attachments, (Bytes){room, size});
    return room;
}

static void dispatch(void *context) {
    Question *question = context;
    const char *topic = question_string(question->json, "ask");
    for (size_t i = 0; i < COUNT_OF(topics); i++)
        if (string_equal(topics[i].name, topic)) {
            topics[i].answer(question);
            return;
        }
    question_refuse(question, SAY(MSG_ENGINE_BROKEN, topic));
}

const Bytes *engine_ask(void) {
    static Bytes reply[2];
    Question *question = &current;
    Arena *arena = &question->arena;
    question->json = arena_require(arena, cJSON_Parse(VEC_LAST(question->attachments).data));
    bool is_portuguese = string_equal(question_string(question->json, "locale"), "pt");
    question->locale = is_portuguese ? RT_LOCALE_PT : RT_LOCALE_EN;
    question->answer = json_object(arena, NULL, NULL);
    call_with_escape(&question->refusal, dispatch, question);

    Text text = {.arena = arena};
    json_write(question->answer, false, &text);
    reply[0] = bytes_of_text(&text);
    reply[1] = question->enclosure;
    return reply;
}
