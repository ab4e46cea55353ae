// educ compare, with no file: the languages side by side.
#include "tools/compare/compare.h"
#include "tools/compare/languages.h"

// Those that --lang names, or else all, with the rules that --with changes.
static Languages languages_to_show(const Call *call) {
    Languages all = {0}, shown = {0};
    for (const Language *const *known = call->languages; *known; known++)
        VEC_PUSH(call->arena, all, *known);
    Languages wanted = {0};
    VEC_EACH (const Language *, language, call->chosen)
        if (!is_stored_form(language))  // It has no rules to compare.
            VEC_PUSH(call->arena, wanted, language);
    wanted = wanted.count > 0 ? wanted : all;
    VEC_EACH (const Language *, language, wanted) {
        bool is_new = true;
        for (uint32_t i = 0; i < language_index; i++)
            is_new &= wanted.items[i] != language;
        if (is_new)
            VEC_PUSH(call->arena, shown, language_variant(call->arena, language, call->changes));
    }
    return shown;
}

Status compare_languages(const Call *call) {
    Languages languages = languages_to_show(call);
    Sheaf sheaf = {call->arena, call_locale(call),
                   .title = call_phrase(call, SAY(MSG_COMPARE_LANGUAGES))};
    Lineup lineup = {&sheaf, languages.items, languages.count};
    lineup_add_rules(&lineup);
    lineup_add_precedence(&lineup);
    lineup_add_words(&lineup);
    lineup_add_constructs(&lineup);
    if (call->format != FORMAT_JSON)
        return compare_write_sheets(call, &sheaf);
    cJSON *document = compare_document(call, "languages");
    sheaf_add_to_json(&sheaf, document);
    return compare_write_json(call, document);
}
