#include "tools/compare/compare.h"

#include "tools/compare/languages.h"

cJSON *compare_document(Arena *arena, const char *subject) {
    cJSON *document = json_object(arena, NULL, NULL);
    json_number(arena, document, "version", COMPARE_FORMAT_VERSION);
    json_string(arena, document, "compares", subject);
    return document;
}

void compare_write_sheets(const Sheaf *sheaf, CompareStyle style, Text *out) {
    switch (style.format) {
    case FORMAT_MARKDOWN: sheaf_write_markdown(sheaf, out); break;
    case FORMAT_HTML: sheaf_write_html(sheaf, out); break;
    default: sheaf_write_text(sheaf, style.width, out); break;
    }
}

void compare_write_languages(const Language *const *languages, uint32_t count, CompareStyle style,
                             Text *out) {
    Sheaf sheaf = {out->arena, style.locale,
                   .title = message_text(out->arena, style.locale, SAY(MSG_COMPARE_LANGUAGES))};
    Lineup lineup = {&sheaf, languages, count};
    lineup_add_rules(&lineup);
    lineup_add_precedence(&lineup);
    lineup_add_words(&lineup);
    lineup_add_constructs(&lineup);
    if (style.format != FORMAT_JSON) {
        compare_write_sheets(&sheaf, style, out);
        return;
    }
    cJSON *document = compare_document(out->arena, "languages");
    sheaf_add_to_json(&sheaf, document);
    json_write(document, true, out);
}
