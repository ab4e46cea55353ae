#include "core/syntax/recovery/constructs/constructs.h"

#include "core/syntax/recovery/constructs/scene.h"

enum {
    LARGEST_FILE = 1 << 16,  // In bytes. No beginner's program is longer.
    MOST_MISFITS = 20,
    LOOK_BEHIND = 60,  // How many words before the misfit a construct may start.
};

// The first row is taken that matches round the misfit, and whose explainer agrees. pattern.c tells
// how to read them. Part `o` is a word that opens a block in the foreign way.
static const struct {
    const char *pattern;
    Explainer *explain;
} constructs[] = {
    {"^ k=import|using|uses|inclua|package ... ;? $", explain_import},
    {"^ k=from ... import ... ;? $", explain_import},
    {"^ k=struct|class|record|registro|typedef|enum NAME|struct", explain_record},
    {"^ k=const|final|constante TYPE|NAME", explain_constant},
    {"^ k=try|tente BEGIN|:", explain_try},

    {"^ TYPE? FUNCTION TYPE? n=NAME|ENTRY (", explain_nested_function},
    {"^ TYPE n=NAME ( ...? ) BEGIN", explain_nested_function},
    {"^ public? static? t=TYPE? f=FUNCTION? u=TYPE? n=ENTRY|inicio ( p=...? ) o=:?", explain_entry},
    {"^ t=TYPE? f=FUNCTION? u=TYPE? n=ENTRY", explain_entry},
    {"^ public? static? t=TYPE? f=FUNCTION? u=TYPE? n=NAME ( p=...? ) o=:?", explain_function},

    {"^ k=FOR ( a=...? ; b=...? ; c=...? ) o=:|DO?", explain_three_part_loop},
    {"^ k=FOR ( a=... ,|; b=... ,|; c=... ) o=:|DO?", explain_three_part_loop},
    {"^ k=FOR ( VAR? t=TYPE? n=NAME in range ( a=... ) ) o=:|DO?", explain_range_loop},
    {"^ k=FOR VAR? t=TYPE? n=NAME in range ( a=... ) o=:|DO?", explain_range_loop},
    {"^ k=FOR ( VAR? t=TYPE? n=NAME FROM|ASSIGN a=... w=TO b=... ) o=:|DO?", explain_from_to_loop},
    {"^ k=FOR VAR? t=TYPE? n=NAME FROM|ASSIGN a=... w=TO b=... o=:|DO", explain_from_to_loop},
    {"^ k=FOR VAR? t=TYPE? n=NAME FROM|ASSIGN a=... w=TO b=... e=BEGIN", explain_from_to_loop},
    {"^ k=FOR VAR? t=TYPE? n=NAME FROM|ASSIGN a=... w=TO b=... $", explain_from_to_loop},
    {"^ k=FOR (? cada? VAR? TYPE? n=NAME in|of|em|: a=NAME|TEXT", explain_for_each},
    {"^ k=DO|repeat|repita", explain_test_at_end},
    {"^ k=repeat NAME ASSIGN|(|[", explain_test_at_end},

    {"^ k=switch|escolha|match x=... BEGIN|:", explain_switch},
    {"^ k=switch|escolha|match x=... $", explain_switch},
    {"^ k=CASE a=... ,|.. b=... :", explain_case_list},
    {"^ e=ELSE? k=IF|ELSE_IF|WHILE c=... o=:|then|entao|então|DO", explain_test_header},
    {"^ k=ELSE o=:?", explain_else_header},
    {"^ k=ELSE c=... BEGIN|:", explain_else_with_test},
    {"^ k=ELSE ( c=... ) $", explain_else_with_test},

    {"^ d=... ASSIGN t=TYPE ( k=READ ( p=...? ) ) ;? $", explain_read_as_value},
    {"^ d=... ASSIGN k=READ ( p=...? ) ;? $", explain_read_as_value},
    {"^ k=READ ( a=... ) ;? $", explain_read},
    {"^ std? ::? k=cin|cout >>|<< a=... ;? $", explain_stream},
    {"^ system|console . out? .? k=PRINT|PRINT_LINE|log|writeline ( a=...? ) ;? $",
     explain_print_method},
    {"k=f a=TEXT", explain_interpolation},

    {"t=TYPE? n=NAME|TYPE [ ...? ] [", explain_matrix},
    {"n=NAME|TYPE [ a=... , ... ]", explain_matrix},
    {"NAME|TYPE|= [", explain_array},
    {"^ VAR|TYPE n=NAME", explain_global},
    {"^ v=VAR? t=TYPE [ l=...? b=] a=... ;? $", explain_declaration},
    {"^ v=VAR? t=TYPE a=... ;? $", explain_declaration},
    {"^ v=VAR? a=... : t=TYPE r=...? ;? $", explain_declaration_after_name},
    {"^ v=VAR a=... ;? $", explain_declaration},
    {"^ a=... = n=NAME ;? $", explain_reversed_assignment},
    {"^ NAME , ... = ... ;? $", explain_joint_assignment},
    {"^ NAME = NAME = ... ;? $", explain_joint_assignment},

    {"n=NAME|TEXT|]|) . m=NAME|TYPE|READ", explain_member},
    {"? a=... : b=... ;|)|,", explain_ternary},
    {"? a=... : b=... $", explain_ternary},
    {"k=IF c=... ELSE b=... ;? $", explain_ternary},
    {"n=NAME ( ...? )", explain_call},
    {"^ k=PRINT|PRINT_LINE|READ|IF|WHILE|FOR|BEGIN|NAME", explain_outside},
};

