// The loops of C, Python, Pascal and Portugol. A header is first understood, and then written anew.
#include "core/syntax/recovery/constructs/scene.h"

#include <stdlib.h>

enum { MOST_DIGITS = 9 };  // Of a number that is safe to add 1 to.

typedef struct ForeignCount {
    const char *origin;  // The language that it comes from.
    uint32_t counter;
    Type declared_as;            // TYPE_UNKNOWN if the header declares nothing.
    Passage start, limit, step;  // No start means 0, and no step 1. The step has no sign.
    bool goes_down, includes_limit;
} ForeignCount;

static bool is_number(const Scene *s, Passage passage) {
    return literal_type(s, passage) == TYPE_INT &&
           strlen(s->words[passage.to - 1].text) <= MOST_DIGITS;
}

static bool may_change(const Scene *s, uint32_t name, Passage body) {
    bool is_reading = false;
    for (uint32_t at = body.from; at < body.to; at++) {
        is_reading = word_is(s, at, "READ|cin") || (is_reading && !starts_statement(s, at));
        if (!string_equal(s->words[at].text, s->words[name].text))
            continue;
        bool is_in_list = starts_statement(s, at) && word_is(s, at + 1, ",");
        if (is_reading || is_in_list || word_is(s, at + 1, "ASSIGN|+=|-=|*=|/=|++|--|FROM|in") ||
            word_is(s, at - 1, "++|--"))
            return true;
    }
    return false;
}

static bool has_call(const Scene *s, Passage body) {
    for (uint32_t at = body.from; at < body.to; at++)
        if (s->words[at].kind == TOKEN_NAME && word_is(s, at + 1, "("))
            return true;
    return false;
}

// Whether it is plain arithmetic on integers that nothing in `body` changes. Only then is it all
// the same whether a limit is worked out once, and whether it is `< n` or `<= n - 1`.
static bool is_steady(const Scene *s, Passage value, Passage body) {
    for (uint32_t at = value.from; at < value.to; at++) {
        if (s->words[at].kind == TOKEN_INT_LITERAL || word_is(s, at, "+|-|*|(|)"))
            continue;
        if (s->words[at].kind != TOKEN_NAME || declared_type(s, at) != TYPE_INT ||
            may_change(s, at, body) || (s->language->printer->has_globals && has_call(s, body)))
            return false;
    }
    return true;
}

static const char *moved_limit(const Scene *s, Passage limit, int by) {
    const char *text = passage_text(s, limit);
    if (by == 0)
        return text;
    if (is_number(s, limit)) {
        long size = strtol(s->words[limit.to - 1].text, NULL, 10);
        return diag_number(s->list, (passage_length(limit) == 2 ? -size : size) + by);
    }
    if (passage_length(limit) > 2 &&
        passage_reads(s, (Passage){limit.to - 2, limit.to}, by > 0 ? "-1" : "+1"))
        return passage_text(s, (Passage){limit.from, limit.to - 2});
    return string_format(s->arena, "%s %c 1", text, by > 0 ? '+' : '-');
}

static const char *own_true(const Scene *s) {
    return has_token(s, TOKEN_TRUE) ? own(s, TOKEN_TRUE) : "1";
}

static const char *own_loop(const Scene *s, const char *start, const char *test,
                            const char *update) {
    return OWN_FILL(s, s->language->printer->forms.loop, {"start", start}, {"condition", test},
                    {"update", update});
}

// Whether the language has C's loop, and lets it leave out the parts that are empty here.
static bool has_loop_for(const Scene *s, const char *const parts[3]) {
    const char *header =
        own_loop(s, *parts[0] ? "i = 0" : "", *parts[1] ? "i" : "", *parts[2] ? "i = 0" : "");
    return *header && own_grammar_takes(s, own_block(s, header, ""));
}

// The three parts of a loop as C has them. A language with no such loop has `while`.
static void show_three_parts(const Scene *s, Diagnostic *error, const char *before,
                             const char *const parts[3], bool is_sure) {
    if (has_loop_for(s, parts)) {
        show_own_header(s, error, own_lines(s, before, own_loop(s, parts[0], parts[1], parts[2])),
                        is_sure);
        return;
    }
    const char *loop = own_block(s, own_test(s, TOKEN_WHILE, *parts[1] ? parts[1] : own_true(s)),
                                 *parts[2] ? string_format(s->arena, "... %s;", parts[2]) : "...");
    const char *start = *parts[0] ? string_format(s->arena, "%s;", parts[0]) : "";
    show_own_form(s, error, own_lines(s, before, own_lines(s, start, loop)), false);
}

