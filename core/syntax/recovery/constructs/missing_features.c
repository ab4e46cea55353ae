// What the language cannot do at all. Each error says what to do instead, and offers no edit.
#include "core/syntax/recovery/constructs/scene.h"

static bool report_lack(const Scene *s, Say lack, Say instead) {
    diag_help(report_whole(s, lack), instead);
    return true;
}

// A word that the language reserves, or that the program declares, is not foreign.
static bool is_foreign(const Scene *s, char letter) {
    return part_word(s, letter)->kind == TOKEN_NAME && !declared_type(s, part(s, letter).from);
}

bool explain_array(Scene *s) {
    if (s->language->rules.arrays != ARRAYS_NONE ||
        (word_is(s, s->whole.to - 1, "[") && !word_is(s, after_group(s, s->whole.to - 1) - 1, "]")))
        return false;
    return report_lack(s, SAY(MSG_LACKS_ARRAYS, s->title), SAY(MSG_ARRAY_BY_HAND));
}

bool explain_matrix(Scene *s) {
    if (s->language->rules.arrays == ARRAYS_NONE)
        return explain_array(s);
    uint32_t second_index = has_part(s, 'a') ? part(s, 'a').to : s->whole.to - 1;
    if (s->misfit != second_index && !(has_part(s, 't') && s->misfit == s->whole.from))
        return false;
    if (!has_part(s, 'a'))
        s->whole.to = after_group(s, s->whole.to - 1);
    const char *name = type_named(s, part(s, 'n').from) ? "m" : part_text(s, 'n');
    return report_lack(s, SAY(MSG_LACKS_MATRICES, s->title), SAY(MSG_MATRIX_BY_HAND, name));
}

bool explain_member(Scene *s) {
    const SceneWord *member = part_word(s, 'm');
    uint32_t at = part(s, 'm').from;
    if (member[-1].span.end != member->span.start || member[-2].span.end != member[-1].span.start)
        return false;
    const char *owner = word_is(s, s->whole.from, "NAME") ? part_text(s, 'n') : "v";
    Say instead = SAY(MSG_MEMBER_BY_HAND);
    if (word_is(s, at, "length|size|len|count|tamanho|comprimento"))
        instead = SAY(MSG_LENGTH_BY_HAND, owner);
    else if (word_is(s, at, "append|push|add|push_back") &&
             s->language->rules.arrays != ARRAYS_NONE)
        instead = SAY(MSG_APPEND_BY_HAND, owner);
    else if (word_is(s, at, "equals"))
        instead = SAY(MSG_OWN_FORM_IS_LIKE, string_format(s->arena, "%s == \"...\"", owner));
    else if (word_is(s, at, "pow|sqrt") && has_token(s, TOKEN_POWER))
        instead = SAY(MSG_OWN_FORM_IS_LIKE, string_format(s->arena, "x %s %s", own(s, TOKEN_POWER),
                                                          word_is(s, at, "pow") ? "y" : "0.5"));
    else if (word_is(s, at, "nextint|nextline|nextdouble|nextfloat|readline"))
        instead = SAY(MSG_READ_AS_VALUE, s->title, own(s, TOKEN_READ));
    const char *written = passage_text(s, (Passage){at - 1, at + 1});
    return report_lack(s, SAY(MSG_LACKS_MEMBERS, s->title, written), instead);
}

// A call, or a definition, in a language without functions. A keyword that is misspelt or foreign
// looks like a call too, but starts a statement that is then no call.
bool explain_call(Scene *s) {
    uint32_t name = part(s, 'n').from;
    bool is_definition = name > s->whole.from;
    if (s->language->printer->forms.function || !is_foreign(s, 'n'))
        return false;
    if (!is_definition &&
        (s->misfit != name + 1 || (starts_statement(s, name) && !word_is(s, name + 2, ")"))))
        return false;
    return report_lack(s, SAY(MSG_LACKS_FUNCTIONS, s->title, part_text(s, 'n')),
                       SAY(MSG_FUNCTION_BY_HAND));
}

