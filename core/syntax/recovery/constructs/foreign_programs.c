// The shape of a program: its language, its entry point, its functions, and what stands where.
#include "core/syntax/recovery/constructs/scene.h"

// A file is in one of these languages if it matches both patterns somewhere.
static const struct {
    const char *title, *first, *second;
    bool is_unmarked;  // Its words are those of many languages, but it has no `;` or block marks.
} signatures[] = {
    {"Portugol Studio", "^ k=programa BEGIN", "funcao", false},
    {"Portugol (VisuAlg)", "^ k=algoritmo", "^ inicio|início|fimalgoritmo", false},
    {"Pascal", "^ k=program NAME", "^ begin", false},
    {"Pascal", "^ k=writeln|write|readln", "^ end .", false},
    {"Java", "k=class NAME|ENTRY BEGIN", "static void main", false},
    {"C++", "^ int|void main (", "k=cout|cin <<|>>", false},
    {"C", "^ int|void main (", "k=printf|scanf|puts (", false},
    {"Python", "^ def|if|for|while ... : $", "^ k=print (", true},
    {"Python", "= int|float? (? k=input (", "^ print (", true},
    {"Python", "^ NAME = ... $ NAME|print", "^ k=print (", true},
};

static bool has_own(const Scene *s, TokenKind kind) {
    for (uint32_t at = 0; at < s->count; at++)
        if (s->words[at].kind == kind)
            return true;
    return false;
}

static bool bears_signature(Scene *s, size_t row) {
    bool is_unmarked = signatures[row].is_unmarked;
    if (is_unmarked && (has_own(s, TOKEN_SEMICOLON) || has_own(s, TOKEN_BEGIN)))
        return false;
    return match_anywhere(s, signatures[row].first) && match_anywhere(s, signatures[row].second) &&
           (is_unmarked || part_word(s, 'k')->kind == TOKEN_NAME);
}

bool explain_foreign_program(Scene *s) {
    if (has_own(s, TOKEN_PROGRAM))
        return false;
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (!bears_signature(s, i))
            continue;
        s->whole = (Passage){0, 1};
        Diagnostic *error =
            report_whole(s, SAY(MSG_FOREIGN_PROGRAM, signatures[i].title, s->title));
        const char *body = own_call(s, TOKEN_PRINT, "\"...\"");
        if (!type_in(TYPE_VOID, s->language->rules.entry.results))
            body = string_format(s->arena, "%s %s 0;", body, own(s, TOKEN_RETURN));
        diag_help(error, SAY(MSG_PROGRAM_SHAPE, s->title, own_program(s, body)));
        return true;
    }
    return false;
}

bool explain_import(Scene *s) {
    if (part_word(s, 'k')[1].kind == TOKEN_ASSIGN || part_word(s, 'k')[1].kind == TOKEN_LPAREN)
        return false;
    const char *word = word_is(s, s->whole.from, "from") ? "import" : part_text(s, 'k');
    diag_help(report_whole(s, SAY(MSG_LACKS_LIBRARIES, s->title, word)),
              SAY(MSG_REMOVE_IMPORT, own(s, TOKEN_PRINT), own(s, TOKEN_READ)));
    return true;
}

// Takes in a result type after the parameters. Returns the result, wherever it was written.
static Type take_result(Scene *s) {
    uint32_t end;
    const char *pattern = has_part(s, 'o') ? "t=TYPE o=:?" : "- > t=TYPE o=:?";
    Scene trial = *s;
    if (!s->words[s->whole.to].starts_line && match_at(&trial, s->whole.to, pattern, &end)) {
        *s = trial;
        s->whole.to = end;
    }
    for (const char *letter = "tu"; *letter; letter++)
        if (has_part(s, *letter))
            return type_named(s, part(s, *letter).from);
    return TYPE_UNKNOWN;
}

static bool has_body(const Scene *s) {
    return word_is(s, s->whole.to, "BEGIN") || has_part(s, 'o');
}

bool explain_entry(Scene *s) {
    bool has_parameters = s->whole.to > part(s, 'n').to;
    Type result = take_result(s);
    if (s->words[s->whole.from].depth != 0 || !has_body(s))
        return false;
    if (!has_token(s, TOKEN_ENTRY)) {
        diag_help(report_whole(s, SAY(MSG_NEEDS_NO_ENTRY, s->title, part_text(s, 'n'))),
                  SAY(MSG_KEEP_ONLY_BODY));
        return true;
    }
    bool is_block = s->language->printer->forms.entry != NULL;
    bool is_own_name = part_word(s, 'n')->kind == TOKEN_ENTRY;
    const char *heading = own_entry(s, result);
    // A slip in the language's own heading is better mended where it is.
    bool is_slip = is_own_name && !is_block && has_part(s, 'f') && has_parameters &&
                   (has_part(s, 'p') || !has_part(s, 'o'));
    if (is_slip || passage_reads(s, s->whole, heading) || (!is_own_name && has_own(s, TOKEN_ENTRY)))
        return false;
    Diagnostic *error =
        report_whole(s, is_block && is_own_name ? SAY(MSG_ENTRY_IS_BLOCK, s->title, heading)
                                                : SAY(MSG_FOREIGN_ENTRY, s->title, heading));
    bool loses_nothing = !has_part(s, 'p') || passage_reads(s, part(s, 'p'), "void");
    show_own_header(s, error, heading, loses_nothing);
    return true;
}

