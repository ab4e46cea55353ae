// Input and output as Python, C, C++ and Java write them.
#include "core/syntax/recovery/constructs/scene.h"

#include <ctype.h>

static bool is_variable(Scene *s, Passage passage) {
    return match_all(s, passage, "NAME") || match_all(s, passage, "NAME [ ... ]");
}

// The statement that reads into `target`. Clears `is_sure` if it needs a type that is not known.
static const char *own_read(const Scene *s, Passage target, Type type, bool *is_sure) {
    if (!s->language->syntax.read_names_type)
        return own_call(s, TOKEN_READ, passage_text(s, target));
    type = type ? type : declared_type(s, target.from);
    *is_sure &= type > TYPE_VOID;
    const char *word = own_type(s, type > TYPE_VOID ? type : TYPE_INT);
    return own_call(s, TOKEN_READ,
                    string_format(s->arena, "%s, %s", word, passage_text(s, target)));
}

// `x = read("prompt")`, perhaps declaring `x` or converting what is read.
bool explain_read_as_value(Scene *s) {
    Passage target = part(s, 'd');
    Type type = has_part(s, 't') ? type_named(s, part(s, 't').from) : TYPE_UNKNOWN;
    const char *text = "";
    bool is_sure = true, declares = !is_variable(s, target);
    if (declares && !match_all(s, target, "VAR? x=TYPE? n=NAME :? y=TYPE?"))
        return false;
    if (declares)
        target = part(s, 'n');
    Type known = !declares          ? declared_type(s, target.from)
                 : has_part(s, 'x') ? type_named(s, part(s, 'x').from)
                 : has_part(s, 'y') ? type_named(s, part(s, 'y').from)
                                    : TYPE_UNKNOWN;
    is_sure = known ? !type || type == known : type != TYPE_UNKNOWN;
    type = known                                         ? known
           : type                                        ? type
           : language_has_type(s->language, TYPE_STRING) ? TYPE_STRING
                                                         : TYPE_INT;
    if (!language_has_type(s->language, type) && type == TYPE_STRING)
        return false;
    if (declares || !known)
        text = own_declaration(s, type, passage_text(s, target), "", "");
    if (has_part(s, 'p') && has_word(s, part(s, 'p'), "TEXT") && !strchr(part_text(s, 'p'), '%'))
        text = own_lines(s, text, own_call(s, TOKEN_PRINT, part_text(s, 'p')));
    else if (has_part(s, 'p'))
        is_sure &= match_all(s, part(s, 'p'), "TYPE");
    text = own_lines(s, text, own_read(s, target, type, &is_sure));
    show_own_form(s, report_whole(s, SAY(MSG_READ_AS_VALUE, s->title, own(s, TOKEN_READ))), text,
                  is_sure);
    return true;
}

// Whether a format holds only conversions and blanks, so that it says no more than the types do.
static bool is_plain_format(const char *text) {
    for (text += 1 + strspn(text + 1, " "); *text == '%'; text += 1 + strspn(text + 1, " ")) {
        text += 1 + strspn(text + 1, "l");
        if (*text != 'd' && *text != 'f')
            return false;
    }
    return string_equal(text, "\"");
}

// scanf's format and `&`, a type left out, or more variables than the language reads at once.
bool explain_read(Scene *s) {
    Passage list = part(s, 'a');
    bool has_format = word_is(s, list.from, "TEXT") && strchr(s->words[list.from].text, '%');
    bool is_sure = !has_format || is_plain_format(s->words[list.from].text);
    bool has_prompt = !has_format && word_is(s, list.from, "TEXT");
    bool has_address = has_word(s, list, "&"), is_own = part_word(s, 'k')->kind == TOKEN_READ;
    const char *text = "";
    if (has_format || has_prompt) {
        const char *first = passage_text(s, next_item(s, &list));
        text = has_prompt ? own_call(s, TOKEN_PRINT, first) : "";
    }
    if (passage_length(list) == 0 ||
        (has_format && is_own && !has_address && s->language->rules.formats.reads))
        return false;
    uint32_t count = 0;
    for (; passage_length(list) > 0; count++) {
        Passage target = next_item(s, &list);
        target.from += passage_length(target) > 0 && word_is(s, target.from, "&");
        if (!is_variable(s, target) ||
            (s->language->syntax.read_names_type && type_named(s, target.from)))
            return false;
        text = own_lines(s, text, own_read(s, target, TYPE_UNKNOWN, &is_sure));
    }
    const char *keyword = own(s, TOKEN_READ);
    Say say = SAY(MSG_READ_TAKES_ONE, s->title, keyword);
    if (has_format || has_address)
        say = SAY(MSG_FOREIGN_READ, s->title, keyword, "&");
    else if (has_prompt)
        say = SAY(MSG_READ_AS_VALUE, s->title, keyword);
    else if (s->language->syntax.read_names_type)
        say = SAY(MSG_READ_NEEDS_TYPE, s->title, keyword);
    else if (count == 1 || own_grammar_takes(s, own_call(s, TOKEN_READ, "a, b")))
        return false;
    show_own_form(s, report_whole(s, say), text, is_sure);
    return true;
}

