// What the reader is told: notes, refusals, and comments on what the translation has gained.
#include "tools/translate/translator.h"

#include <stdlib.h>

void note(Translator *t, Span span, Message message, const char *third, const char *fourth) {
    Say say = SAY(message, t->source->title, t->target->title, third, fourth);
    VEC_PUSH(t->arena, t->caveats, (Caveat){span.end > 0 ? span : t->at, say});
}

void refuse(Translator *t, Span span, Message message, const char *third) {
    Say say = SAY(message, t->source->title, t->target->title, third);
    const char *text = diag_phrase(t->diagnostics, say);
    VEC_EACH (const Diagnostic *, earlier, t->diagnostics->all)
        if (string_equal(earlier->text, text))
            return;
    diag_error(t->diagnostics, span, say);
}

void refuse_construct(Translator *t, Span span, Message construct) {
    refuse(t, span, MSG_TARGET_LACKS, diag_phrase(t->diagnostics, SAY(construct)));
}

static int by_rule_and_place(const void *left, const void *right) {
    const Caveat *a = left, *b = right;
    if (a->say.message != b->say.message)
        return a->say.message < b->say.message ? -1 : 1;
    if (a->span.start != b->span.start)
        return a->span.start < b->span.start ? -1 : 1;
    return (a->span.end > b->span.end) - (a->span.end < b->span.end);
}

// One warning for each rule. Its other lines are notes, which repeat it only if its words change.
void report_caveats(Translator *t) {
    Diagnostic *warning = NULL;
    uint32_t last_line = 0;
    if (t->caveats.count > 0)
        qsort(t->caveats.items, t->caveats.count, sizeof(Caveat), by_rule_and_place);
    VEC_EACH (Caveat, caveat, t->caveats) {
        uint32_t line = source_line_of(t->diagnostics->source, caveat.span.start);
        if (!warning || warning->message != caveat.say.message)
            warning = diag_warning(t->diagnostics, caveat.span, caveat.say);
        else if (!string_equal(warning->text, diag_phrase(t->diagnostics, caveat.say)))
            diag_note(warning, caveat.span, caveat.say);
        else if (line != last_line)
            diag_note(warning, caveat.span, SAY(MSG_HERE_TOO));
        last_line = line;
    }
}

static void add_reason(const Translator *t, Text *text, Message why, const Name *name) {
    if (why)
        text_format(
            text, "%s\n",
            diag_phrase(t->diagnostics, SAY(why, t->source->title, t->target->title, name->text)));
}

const char *explain_statement(void *translator, const Stmt *stmt) {
    const Translator *t = translator;
    Text text = {.arena = t->arena};
    const Declarator *declared = stmt->kind == STMT_DECLARE ? stmt->declare.first : NULL;
    if (t->source == t->target)  // The tree has no Symbols or Routines then.
        return "";
    if (stmt->kind == STMT_FUNCTION) {
        add_reason(t, &text, ((Routine *)stmt->function)->helper.why, stmt->function->name);
        declared = stmt->function->parameters;
    }
    for (; declared; declared = declared->next)
        add_reason(t, &text, symbol_of(declared->variable)->why, declared->name);
    return text_string(&text);
}