bool explain_absent_entry(Scene *s) {
    if (!has_token(s, TOKEN_ENTRY) || has_own(s, TOKEN_ENTRY) || s->words[s->count].depth != 0 ||
        (s->misfit < s->count && s->words[s->misfit].kind != TOKEN_END_PROGRAM) ||
        (s->misfit > 0 && !word_is(s, s->misfit - 1, ";|END|PROGRAM")) || s->count == 0)
        return false;
    uint32_t last = s->misfit - (s->misfit == s->count);
    s->whole = (Passage){last, last + 1};
    diag_help(report_whole(s, SAY(MSG_ENTRY_IS_ABSENT, own(s, TOKEN_ENTRY))),
              SAY(MSG_PROGRAM_SHAPE, s->title, own_program(s, "...")));
    return true;
}

// Adds the parameters in the language's form. Returns whether they all had a type that it has.
static bool write_parameters(Scene *s, Passage list, Text *out) {
    bool are_typed = true;
    while (passage_length(list) > 0 && !passage_reads(s, list, "void")) {
        Passage item = next_item(s, &list);
        bool is_typed = match_all(s, item, "x=TYPE y=NAME [? z=]?") ||
                        match_all(s, item, "x=TYPE [ z=] y=NAME") ||
                        match_all(s, item, "VAR? y=NAME : x=TYPE [? z=]?");
        Type type = is_typed ? type_named(s, part(s, 'x').from) : TYPE_INT;
        are_typed &= is_typed && !has_part(s, 'z');  // Languages pass arrays in different ways.
        text_add(out, out->length ? ", " : "");
        text_add(out,
                 OWN_FILL(s, s->language->printer->forms.parameter, {"type", own_type(s, type)},
                          {"name", is_typed ? part_text(s, 'y') : s->words[item.from].text},
                          {"brackets", is_typed && has_part(s, 'z') ? "[]" : ""}));
    }
    return are_typed;
}

bool explain_function(Scene *s) {
    Type result = take_result(s);
    if (!has_body(s) || (!result && !has_part(s, 'f')))
        return false;
    if (!s->language->printer->forms.function)
        return explain_call(s);
    bool has_own_keyword = has_part(s, 'f') && part_word(s, 'f')->kind == TOKEN_FUNCTION;
    Text parameters = {.arena = s->arena};
    bool is_typed = write_parameters(s, part(s, 'p'), &parameters);
    bool gives_value = has_word(s, body_of_header(s), "return|retorne|retorna");
    const char *heading =
        OWN_FILL(s, s->language->printer->forms.function,
                 {"type", own_type(s, result        ? result
                                      : gives_value ? TYPE_INT
                                                    : TYPE_VOID)},
                 {"name", part_text(s, 'n')}, {"parameters", text_string(&parameters)});
    bool is_slip = has_own_keyword && result && !has_part(s, 'o') &&
                   (!is_typed || passage_reads(s, part(s, 'p'), text_string(&parameters)));
    if (s->words[s->whole.from].depth != 0 || is_slip || passage_reads(s, s->whole, heading))
        return false;
    Diagnostic *error = report_whole(s, SAY(MSG_FOREIGN_FUNCTION, s->title));
    if (is_typed && (result || !gives_value) && (result || !has_own_keyword))
        show_own_header(s, error, heading, true);
    else
        diag_help(error, SAY(MSG_FUNCTION_NEEDS_TYPES, own_block(s, heading, "...")));
    return true;
}

// Where blocks do not pair up, what seems misplaced is more likely to follow a lost mark.
static bool blocks_pair_up(const Scene *s) {
    return s->words[s->count].depth == 0;
}

bool explain_nested_function(Scene *s) {
    uint32_t outer = s->whole.from;
    if (s->words[outer].depth <= 0 || !blocks_pair_up(s) || !s->language->printer->forms.function)
        return false;
    while (outer > 0 && (s->words[outer].depth > 0 || s->words[outer].kind == TOKEN_BEGIN))
        outer--;
    s->whole.to = part(s, 'n').to;
    uint32_t line = source_line_of(s->list->source, s->words[outer].span.start);
    diag_help(report_whole(s, SAY(MSG_NESTED_FUNCTION)),
              SAY(MSG_MOVE_FUNCTION_OUT, part_text(s, 'n'), diag_number(s->list, line)));
    return true;
}

bool explain_outside(Scene *s) {
    uint32_t at = s->whole.from, end;
    const SceneWord *first = &s->words[at];
    bool follows_block = at > 0 && first[-1].kind == TOKEN_END;
    bool is_statement = first->kind == TOKEN_BEGIN  ? follows_block
                        : first->kind == TOKEN_NAME ? match_at(s, at, "NAME ( ...? ) ;? $", &end) &&
                                                          !word_is(s, end, "BEGIN")
                                                    : word_is(s, at + 1, "(|NAME");
    is_statement |= at == s->misfit && match_at(s, at, "NAME =|[", &end);
    if (!has_token(s, TOKEN_ENTRY) || first->depth != 0 || !blocks_pair_up(s) || !is_statement)
        return false;
    Diagnostic *error = report_whole(s, SAY(MSG_STATEMENT_OUTSIDE, own(s, TOKEN_ENTRY)));
    if (follows_block)
        diag_note(error, first[-1].span, SAY(MSG_LAST_BLOCK_ENDED));
    diag_help(error, has_own(s, TOKEN_ENTRY)
                         ? SAY(MSG_MOVE_STATEMENT_IN, own(s, TOKEN_ENTRY))
                         : SAY(MSG_PROGRAM_SHAPE, s->title, own_program(s, "...")));
    return true;
}