static Diagnostic *report_loop(const Scene *s, const char *origin, bool has_such_loop) {
    return report_whole(s, has_such_loop ? SAY(MSG_FOREIGN_LOOP, s->title, origin)
                                         : SAY(MSG_LACKS_SUCH_LOOP, s->title, part_text(s, 'k'),
                                               own(s, TOKEN_WHILE)));
}

static bool explain_count(Scene *s, ForeignCount loop, bool is_sure) {
    const Printer *printer = s->language->printer;
    const char *counter = s->words[loop.counter].text;
    const char *start = passage_length(loop.start) ? passage_text(s, loop.start) : "0";
    const char *step = passage_length(loop.step) ? passage_text(s, loop.step) : "1";
    Type known = declared_type(s, loop.counter);
    bool declares = loop.declared_as || !known;
    bool declares_in_header = declares && printer->forms.count && printer->forms.declaring_count;
    Type type = loop.declared_as ? loop.declared_as : known ? known : TYPE_INT;
    const char *before =
        known || declares_in_header ? "" : own_declaration(s, type, counter, "", "");
    Passage body = body_of_header(s);
    is_sure &= type == TYPE_INT && (!known || !declares || declares_in_header) &&
               passage_length(body) > 0 && is_steady(s, loop.limit, body) &&
               !has_word(s, loop.limit, counter) && !may_change(s, loop.counter, body) &&
               (!passage_length(loop.step) || is_number(s, loop.step));

    if (!printer->forms.count) {
        const char *parts[] = {
            string_format(s->arena, "%s = %s", counter, start),
            string_format(s->arena, "%s %c%s %s", counter, loop.goes_down ? '>' : '<',
                          loop.includes_limit ? "=" : "", passage_text(s, loop.limit)),
            string_format(s->arena, "%s = %s %c %s", counter, counter, loop.goes_down ? '-' : '+',
                          step)};
        show_three_parts(s, report_loop(s, loop.origin, printer->forms.loop), before, parts,
                         is_sure);
        return true;
    }
    int further = loop.includes_limit - printer->count_includes_limit;
    if (loop.goes_down)
        step = string_format(s->arena, passage_length(loop.step) > 1 ? "-(%s)" : "-%s", step);
    const char *header =
        OWN_FILL(s, declares_in_header ? printer->forms.declaring_count : printer->forms.count,
                 {"type", own_type(s, type)}, {"counter", counter}, {"start", start},
                 {"limit", moved_limit(s, loop.limit, loop.goes_down ? -further : further)},
                 {"step", string_equal(step, "1") ? "" : step});
    Diagnostic *error = report_loop(s, loop.origin, true);
    diag_help(error, SAY(printer->count_includes_limit ? MSG_LIMIT_INCLUDED : MSG_LIMIT_EXCLUDED));
    show_own_header(s, error, own_lines(s, before, header), is_sure);
    return true;
}

static void take_step(const Scene *s, ForeignCount *loop, Passage step) {
    bool is_negative = passage_length(step) == 2 && word_is(s, step.from, "-");
    loop->goes_down ^= is_negative;
    loop->step = (Passage){step.from + is_negative, step.to};
}

// `i++`, `i += 2` and `i = i + 2` all leave the variable in part `m`, and the step in part `z`.
static bool match_update(Scene *s, Passage update) {
    return match_all(s, update, "m=NAME y=++|-- z=NAME?") ||
           match_all(s, update, "y=++|-- m=NAME z=NAME?") ||
           match_all(s, update, "m=NAME y=+=|-= z=...") ||
           (match_all(s, update, "m=NAME = x=NAME y=+|- z=...") &&
            string_equal(part_text(s, 'm'), part_text(s, 'x')));
}

