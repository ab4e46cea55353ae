// Declarations in another order than the language's: `int a, b`, `var a: int`, `int[] v`, `let a`.
#include "core/syntax/recovery/constructs/scene.h"

static bool report_no_strings(const Scene *s) {
    diag_help(report_whole(s, SAY(MSG_LACKS_STRINGS, s->title)),
              SAY(MSG_STRING_BY_HAND, own(s, TOKEN_PRINT), own(s, TOKEN_CHAR)));
    return true;
}

// One declaration for each variable in `list`. The type, brackets and value are for those that have
// none of their own.
static bool report_declarations(Scene *s, Passage list, Type type, const char *brackets,
                                Passage value, Say say) {
    const char *text = "";
    bool is_sure = true;
    for (uint32_t count = 0; passage_length(list) > 0; count++) {
        Passage item = next_item(s, &list);
        if (!match_all(s, item, "n=NAME x=...? ASSIGN y=...") &&
            !match_all(s, item, "n=NAME x=...? y=NAME?"))
            return false;
        if (has_part(s, 'x') && !match_all(s, part(s, 'x'), "[ ...? ]"))
            return false;
        if (has_part(s, 'y') && !word_is(s, part(s, 'y').from - 1, "ASSIGN"))
            return false;
        Passage given = has_part(s, 'y') ? part(s, 'y') : value;
        Type its = type ? type : literal_type(s, given);
        if (its == TYPE_STRING && !language_has_type(s->language, its))
            return report_no_strings(s);
        bool is_inferred = s->language->printer->infers_types && passage_length(given) > 0;
        is_sure &= (its ? language_has_type(s->language, its) : is_inferred) &&
                   (count == 0 || passage_length(value) == 0);
        text = own_lines(s, text,
                         own_declaration(s, its || is_inferred ? its : TYPE_INT, part_text(s, 'n'),
                                         has_part(s, 'x') ? part_text(s, 'x') : brackets,
                                         passage_text(s, given)));
    }
    show_own_form(s, report_whole(s, say), text, is_sure);
    return true;
}

// The type comes first, or is left out after `var`.
bool explain_declaration(Scene *s) {
    Type type = has_part(s, 't') ? type_named(s, part(s, 't').from) : TYPE_UNKNOWN;
    Passage list = part(s, 'a'), rest = list;
    const char *brackets =
        has_part(s, 'b') ? string_format(s->arena, "[%s]", part_text(s, 'l')) : "";
    Say say = SAY(MSG_FOREIGN_DECLARATION, s->title);
    bool starts_with_type = !has_part(s, 'v'), wants_var = has_token(s, TOKEN_VAR);
    if (type == TYPE_STRING && !language_has_type(s->language, type) &&
        word_is(s, list.from, "NAME"))
        return report_no_strings(s);
    if (starts_with_type && !wants_var && !*brackets) {
        // The order is the language's own, so only a second name can be foreign.
        if (s->misfit != next_item(s, &rest).to || passage_length(rest) == 0)
            return false;
        say = SAY(MSG_ONE_NAME_EACH, s->title);
    } else if (!starts_with_type && wants_var && !type) {
        if (s->language->printer->infers_types || has_word(s, list, ":") || !has_word(s, list, "="))
            return false;
    }
    return report_declarations(s, list, type, brackets, (Passage){0}, say);
}

// `a, b: int`, which may go on with brackets and a value.
bool explain_declaration_after_name(Scene *s) {
    Passage rest = part(s, 'r'), brackets = {rest.from, rest.from};
    if (word_is(s, rest.from, "[") && has_part(s, 'r'))
        rest.from = brackets.to = after_group(s, rest.from);
    bool is_own = has_part(s, 'v') && part_word(s, 'v')->kind == TOKEN_VAR;
    bool has_several = has_word(s, part(s, 'a'), ",");
    if ((is_own && !has_several) ||
        (passage_length(rest) > 0 && !word_is(s, rest.from++, "ASSIGN")))
        return false;
    Say say = SAY(is_own ? MSG_ONE_NAME_EACH : MSG_FOREIGN_DECLARATION, s->title);
    return report_declarations(s, part(s, 'a'), type_named(s, part(s, 't').from),
                               passage_text(s, brackets), rest, say);
}

// `a + b = sum` and `5 = n`, as one writes them in mathematics.
bool explain_reversed_assignment(Scene *s) {
    Passage value = part(s, 'a');
    bool is_sum = word_is(s, value.from, "NAME") && word_is(s, value.from + 1, "+|-|*|/") &&
                  !word_is(s, value.to - 1, "+|-|*|/");
    if (s->misfit > value.to || !declared_type(s, part(s, 'n').from) ||
        !(is_sum ? declared_type(s, value.from) : literal_type(s, value)))
        return false;
    show_own_form(s, report_whole(s, SAY(MSG_REVERSED_ASSIGNMENT, own(s, TOKEN_ASSIGN))),
                  string_format(s->arena, "%s %s %s;", part_text(s, 'n'), own(s, TOKEN_ASSIGN),
                                part_text(s, 'a')),
                  false);
    return true;
}
