// The language server, which lasts from one question to the next.
#include "frontends/builtin.h"
#include "tools/lsp/server.h"
#include "tools/playground/answers.h"

static LspServer *server;
static Arena server_arena;

void answer_serve(Question *question) {
    RuleChanges changes = question_rules(question, question_part(question->json, "rules"));
    lsp_free(server);
    arena_free(&server_arena);
    server_arena.exhausted = question->arena.exhausted;

    VEC(const Language *) languages = {0};
    for (const Language *const *language = builtin_languages; *language; language++)
        VEC_PUSH(&server_arena, languages, language_variant(&server_arena, *language, changes));
    VEC_PUSH(&server_arena, languages, NULL);
    CompileOptions options = question_options(question);
    options.languages = languages.items;
    server = arena_require(&server_arena, lsp_new(options));
}

void answer_lsp(Question *question) {
    cJSON *list = json_array(&question->arena, question->answer, "messages");
    if (!server)
        return;
    LspMessages replies = lsp_receive(server, question_bytes(question, question->json, "message"));
    VEC_EACH (Bytes, reply, replies)
        json_bytes(&question->arena, list, NULL, reply.data, reply.size);
}