// A construct of one word may be followed by the misfit: `do` passes for a name.
static bool is_about_misfit(const Scene *s) {
    return s->misfit < s->whole.to + (passage_length(s->whole) == 1);
}

static bool explain_misfit(Scene *s) {
    uint32_t first = s->misfit > LOOK_BEHIND ? s->misfit - LOOK_BEHIND : 0;
    for (size_t row = 0; row < COUNT_OF(constructs); row++) {
        for (uint32_t at = first; at <= s->misfit; at++) {
            memset(s->parts, 0, sizeof s->parts);
            s->whole.from = at;
            if (match_at(s, at, constructs[row].pattern, &s->whole.to) && is_about_misfit(s) &&
                constructs[row].explain(s))
                return true;
        }
    }
    return explain_absent_entry(s);
}

uint32_t report_construct(Parser *p, const Mending *mending) {
    Diagnostics *list = p->diagnostics;
    if (list->source->length > LARGEST_FILE || !p->language->printer)
        return NO_CONSTRUCT;
    // The error is made apart, since the others stand unless a construct is found.
    Diagnostics found = {.arena = list->arena, .source = list->source, .locale = list->locale};
    Scene s = scene_read(p);
    s.list = &found;
    for (uint32_t i = 0; i < mending->misfits.count && i < MOST_MISFITS; i++) {
        Misfit misfit = mending->misfits.items[i];
        s.misfit = 0;
        while (s.misfit < s.count && s.words[s.misfit].span.end <= misfit.span.start)
            s.misfit++;
        if (!(i == 0 && explain_foreign_program(&s)) && !explain_misfit(&s))
            continue;
        // What was said of the construct's first words goes too.
        uint32_t start = s.words[s.whole.from].span.start;
        while (i > 0 && mending->misfits.items[i - 1].span.start >= start)
            i--;
        diag_rewind(list, mending->misfits.items[i].mark);
        Diagnostic *error = found.all.items[0];
        error->list = list;
        error->order = list->all.count;
        VEC_PUSH(list->arena, list->all, error);
        list->errors++;
        return start;
    }
    return NO_CONSTRUCT;
}

bool report_directive(Parser *p, Span mark) {
    Diagnostics *list = p->diagnostics;
    const char *text = list->source->text + mark.start, *title = p->language->title;
    const char *const *spellings = p->language->syntax.spellings;
    uint32_t length = (uint32_t)strcspn(text, " <\"\n");
    Span span = {mark.start, mark.start + length};
    const char *word = diag_quote(list, span);
    if (string_equal(word, "#include") && spellings[TOKEN_PRINT] && spellings[TOKEN_READ]) {
        Diagnostic *error = diag_error(list, span, SAY(MSG_LACKS_LIBRARIES, title, word));
        diag_help(error, SAY(MSG_REMOVE_IMPORT, spellings[TOKEN_PRINT], spellings[TOKEN_READ]));
        return true;
    }
    if (string_equal(word, "#define"))
        diag_error(list, span, SAY(MSG_LACKS_CONSTANTS, title, word));
    return string_equal(word, "#define");
}
