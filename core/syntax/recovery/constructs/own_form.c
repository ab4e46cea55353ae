// Writes pieces of program as the language in use does, from its spellings and its printer's forms.
#include "core/syntax/recovery/constructs/scene.h"
#include "core/syntax/recovery/recover.h"

const char *own_type(const Scene *s, Type type) {
    return type == TYPE_UNKNOWN ? "" : own(s, (TokenKind)(TOKEN_VOID + type - TYPE_VOID));
}

const char *own_declaration(const Scene *s, Type type, const char *name, const char *brackets,
                            const char *value) {
    const Printer *printer = s->language->printer;
    const char *word = own_type(s, type), *first = printer->declares_values ? value : "";
    const char *variable = OWN_FILL(s, printer->forms.variable, {"type", word}, {"name", name},
                                    {"brackets", brackets}, {"value", first});
    const char *declaration = OWN_FILL(s, printer->forms.declaration, {"type", word},
                                       {"variables", variable}, {"values", first});
    if (*value && !*first)
        return string_format(s->arena, "%s; %s %s %s;", declaration, name, own(s, TOKEN_ASSIGN),
                             value);
    return string_format(s->arena, "%s;", declaration);
}

// The heading of the entry point, with `result` if the language allows that.
const char *own_entry(const Scene *s, Type result) {
    const Forms *forms = &s->language->printer->forms;
    const EntryRule *rule = &s->language->rules.entry;
    if (!type_in(result, rule->results))
        result = type_in(TYPE_VOID, rule->results) ? TYPE_VOID : TYPE_INT;
    const char *arguments =
        OWN_FILL(s, rule->takes_arguments ? forms->parameter : "", {"type", own(s, TOKEN_STRING)},
                 {"brackets", "[]"}, {"name", "args"});
    return OWN_FILL(s, forms->entry ? forms->entry : forms->function, {"type", own_type(s, result)},
                    {"name", own(s, TOKEN_ENTRY)}, {"parameters", arguments});
}

const char *own_program(const Scene *s, const char *body) {
    if (has_token(s, TOKEN_ENTRY))
        body = own_block(s, own_entry(s, TYPE_VOID), body);
    if (!has_token(s, TOKEN_PROGRAM))
        return body;
    return string_format(s->arena, "%s %s %s", own(s, TOKEN_PROGRAM), body,
                         own(s, TOKEN_END_PROGRAM));
}

const char *own_block(const Scene *s, const char *heading, const char *body) {
    return string_format(s->arena, "%s %s %s %s", heading, own(s, TOKEN_BEGIN), body,
                         own(s, TOKEN_END));
}

const char *own_test(const Scene *s, TokenKind keyword, const char *condition) {
    const char *word = own(s, keyword);
    if (keyword == TOKEN_ELSE_IF && !*word)
        word = string_format(s->arena, "%s %s", own(s, TOKEN_ELSE), own(s, TOKEN_IF));
    return string_format(s->arena, "%s%s(%s)", word,
                         s->language->printer->layout.tight_keywords ? "" : " ", condition);
}

const char *own_call(const Scene *s, TokenKind keyword, const char *arguments) {
    return string_format(s->arena, "%s(%s);", own(s, keyword), arguments);
}

// One statement after another, the second lined up with the construct. The first may be empty.
const char *own_lines(const Scene *s, const char *first, const char *second) {
    const SceneWord *word = &s->words[s->whole.from];
    if (!*first)
        return second;
    if (!word->starts_line)
        return string_format(s->arena, "%s %s", first, second);
    Source *source = s->list->source;
    const char *line =
        source->text + source_line(source, source_line_of(source, word->span.start)).start;
    return string_format(s->arena, "%s\n%.*s%s", first, (int)strspn(line, " \t"), line, second);
}

bool own_grammar_takes(const Scene *s, const char *statement) {
    const char *program = own_program(s, statement);
    Arena scratch = {.exhausted = s->arena->exhausted};
    Source *source = source_decode(&scratch, "", program, strlen(program));
    bool fits = recover_is_needless(s->language, source, &scratch);
    arena_free(&scratch);
    return fits;
}

Diagnostic *report_whole(const Scene *s, Say say) {
    return diag_error(s->list, passage_span(s, s->whole), say);
}

void show_own_form(const Scene *s, Diagnostic *error, const char *text, bool is_sure) {
    if (is_sure) {
        diag_fix(error, passage_span(s, s->whole), text);
        return;
    }
    Text line = {.arena = s->arena};
    while (*text) {
        size_t gap = *text == '\n' ? strspn(text, " \t\n") : 0;
        text_bytes(&line, gap ? " " : text, 1);
        text += gap ? gap : 1;
    }
    diag_help(error, SAY(MSG_OWN_FORM, s->title, text_string(&line)));
}