bool explain_three_part_loop(Scene *s) {
    const Forms *forms = &s->language->printer->forms;
    const char *parts[] = {part_text(s, 'a'), part_text(s, 'b'), part_text(s, 'c')};
    bool has_counter = match_all(s, part(s, 'a'), "v=VAR? t=TYPE? n=NAME :? u=TYPE? ASSIGN s=...");
    ForeignCount loop = {"C", part(s, 'n').from, .start = part(s, 's')};
    if (has_counter && (has_part(s, 'v') || has_part(s, 't')))
        loop.declared_as = has_part(s, 't')   ? type_named(s, part(s, 't').from)
                           : has_part(s, 'u') ? type_named(s, part(s, 'u').from)
                                              : TYPE_INT;
    bool is_own_shape =
        forms->loop && passage_reads(s, s->whole, own_loop(s, parts[0], parts[1], parts[2]));
    bool has_test = has_word(s, part(s, 'b'), "<|<=|>|>=|!=|<>|==");
    if (is_own_shape ? !loop.declared_as || s->misfit != part(s, 'a').from
                     : has_part(s, 'b') && !has_test)
        return false;

    const char *counter = part_text(s, 'n');
    bool steps = match_update(s, part(s, 'c'));
    if (!forms->loop && has_counter && steps && string_equal(counter, part_text(s, 'm')) &&
        match_all(s, part(s, 'b'), "x=NAME w=<|<=|>|>= l=...") &&
        string_equal(counter, part_text(s, 'x')) && !has_word(s, part(s, 'l'), "&&|and|or|&")) {
        loop.limit = part(s, 'l');
        loop.includes_limit = part_text(s, 'w')[1] == '=';
        loop.goes_down = *part_text(s, 'y') == '-';
        take_step(s, &loop, part(s, 'z'));
        if (loop.goes_down == (*part_text(s, 'w') == '>'))
            return explain_count(s, loop, !has_word(s, loop.start, ","));
    }

    if (steps && !word_is(s, part(s, 'y').from, "+|-"))
        parts[2] = string_format(
            s->arena, passage_length(part(s, 'z')) > 1 ? "%s = %s %c (%s)" : "%s = %s %c %s",
            part_text(s, 'm'), part_text(s, 'm'), *part_text(s, 'y'),
            has_part(s, 'z') ? part_text(s, 'z') : "1");
    if (has_counter)
        parts[0] = string_format(s->arena, "%s = %s", counter, part_text(s, 's'));
    Type known = has_counter ? declared_type(s, loop.counter) : TYPE_UNKNOWN;
    const char *before =
        loop.declared_as && !known ? own_declaration(s, loop.declared_as, counter, "", "") : "";
    Diagnostic *error = is_own_shape
                            ? report_whole(s, SAY(MSG_DECLARED_IN_HEADER, s->title, counter))
                            : report_loop(s, "C", forms->loop);
    // A counter that hid another variable cannot simply become that variable.
    bool is_sure = !(loop.declared_as && known) && !has_word(s, part(s, 'a'), ",") &&
                   !has_word(s, part(s, 'c'), ",");
    show_three_parts(s, error, before, parts, is_sure);
    return true;
}

// Languages differ on what a counter holds after its loop.
static bool counter_is_read_later(const Scene *s) {
    Passage rest = {body_of_header(s).to, s->count};
    for (uint32_t at = rest.from;
         at < rest.to && s->words[at].depth >= (s->words[s->whole.from].depth > 0); at++)
        if (string_equal(s->words[at].text, part_text(s, 'n')))
            return !word_is(s, at + 1, "ASSIGN|FROM|in");
    return false;
}

bool explain_range_loop(Scene *s) {
    ForeignCount loop = {"Python", part(s, 'n').from,
                         .declared_as =
                             has_part(s, 't') ? type_named(s, part(s, 't').from) : TYPE_UNKNOWN};
    Passage arguments = part(s, 'a');
    loop.limit = next_item(s, &arguments);
    if (passage_length(arguments) > 0) {
        loop.start = loop.limit;
        loop.limit = next_item(s, &arguments);
        take_step(s, &loop, arguments);
    }
    return explain_count(s, loop, !counter_is_read_later(s));
}

bool explain_from_to_loop(Scene *s) {
    s->whole.to -= has_part(s, 'e');
    ForeignCount loop = {word_is(s, part(s, 'w').from, "to|downto") ? "Pascal" : "Portugol",
                         part(s, 'n').from,
                         has_part(s, 't') ? type_named(s, part(s, 't').from) : TYPE_UNKNOWN,
                         part(s, 'a'),
                         part(s, 'b'),
                         .goes_down = word_is(s, part(s, 'w').from, "downto"),
                         .includes_limit = true};
    if (match_all(s, part(s, 'b'), "l=... STEP z=...")) {
        loop.limit = part(s, 'l');
        take_step(s, &loop, part(s, 'z'));
    }
    // In the language's own header, the mistake is in one of the values.
    bool is_own = part_word(s, 'k')->kind == TOKEN_FOR && part_word(s, 'w')->kind == TOKEN_TO &&
                  part_word(s, 'n')[1].kind == TOKEN_FROM && part(s, 'n').from == part(s, 'k').to;
    if (is_own && (!has_part(s, 'o') || s->misfit != part(s, 'o').from))
        return false;
    return explain_count(s, loop, !counter_is_read_later(s));
}

