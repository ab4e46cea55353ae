// Tests and blocks as Python, Pascal and Portugol write them: `if x:`, `se x entao ... fimse`.
#include "core/syntax/recovery/constructs/scene.h"

#define CLOSERS "fimse|fim_se|fimpara|fim_para|fimenquanto|fim_enquanto|endif|endwhile|endfor"

static bool body_is_marked(const Scene *s) {
    return word_is(s, s->whole.to, "BEGIN|begin");
}

// The block that follows or, without one, the rest of the line and the lines indented under it.
Passage body_of_header(const Scene *s) {
    Passage body = {s->whole.to, s->whole.to};
    if (s->words[body.from].kind == TOKEN_BEGIN)
        return (Passage){body.from, after_group(s, body.from)};
    uint32_t indent = s->words[s->whole.from].indent;
    while (body.to < s->count && s->words[body.to].kind != TOKEN_END &&
           (!s->words[body.to].starts_line || s->words[body.to].indent > indent))
        body.to = after_group(s, body.to);
    return body;
}

// Whether a word such as `fimse`, or an end with no beginning, closes the body.
static bool has_closer(const Scene *s, Passage body) {
    const SceneWord *next = &s->words[body.to];
    return next->indent == s->words[s->whole.from].indent &&
           (word_is(s, body.to, CLOSERS) ||
            (next->kind == TOKEN_END && s->words[s->count].depth < 0));
}

// As show_own_form, but a body that was marked in a foreign way gets the language's own marks.
void show_own_header(const Scene *s, Diagnostic *error, const char *header, bool is_sure) {
    Passage body = body_of_header(s);
    bool is_closed = has_closer(s, body);
    if (body_is_marked(s) || (!has_part(s, 'o') && !is_closed)) {
        show_own_form(s, error, header, is_sure);
        return;
    }
    // Only after a colon does indentation alone tell where a block ends.
    bool end_is_known =
        is_closed || word_is(s, s->whole.to - 1, ":") || word_is(s, body.to, "ELSE");
    bool is_one_line = !s->words[body.from].starts_line;
    if (!is_sure || !end_is_known || passage_length(body) == 0 ||
        (is_one_line && has_word(s, body, "ELSE|" CLOSERS))) {
        show_own_form(s, error, own_block(s, header, "..."), false);
        return;
    }
    show_own_form(s, error, string_format(s->arena, "%s %s", header, own(s, TOKEN_BEGIN)), true);
    const SceneWord *last = &s->words[body.to - 1];
    if (!is_closed) {
        // The end goes after any comment on the body's last line.
        const char *rest = s->list->source->text + last->span.end;
        uint32_t skipped = last[1].starts_line ? (uint32_t)strcspn(rest, "\n") : 0;
        diag_fix(error, span_at(last->span.end + skipped),
                 own_lines(s, " ", own(s, TOKEN_END)) + 1);
    } else if (last[1].kind != TOKEN_END) {
        diag_fix(error, last[1].span, own(s, TOKEN_END));
    }
}

static Diagnostic *report_block(const Scene *s, const char *foreign) {
    return report_whole(
        s, SAY(MSG_FOREIGN_BLOCK, s->title, foreign, own(s, TOKEN_BEGIN), own(s, TOKEN_END)));
}

bool explain_test_header(Scene *s) {
    Passage condition = unbracketed(s, part(s, 'c'));
    uint32_t keyword = part(s, 'k').from;
    TokenKind opener = part_word(s, 'o')->kind;
    bool is_own_word = opener != TOKEN_NAME && opener != TOKEN_COLON && opener != TOKEN_DO;
    if (is_own_word || has_word(s, condition, "?|CASE") ||
        !own_grammar_takes(s, own_block(s, own_test(s, TOKEN_WHILE, "x"), "")))
        return false;
    TokenKind kind = word_is(s, keyword, "WHILE")                     ? TOKEN_WHILE
                     : word_is(s, keyword, "IF") && !has_part(s, 'e') ? TOKEN_IF
                                                                      : TOKEN_ELSE_IF;
    show_own_header(s, report_block(s, part_text(s, 'o')),
                    own_test(s, kind, passage_text(s, condition)), true);
    return true;
}

bool explain_else_header(Scene *s) {
    Passage body = body_of_header(s);
    if (!has_part(s, 'o') && (body_is_marked(s) || !word_is(s, body.to, CLOSERS) ||
                              s->words[body.to].kind != TOKEN_NAME))
        return false;
    const char *foreign = has_part(s, 'o') ? part_text(s, 'o') : s->words[body.to].text;
    show_own_header(s, report_block(s, foreign), own(s, TOKEN_ELSE), true);
    return true;
}

// Nobody can tell whether the condition is one more test, or only says what is left.
bool explain_else_with_test(Scene *s) {
    Passage condition = unbracketed(s, part(s, 'c'));
    bool is_bare = word_is(s, condition.from - 1, "ELSE");
    bool is_test =
        !is_bare || (!word_is(s, condition.from, "IF") && !word_is(s, condition.from + 1, "(") &&
                     has_word(s, condition, "<|>|<=|>=|==|!=|<>"));
    if (!is_test || s->misfit > part(s, 'c').from)
        return false;
    Diagnostic *error = report_whole(s, SAY(MSG_ELSE_WITH_TEST, own(s, TOKEN_ELSE)));
    diag_help(error, SAY(MSG_DROP_TEST_OR_ELSE_IF,
                         own_test(s, TOKEN_ELSE_IF, passage_text(s, condition))));
    return true;
}

bool explain_case_list(Scene *s) {
    if (s->misfit != part(s, 'a').to)
        return false;
    Diagnostic *error = report_whole(s, SAY(MSG_SEVERAL_IN_CASE, s->title, own(s, TOKEN_CASE)));
    diag_help(error, SAY(MSG_CASE_FOR_EACH_VALUE, own(s, TOKEN_CASE), own(s, TOKEN_IF)));
    return true;
}