typedef VEC(const char *) PrintedValues;

// The operator that joins texts, or "".
static const char *own_join(const Scene *s) {
    for (const OperatorRule *rule = s->language->rules.operators; rule->operators[0]; rule++)
        if (rule->operands == AS_TEXT)
            return own(s, rule->operators[0]);
    return "";
}

static const char *joined(const Scene *s, PrintedValues values, const char *between) {
    Text text = {.arena = s->arena};
    VEC_EACH (const char *, value, values)
        text_format(&text, "%s%s", text.length ? between : "", value);
    return text_string(&text);
}

// Statements that print the values with nothing between them.
static const char *own_print(const Scene *s, PrintedValues values, bool ends_line) {
    const PrintRule *rule = &s->language->rules.print;
    if (*rule->after)
        return own_call(s, TOKEN_PRINT,
                        joined(s, values, string_format(s->arena, " %s ", own_join(s))));
    const char *text = "";
    VEC_EACH (const char *, value, values)
        text = own_lines(s, text, own_call(s, TOKEN_PRINT, value));
    return ends_line ? own_lines(s, text, own_call(s, TOKEN_PRINT, "\"\\n\"")) : text;
}

// `cin >> a >> b` and `cout << a << endl`.
bool explain_stream(Scene *s) {
    bool reads = word_is(s, part(s, 'k').from, "cin"), is_sure = reads, ends_line = false;
    const char *text = "";
    PrintedValues values = {0};
    if (declared_type(s, part(s, 'k').from))
        return false;
    for (Passage rest = part(s, 'a'); rest.from < rest.to;) {
        Passage item = {rest.from, find_word(s, rest, "<<|>>")};
        rest.from = item.to + 1;
        ends_line = has_word(s, item, "endl");
        if (reads)
            text = own_lines(s, text, own_read(s, item, TYPE_UNKNOWN, &is_sure));
        else if (!ends_line || rest.from < rest.to)
            VEC_PUSH(s->arena, values, ends_line ? "\"\\n\"" : passage_text(s, item));
    }
    Say say = reads ? SAY(MSG_FOREIGN_READ, s->title, own(s, TOKEN_READ), ">>")
                    : SAY(MSG_FOREIGN_PRINT, s->title, "cout", own(s, TOKEN_PRINT));
    show_own_form(s, report_whole(s, say), reads ? text : own_print(s, values, ends_line), is_sure);
    return true;
}

// `System.out.println(x)` and `console.log(x)`.
bool explain_print_method(Scene *s) {
    bool ends_line = !word_is(s, part(s, 'k').from, "print|printf|write");
    const char *name = passage_text(s, (Passage){s->whole.from, part(s, 'k').to});
    TokenKind keyword =
        ends_line && has_token(s, TOKEN_PRINT_LINE) ? TOKEN_PRINT_LINE : TOKEN_PRINT;
    bool does_end_line = *rules_print(&s->language->rules, keyword)->after;
    const char *text = own_call(s, keyword, has_part(s, 'a') ? part_text(s, 'a') : "\"\"");
    if (ends_line && !does_end_line)
        text = own_lines(s, text, own_call(s, keyword, "\"\\n\""));
    bool is_sure = (ends_line || !does_end_line) && passage_length(part(s, 'a')) == 1 &&
                   !strchr(part_text(s, 'a'), '%');
    show_own_form(s, report_whole(s, SAY(MSG_FOREIGN_PRINT, s->title, name, own(s, keyword))), text,
                  is_sure);
    return true;
}

// Python's f"Hello, {name}".
bool explain_interpolation(Scene *s) {
    const SceneWord *literal = part_word(s, 'a');
    size_t length = strlen(literal->text);
    if (literal[-1].span.end != literal->span.start || length < 3 ||
        literal->text[length - 1] != *literal->text)
        return false;
    PrintedValues values = {0};
    bool is_sure = word_is(s, s->whole.to, ")|;|,") && s->whole.from > 0 &&
                   word_is(s, s->whole.from - 1, "(|=|,");
    for (const char *at = arena_copy(s->arena, literal->text + 1, length - 2); *at;) {
        int plain = (int)strcspn(at, "{");
        if (plain > 0 || values.count == 0)
            VEC_PUSH(s->arena, values, string_format(s->arena, "\"%.*s\"", plain, at));
        is_sure &= strcspn(at, "\"%}") >= (size_t)plain;
        at += plain;
        if (!*at++)
            break;
        int inside = (int)strcspn(at, ":}"), name = 0;
        while (isalnum((unsigned char)at[name]) || at[name] == '_')
            name++;
        is_sure &= name > 0 && at[name] == '}';
        VEC_PUSH(s->arena, values,
                 string_format(s->arena, name == inside ? "%.*s" : "(%.*s)", inside, at));
        at += strcspn(at, "}");
        at += *at == '}';
    }
    Diagnostic *error = report_whole(s, SAY(MSG_LACKS_INTERPOLATION, s->title));
    if (*own_join(s))
        show_own_form(s, error, joined(s, values, string_format(s->arena, " %s ", own_join(s))),
                      is_sure);
    else
        show_own_form(s, error, own_print(s, values, false), false);
    return true;
}