static const char *own_choice(const Scene *s, const char *test, const char *first,
                              const char *other) {
    return string_format(s->arena, "%s %s", own_block(s, own_test(s, TOKEN_IF, test), first),
                         other);
}

bool explain_switch(Scene *s) {
    if (has_token(s, TOKEN_SWITCH) || !is_foreign(s, 'k') ||
        !word_is(s, part(s, 'x').from, "(|NAME"))
        return false;
    const char *subject = passage_text(s, unbracketed(s, part(s, 'x')));
    const char *second = own_test(s, TOKEN_ELSE_IF, string_format(s->arena, "%s == 2", subject));
    const char *chain = own_choice(s, string_format(s->arena, "%s == 1", subject), "...",
                                   own_block(s, second, "..."));
    return report_lack(s, SAY(MSG_LACKS_SWITCH, s->title, part_text(s, 'k')),
                       SAY(MSG_OWN_FORM_IS_LIKE, chain));
}

// C's `c ? a : b`, and Python's `a if c else b`.
bool explain_ternary(Scene *s) {
    uint32_t mark = s->whole.from, start = mark;
    if (s->misfit != mark || starts_statement(s, mark) || word_is(s, mark - 1, "ELSE"))
        return false;
    while (!starts_statement(s, start))
        start--;
    // Where it is all the value of an assignment, the example can be the student's own.
    uint32_t assign = find_word(s, (Passage){start, mark}, "ASSIGN");
    const char *target = "x", *test = "...", *first = "...", *second = "...";
    Passage before = {assign + 1, mark};
    if (assign > start && assign < mark && match_all(s, before, "...")) {
        bool has_type_after = assign > start + 2 && word_is(s, assign - 2, ":");
        target = word_is(s, start, "TYPE|VAR") ? s->words[assign - (has_type_after ? 3 : 1)].text
                                               : passage_text(s, (Passage){start, assign});
        test = has_part(s, 'k') ? part_text(s, 'c') : passage_text(s, before);
        first = has_part(s, 'k') ? passage_text(s, before) : part_text(s, 'a');
        second = part_text(s, 'b');
    }
    const char *other =
        own_block(s, own(s, TOKEN_ELSE), string_format(s->arena, "%s = %s;", target, second));
    const char *choice =
        own_choice(s, test, string_format(s->arena, "%s = %s;", target, first), other);
    s->whole.to = part(s, 'b').to;
    return report_lack(s, SAY(MSG_LACKS_TERNARY, s->title, own(s, TOKEN_IF), own(s, TOKEN_ELSE)),
                       SAY(MSG_OWN_FORM_IS_LIKE, choice));
}

static bool report_absent_word(const Scene *s, Message message) {
    return is_foreign(s, 'k') &&
           report_whole(s, SAY(message, s->title, part_text(s, 'k'), own(s, TOKEN_IF)));
}

bool explain_record(Scene *s) {
    return report_absent_word(s, word_is(s, s->whole.from, "enum") ? MSG_LACKS_CONSTANTS
                                                                   : MSG_LACKS_RECORDS);
}

bool explain_constant(Scene *s) {
    return report_absent_word(s, MSG_LACKS_CONSTANTS);
}

bool explain_try(Scene *s) {
    return report_absent_word(s, MSG_LACKS_EXCEPTIONS);
}

// `a, b = b, a` and `a = b = 0`.
bool explain_joint_assignment(Scene *s) {
    uint32_t first = s->whole.from;
    if (s->misfit != first + (word_is(s, first + 1, ",") ? 1 : 3))
        return false;
    return report_lack(s, SAY(MSG_LACKS_JOINT_ASSIGNMENT, s->title), SAY(MSG_ASSIGN_ONE_BY_ONE));
}

bool explain_global(Scene *s) {
    uint32_t first = s->whole.from;
    if (s->language->printer->has_globals || !has_token(s, TOKEN_ENTRY) || s->misfit != first ||
        s->words[first].depth != 0 || s->words[s->count].depth != 0 || word_is(s, s->whole.to, "("))
        return false;
    return report_lack(s, SAY(MSG_LACKS_GLOBALS, s->title),
                       SAY(MSG_GLOBAL_BY_HAND, part_text(s, 'n')));
}