bool explain_for_each(Scene *s) {
    const Forms *forms = &s->language->printer->forms;
    if (s->language->rules.arrays == ARRAYS_NONE)
        return explain_array(s);
    const char *last = s->language->printer->count_includes_limit ? "n - 1" : "n";
    const char *header =
        forms->count  ? OWN_FILL(s, forms->count, {"counter", "i"}, {"start", "0"}, {"limit", last})
        : forms->loop ? own_loop(s, "i = 0", "i < n", "i = i + 1")
                      : own_test(s, TOKEN_WHILE, "i < n");
    const char *body =
        string_format(s->arena, "%s = %s[i]; ...%s", part_text(s, 'n'), part_text(s, 'a'),
                      forms->count || forms->loop ? "" : " i = i + 1;");
    diag_help(report_whole(s, SAY(MSG_LACKS_FOR_EACH, s->title, part_text(s, 'a'))),
              SAY(MSG_OWN_FORM_IS_LIKE, own_block(s, header, body)));
    return true;
}

static bool has_test_at_end(const Scene *s) {
    const char *body = own_block(s, own(s, TOKEN_DO), ""), *test = own_test(s, TOKEN_WHILE, "x");
    return has_token(s, TOKEN_DO) &&
           own_grammar_takes(s, string_format(s->arena, "%s %s;", body, test));
}

static void report_own_test_at_end(const Scene *s, const char *test) {
    Diagnostic *error = report_whole(
        s, SAY(MSG_FOREIGN_TEST_AT_END, s->title, part_text(s, 'k'), part_text(s, 'w')));
    if (word_is(s, s->whole.to, "BEGIN") && word_is(s, part(s, 'w').from, "WHILE")) {
        diag_fix(error, part_word(s, 'k')->span, own(s, TOKEN_DO));
        diag_fix(error, part_word(s, 'w')->span, own(s, TOKEN_WHILE));
        return;
    }
    const char *body = own_block(s, own(s, TOKEN_DO), "...");
    show_own_form(s, error, string_format(s->arena, "%s %s;", body, own_test(s, TOKEN_WHILE, test)),
                  false);
}

static void report_no_test_at_end(const Scene *s, const char *test) {
    const char *flag = diag_phrase(s->list, SAY(MSG_NAME_OF_LOOP_FLAG));
    const char *start = own_declaration(s, TYPE_BOOL, flag, "", own_true(s));
    const char *loop = own_block(s, own_test(s, TOKEN_WHILE, flag),
                                 string_format(s->arena, "... %s = %s;", flag, test));
    Diagnostic *error = report_whole(s, SAY(MSG_LACKS_TEST_AT_END, s->title, part_text(s, 'k'),
                                            part_text(s, 'w'), own(s, TOKEN_WHILE)));
    diag_help(error, SAY(MSG_TEST_AT_END_BY_HAND, string_format(s->arena, "%s %s", start, loop)));
}

// `do ... while (c)` and `repeat ... until c`.
bool explain_test_at_end(Scene *s) {
    s->whole.to = part(s, 'k').to;
    if (word_is(s, s->whole.to, "ASSIGN|(|[") || word_is(s, s->whole.to + 1, "FROM"))
        return false;
    s->whole.to += word_is(s, s->whole.to, ":");
    uint32_t closer = body_of_header(s).to, end;
    if (!word_is(s, closer, "WHILE|until|ate|até"))
        closer = find_word(s, (Passage){s->whole.to, s->count}, "until|ate|até");
    if (!match_at(s, closer, "w=WHILE|until|ate|até que? c=... ;? $", &end))
        return false;
    const char *test = passage_text(s, unbracketed(s, part(s, 'c')));
    bool is_until = !word_is(s, closer, "WHILE");
    if (is_until)
        test = string_format(s->arena, "%s (%s)", own(s, TOKEN_NOT), test);
    if (!has_test_at_end(s))
        report_no_test_at_end(s, test);
    else if (is_until || part_word(s, 'k')->kind != TOKEN_DO)
        report_own_test_at_end(s, test);
    else
        return false;
    return true;
}
