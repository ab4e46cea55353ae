// Usage: describe-languages [WORD...]
// Prints, as JSON, what syntax.js needs from each language's table. The table has one spelling
// for each token, so each WORD is tried on each lexer, to find the others.
#include "core/syntax/lexer.h"
#include "frontends/builtin.h"

#include <cjson/cJSON.h>
#include <stdio.h>

static const char *const kind_names[TOKEN_LIMIT] = {
#define TOKEN(name) [TOKEN_##name] = #name,
#include "core/syntax/tokens.def"
#undef TOKEN
};

static void add_token(cJSON *tokens, TokenKind kind, const char *text) {
    cJSON *token = cJSON_CreateObject();
    cJSON_AddStringToObject(token, "kind", kind_names[kind] ? kind_names[kind] : "OWN");
    cJSON_AddStringToObject(token, "text", text);
    cJSON_AddItemToArray(tokens, token);
}

static void add_tokens(cJSON *tokens, const Language *language, char **words) {
    for (TokenKind kind = TOKEN_EOF; kind < TOKEN_LIMIT; kind++)
        if (language_spelling(language, kind))
            add_token(tokens, kind, language_spelling(language, kind));
    for (; *words; words++) {
        TokenKind kind = lexer_classify(language, *words);
        const char *usual = language_spelling(language, kind);
        if (kind != TOKEN_NAME && kind != TOKEN_INVALID && !(usual && string_equal(usual, *words)))
            add_token(tokens, kind, *words);
    }
}

static cJSON *described(const Language *language, char **words) {
    cJSON *object = cJSON_CreateObject();
    cJSON_AddStringToObject(object, "id", language->id);
    cJSON_AddStringToObject(object, "title", language->title);
    cJSON *extensions = cJSON_AddArrayToObject(object, "extensions");
    for (size_t i = 0; i < COUNT_OF(language->extensions) && language->extensions[i]; i++)
        cJSON_AddItemToArray(extensions, cJSON_CreateString(language->extensions[i]));
    if (language->syntax.comment)
        cJSON_AddStringToObject(object, "comment", language->syntax.comment);
    cJSON_AddBoolToObject(object, "ignoresCase", language->syntax.ignores_case);
    cJSON_AddBoolToObject(object, "hyphenInNames", lexer_classify(language, "a-b") == TOKEN_NAME);
    add_tokens(cJSON_AddArrayToObject(object, "tokens"), language, words);
    return object;
}

int main(int argc, char **argv) {
    cJSON *languages = cJSON_CreateArray();
    for (const Language *const *language = builtin_languages; *language; language++)
        cJSON_AddItemToArray(languages, described(*language, argv + (argc > 0)));
    char *text = cJSON_Print(languages);
    bool failed = !text || puts(text) == EOF || fflush(stdout) != 0;
    cJSON_free(text);
    cJSON_Delete(languages);
    return failed;
}
